package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Furniture;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.diagram.Viewport;

/** A diagram with the names of its levels. Its labels' size is infinite if it has none. */
@API(status = INTERNAL)
public record Panel(Drawing drawing, double labelSize) {
    public static Panel of(Frame frame, Camera camera, Lens lens, Look look, double width, double height) {
        return of(frame, frame, 1, camera, lens, look, width, height, look.labels());
    }

    static Panel of(
            Frame previous,
            Frame shown,
            double t,
            Camera camera,
            Lens lens,
            Look look,
            double width,
            double height,
            boolean namesLevels) {
        Viewport view = Viewport.of(shown.extentFrom(previous, t), camera, width, height, look, namesLevels);
        DiagramPicture picture = new DiagramPicture(previous, shown, t, view, lens, look);
        return new Panel(namesLevels ? withLevels(picture, lens, look) : picture.drawing(), picture.labelSize());
    }

    /** The whole of a frame, with room for the names of its levels. */
    public static DiagramPicture fitted(
            Frame previous, Frame shown, double t, Lens lens, Look look, double width, double height) {
        return new DiagramPicture(
                previous,
                shown,
                t,
                Viewport.of(shown.extentFrom(previous, t), Camera.FIT, width, height, look, true),
                lens,
                look);
    }

    /** The picture's shapes, in their places in its list, and then the names of its levels. */
    public static Drawing withLevels(DiagramPicture picture, Lens lens, Look look) {
        Viewport view = picture.viewport();
        Sketch sketch = new Sketch();
        picture.drawing().shapes().forEach(sketch::add);
        if (picture.frame().list() == null) {
            double[] at = view.onScreen(view.gutterStart(), 0);
            sketch.add(new Shape.Inset(at[0], at[1], Furniture.gutter(view, lens, look)));
        }
        return sketch.finish(view.width(), view.height(), look.background());
    }

    static List<Panel> agreeing(Look look, Function<Look, List<Panel>> panels) {
        return DiagramPicture.agreeing(look, panels, Panel::labelSize);
    }

    static double headingHeight(String text, Look look) {
        return (text.contains("\n") ? 45 : 30) * look.unit();
    }

    /** Shrunk to fit the width. A second line is set smaller, below the first. */
    public static void heading(Sketch sketch, String text, double x, double y, double width, Look look) {
        String[] lines = text.split("\n", 2);
        sketch.bold(
                x,
                y,
                lines[0],
                Math.min(14 * look.unit(), 0.94 * width / Typeface.BOLD.width(lines[0], 1)),
                Anchor.MIDDLE,
                look.palette().ink());
        if (lines.length > 1) {
            sketch.text(
                    x,
                    y + 16 * look.unit(),
                    lines[1],
                    Math.min(11 * look.unit(), 0.94 * width / Typeface.REGULAR.width(lines[1], 1)),
                    Anchor.MIDDLE,
                    look.palette().muted());
        }
    }
}
