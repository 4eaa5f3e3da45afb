package org.pauliscope.figure.diagram;

import java.awt.geom.Rectangle2D;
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

/** An edge's letter, after its weight unless that is 1 or there is none yet. It is never drawn in part. */
record EdgeLabel(EdgeMark mark, Rectangle2D area, double size) {
    static String number(EdgeMark mark) {
        return Double.isNaN(mark.weight()) || Math.abs(mark.weight() - 1) <= 1e-9 ? "" : Numbers.weight(mark.weight());
    }

    static double height(double size) {
        return 1.4 * size;
    }

    static double width(EdgeMark mark, double size) {
        String number = number(mark);
        return number.isEmpty() ? height(size) : Typeface.REGULAR.width(number, size) + 1.85 * size;
    }

    void draw(Sketch sketch, Palette palette, boolean selected) {
        String number = number(mark);
        double opacity = mark.opacity() * (mark.lit() ? 1 : 0.3);
        Colour colour = palette.letter(Diagram.letter(mark.edge()));
        Colour letterInk = palette == Palette.GREYSCALE ? palette.ink() : colour.towards(palette.ink(), 0.12);
        Pen rim = selected
                ? Pen.solid(palette.accent(), 2)
                : Pen.solid(colour.faded(0.55 * opacity), Math.min(1, size / 10));
        sketch.add(new Shape.Box(
                area.getX(),
                area.getY(),
                area.getWidth(),
                area.getHeight(),
                area.getHeight() / 2,
                palette.paper().faded(mark.opacity()),
                rim));
        double letterX = number.isEmpty() ? area.getCenterX() : area.getMaxX() - 0.8 * size;
        sketch.bold(
                letterX,
                area.getCenterY(),
                Diagram.letter(mark.edge()).name(),
                size,
                Anchor.MIDDLE,
                letterInk.faded(opacity));
        if (!number.isEmpty()) {
            Colour ink = mark.weight() == 0 ? palette.danger() : palette.ink();
            sketch.text(area.getX() + 0.48 * size, area.getCenterY(), number, size, Anchor.START, ink.faded(opacity));
        }
    }
}
