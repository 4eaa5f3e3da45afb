package org.pauliscope.figure.chart;

import java.util.Arrays;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.chart.Series.Style;

/** The inside of a line chart. */
final class Plot {
    /** Room for a dot that sits on the border. */
    static final double MARGIN = 5;

    private final Axis across;
    private final Axis up;
    private final double width;
    private final double height;
    private final Palette palette;
    private final Sketch sketch = new Sketch();

    Plot(Axis across, Axis up, double width, double height, Palette palette) {
        this.across = across;
        this.up = up;
        this.width = width;
        this.height = height;
        this.palette = palette;
    }

    Drawing finish() {
        return sketch.finish(width + 2 * MARGIN, height + 2 * MARGIN, Colour.NONE);
    }

    static void drawKey(Sketch sketch, Series series, double x, double y, Palette palette) {
        switch (series.style()) {
            case DOT, RING -> sketch.add(marker(series, x + 8, y, palette));
            case BAND ->
                sketch.box(x, y - 5, 15, 10, 1, palette.series(series.hue()).faded(0.25));
            case COLUMNS ->
                sketch.box(x + 2, y - 5, 12, 10, 1, palette.series(series.hue()).faded(0.5));
            default -> sketch.line(x, y, x + 15, y, pen(series, palette));
        }
    }

    private static Pen pen(Series series, Palette palette) {
        boolean dashed = series.style() == Style.DASHED;
        return new Pen(palette.series(series.hue()), dashed ? 1.3 : 1.8, dashed);
    }

    private static Shape marker(Series series, double x, double y, Palette palette) {
        Colour colour = palette.series(series.hue());
        return series.style() == Style.RING
                ? new Shape.Disc(x, y, 4, palette.paper(), Pen.solid(colour, 2))
                : new Shape.Disc(x, y, series.style() == Style.DOT ? 4.5 : 2.6, colour, Pen.NONE);
    }

    private double x(double value) {
        return MARGIN + width * across.fraction(value);
    }

    /** Kept within a few heights of the plot, as some renderers choke on huge coordinates. */
    private double y(double value) {
        return MARGIN + height * (1 - Math.max(-20, Math.min(20, up.fraction(value))));
    }

    void draw(Series series) {
        switch (series.style()) {
            case BAND -> drawBand(series);
            case COLUMNS -> drawColumns(series);
            case DOT, RING -> drawMarkers(series);
            case LINE, DASHED -> drawLine(series);
            case DOTTED_LINE -> {
                drawLine(series);
                if (series.x().length * 7 < width) {
                    drawMarkers(series);
                }
            }
        }
    }

    private void drawLine(Series series) {
        double[] points = new double[2 * series.x().length];
        int count = 0;
        for (int i = 0; i <= series.x().length; i++) {
            if (i < series.x().length && Double.isFinite(series.y()[i])) {
                points[count++] = x(series.x()[i]);
                points[count++] = y(series.y()[i]);
            } else {
                if (count > 2) {
                    sketch.add(new Shape.Lines(Arrays.copyOf(points, count), Colour.NONE, pen(series, palette)));
                }
                count = 0;
            }
        }
    }

    private void drawMarkers(Series series) {
        for (int i = 0; i < series.x().length; i++) {
            if (Double.isFinite(series.y()[i])) {
                sketch.add(marker(series, x(series.x()[i]), y(series.y()[i]), palette));
            }
        }
    }

    private void drawBand(Series series) {
        int count = series.x().length;
        double[] points = new double[4 * count];
        for (int i = 0; i < count; i++) {
            int mirror = 2 * count - 1 - i;
            points[2 * i] = x(series.x()[i]);
            points[2 * i + 1] = y(series.y()[i] + series.spread()[i]);
            points[2 * mirror] = points[2 * i];
            points[2 * mirror + 1] = y(series.y()[i] - series.spread()[i]);
        }
        if (count > 0 && Arrays.stream(points).allMatch(Double::isFinite)) {
            sketch.add(new Shape.Lines(points, palette.series(series.hue()).faded(0.13), Pen.NONE));
        }
    }

    private void drawColumns(Series series) {
        double pitch = series.x().length > 1 ? x(series.x()[1]) - x(series.x()[0]) : width / 10;
        for (int i = 0; i < series.x().length; i++) {
            double top = y(series.y()[i]);
            Colour fill = palette.series(series.hue()).faded(0.5);
            sketch.box(x(series.x()[i]) - pitch / 2 + 0.5, top, pitch - 1, y(0) - top, 1, fill);
        }
    }
}
