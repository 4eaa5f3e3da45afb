package org.pauliscope.figure.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.figure.diagram.Scene.EdgeMark;

/** Puts labels on edges, first come first served. One that would overlap another, or lie among other edges, shrinks, then loses its number, then is left out. */
final class EdgeLabels {
    record Placed(int edge, Rectangle2D area) {}

    private static final double[] SPOTS = {0.5, 0.6, 0.4, 0.68, 0.32, 0.75, 0.25};
    private static final double[] HIGH_SPOTS = {0.36, 0.28, 0.45, 0.54, 0.62, 0.7, 0.22};

    private static final double SMALLER = 0.8;

    private final Sketch sketch;
    private final Occupancy occupancy;
    private final Clearance clearance;
    private final Viewport view;
    private final Palette palette;
    private final double usualSize;
    private final List<Placed> placed = new ArrayList<>();

    EdgeLabels(Sketch sketch, Occupancy occupancy, Viewport view, Look look, Clearance clearance) {
        this.clearance = clearance;
        this.sketch = sketch;
        this.occupancy = occupancy;
        this.view = view;
        palette = look.palette();
        usualSize =
                Math.max(10 * look.unit(), Math.min(13.5 * look.unit(), Math.min(view.scaleX(), view.scaleY()) / 6));
    }

    List<Placed> placed() {
        return placed;
    }

    /** Weights come first, since a letter alone fits almost anywhere. */
    void place(List<EdgePath> byPriority, int selectedEdge) {
        List<EdgePath> letterOnly = new ArrayList<>();
        for (EdgePath path : byPriority) {
            double weight = path.mark().weight();
            boolean numbered = !Double.isNaN(weight) && Math.abs(weight - 1) > 1e-9;
            if (!numbered || !place(path, Numbers.weight(weight), path.mark().edge() == selectedEdge)) {
                letterOnly.add(path);
            }
        }
        letterOnly.forEach(path -> place(path, "", path.mark().edge() == selectedEdge));
    }

    /** Edges that meet at the terminal are furthest apart near their tops. */
    private double[] spotsFor(EdgeMark mark) {
        return mark.level() == view.extent().levels() - 1 && view.extent().width() > 2.5 && mark.bend() == 0
                ? HIGH_SPOTS
                : SPOTS;
    }

    private boolean place(EdgePath path, String number, boolean selected) {
        return place(path, number, selected, usualSize)
                || (!number.isEmpty() && place(path, number, selected, SMALLER * usualSize));
    }

    private boolean place(EdgePath path, String number, boolean selected, double size) {
        double height = 1.4 * size;
        double width = number.isEmpty() ? height : Typeface.REGULAR.width(number, size) + 1.85 * size;
        double[] spots = spotsFor(path.mark());
        // Failing every spot, a long label may slide sideways for as long as its edge still runs through it.
        double outwards = (path.x(0.5) < path.x(0) ? -1 : 1) * (width - height) / 2;
        for (int i = 0; i < (number.isEmpty() ? 1 : 3) * spots.length; i++) {
            double t = spots[i % spots.length];
            double slide = i < spots.length ? 0 : i < 2 * spots.length ? outwards : -outwards;
            Rectangle2D area =
                    new Rectangle2D.Double(path.x(t) + slide - width / 2, path.y(t) - height / 2, width, height);
            if (area.getMinX() >= view.gutter()
                    && area.getMaxX() <= view.width()
                    && area.getMinY() >= 0
                    && area.getMaxY() <= view.height()
                    && occupancy.isFree(area)
                    && (selected || clearance.isClear(path, area))) {
                occupancy.take(new Rectangle2D.Double(area.getX() - 2, area.getY() - 0.5, width + 4, height + 1));
                placed.add(new Placed(path.mark().edge(), area));
                draw(path.mark(), area, number, selected, size);
                return true;
            }
        }
        return false;
    }

    private void draw(EdgeMark mark, Rectangle2D area, String number, boolean selected, double size) {
        double opacity = mark.opacity() * (mark.lit() ? 1 : 0.3);
        Colour colour = palette.letter(Diagram.letter(mark.edge()));
        Colour letterInk = palette == Palette.GREYSCALE ? palette.ink() : colour.towards(palette.ink(), 0.12);
        Pen rim = selected ? Pen.solid(palette.accent(), 2) : Pen.solid(colour.faded(0.55 * opacity), 1);
        sketch.add(new Shape.Box(
                area.getX(),
                area.getY(),
                area.getWidth(),
                area.getHeight(),
                area.getHeight() / 2,
                palette.paper().faded(mark.opacity()),
                rim));
        double letterX = number.isEmpty() ? area.getCenterX() : area.getMaxX() - 0.8 * size;
        String letter = Diagram.letter(mark.edge()).name();
        sketch.bold(letterX, area.getCenterY(), letter, size, Anchor.MIDDLE, letterInk.faded(opacity));
        if (!number.isEmpty()) {
            Colour ink = mark.weight() == 0 ? palette.danger() : palette.ink();
            sketch.text(area.getX() + 0.48 * size, area.getCenterY(), number, size, Anchor.START, ink.faded(opacity));
        }
    }
}
