package org.pauliscope.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;

/** Collects shapes, back to front. */
public final class Sketch {
    private final List<Shape> shapes = new ArrayList<>();

    public void add(Shape shape) {
        shapes.add(shape);
    }

    /** How many shapes there are so far. */
    @API(status = INTERNAL)
    public int size() {
        return shapes.size();
    }

    public void line(double x0, double y0, double x1, double y1, Pen pen) {
        add(new Shape.Lines(new double[] {x0, y0, x1, y1}, Colour.NONE, pen));
    }

    public void box(double x, double y, double width, double height, double corner, Colour fill) {
        add(new Shape.Box(x, y, width, height, Math.min(corner, Math.min(width, height) / 2), fill, Pen.NONE));
    }

    public void text(double x, double y, String text, double size, Anchor anchor, Colour colour) {
        add(new Shape.Text(x, y, text, Typeface.REGULAR, size, anchor, colour));
    }

    public void bold(double x, double y, String text, double size, Anchor anchor, Colour colour) {
        add(new Shape.Text(x, y, text, Typeface.BOLD, size, anchor, colour));
    }

    public Drawing finish(double width, double height, Colour background) {
        return new Drawing(width, height, background, List.copyOf(shapes));
    }
}
