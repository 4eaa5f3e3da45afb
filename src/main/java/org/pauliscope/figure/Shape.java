package org.pauliscope.figure;

/** One thing to paint, in pixels with y downwards. {@link Colour#NONE} leaves a part out. */
public sealed interface Shape {
    /** A line's look. Ends are round, unless dashed. */
    record Pen(Colour colour, double width, boolean dashed) {
        public static final Pen NONE = new Pen(Colour.NONE, 0, false);

        public static Pen solid(Colour colour, double width) {
            return new Pen(colour, width, false);
        }

        /** The length of a dash, and of the gap after it. */
        public double dash() {
            return 3 + width;
        }
    }

    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** A cubic Bézier curve: four points as x, y, x, y, …. */
    record Curve(double[] points, Pen pen) implements Shape {}

    /** Straight lines through points given as x, y, x, y, …. */
    record Lines(double[] points, Colour fill, Pen pen) implements Shape {}

    record Disc(double x, double y, double radius, Colour fill, Pen pen) implements Shape {}

    record Box(double x, double y, double width, double height, double corner, Colour fill, Pen pen) implements Shape {}

    /** One line of text whose capitals are centred on {@code y}. */
    record Text(double x, double y, String text, Typeface face, double size, Anchor anchor, Colour colour)
            implements Shape {
        public double left() {
            return x - face.width(text, size) * anchor.ordinal() / 2;
        }

        public double baseline() {
            return y + 0.36 * size;
        }
    }

    /** Another drawing, moved and clipped to its own size. */
    record Inset(double x, double y, Drawing drawing) implements Shape {}
}
