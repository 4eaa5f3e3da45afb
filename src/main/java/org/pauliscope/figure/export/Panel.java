package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.figure.Drawing;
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

/** A diagram with the names of its levels. */
@API(status = INTERNAL)
public final class Panel {
    private Panel() {}

    public static Drawing of(
            Frame previous, Frame shown, double t, Camera camera, Lens lens, Look look, double width, double height) {
        return of(previous, shown, t, camera, lens, look, width, height, look.labels());
    }

    static Drawing of(
            Frame previous,
            Frame shown,
            double t,
            Camera camera,
            Lens lens,
            Look look,
            double width,
            double height,
            boolean namesLevels) {
        Viewport view = new Viewport(shown.extentFrom(previous, t), camera, width, height, look.unit(), namesLevels);
        Sketch sketch = new Sketch();
        new DiagramPicture(previous, shown, t, view, lens, look)
                .drawing()
                .shapes()
                .forEach(sketch::add);
        if (namesLevels && shown.list() == null) {
            Furniture.gutter(view, lens, look).shapes().forEach(sketch::add);
        }
        return sketch.finish(width, height, look.background());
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
