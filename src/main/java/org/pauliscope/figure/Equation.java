package org.pauliscope.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;

/** A line of mathematics: symbols, with indices, fractions and sums. Lengths are in units of the type's size. */
@API(status = INTERNAL)
public sealed interface Equation {
    /** How far it reaches above and below its axis, at most. */
    double REACH = 1.45;

    double width();

    /** From {@code x} on, with its axis at {@code y}. */
    void draw(Sketch sketch, double x, double y, double size, Colour ink);

    /** In a plain text, an underscore lowers the next character. */
    static Equation of(String text) {
        List<Equation> parts = new ArrayList<>();
        String[] pieces = text.split("_", -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i > 0) {
                parts.add(new Symbols(pieces[i].substring(0, 1), 0.62, 0.3));
            }
            parts.add(new Symbols(pieces[i].substring(i > 0 ? 1 : 0), 1, 0));
        }
        return new Row(parts);
    }

    static Equation row(Equation... parts) {
        return new Row(List.of(parts));
    }

    static Equation fraction(String above, String below) {
        return new Fraction(of(above), of(below));
    }

    static Equation sum(String over) {
        return new Sum(over);
    }

    /** As large as it fits, up to this size of type. */
    default void drawCentred(Sketch sketch, double middle, double y, double room, double largest, Colour ink) {
        double size = Math.min(largest, room / width());
        draw(sketch, middle - size * width() / 2, y, size, ink);
    }

    record Symbols(String text, double scale, double drop) implements Equation {
        @Override
        public double width() {
            return Typeface.REGULAR.width(text, scale);
        }

        @Override
        public void draw(Sketch sketch, double x, double y, double size, Colour ink) {
            if (!text.isBlank()) {
                Prose.drawRun(sketch, x, y + drop * size, new Prose.Run(text, false), scale * size, ink);
            }
        }
    }

    record Row(List<Equation> parts) implements Equation {
        @Override
        public double width() {
            return parts.stream().mapToDouble(Equation::width).sum();
        }

        @Override
        public void draw(Sketch sketch, double x, double y, double size, Colour ink) {
            double left = x;
            for (Equation part : parts) {
                part.draw(sketch, left, y, size, ink);
                left += size * part.width();
            }
        }
    }

    record Fraction(Equation above, Equation below) implements Equation {
        @Override
        public double width() {
            return Math.max(above.width(), below.width()) + 0.6;
        }

        @Override
        public void draw(Sketch sketch, double x, double y, double size, Colour ink) {
            above.draw(sketch, x + size * (width() - above.width()) / 2, y - 0.78 * size, size, ink);
            sketch.line(x + 0.2 * size, y, x + (width() - 0.2) * size, y, Pen.solid(ink, 0.06 * size));
            below.draw(sketch, x + size * (width() - below.width()) / 2, y + 0.72 * size, size, ink);
        }
    }

    record Sum(String over) implements Equation {
        @Override
        public double width() {
            return 1.45;
        }

        @Override
        public void draw(Sketch sketch, double x, double y, double size, Colour ink) {
            sketch.text(x + 0.65 * size, y, "Σ", 1.8 * size, Anchor.MIDDLE, ink);
            sketch.text(x + 0.65 * size, y + 1.08 * size, over, 0.6 * size, Anchor.MIDDLE, ink);
        }
    }
}
