package org.pauliscope.figure.chart;

/**
 * Points of a line chart. A point that is not a finite number leaves a gap.
 *
 * @param name shown in the legend, unless it is a band with points
 * @param hue an index into the palette's series colours
 * @param spread for a band, the half-width at each point; otherwise empty
 */
public record Series(String name, Style style, int hue, double[] x, double[] y, double[] spread) {
    public enum Style {
        LINE,
        DASHED,
        /** A line with a dot at each point, while they are few. */
        DOTTED_LINE,
        DOT,
        RING,
        /** Columns from zero, centred on evenly spaced points. */
        COLUMNS,
        BAND
    }

    public static Series of(String name, Style style, int hue, double[] x, double[] y) {
        return new Series(name, style, hue, x, y, new double[0]);
    }

    public static Series point(String name, Style style, int hue, double x, double y) {
        return of(name, style, hue, new double[] {x}, new double[] {y});
    }
}
