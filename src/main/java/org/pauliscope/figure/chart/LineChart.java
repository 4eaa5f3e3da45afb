package org.pauliscope.figure.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;

/** Series over two axes, with a legend above. */
public record LineChart(Scale horizontal, Scale vertical, List<Series> series) implements Chart {
    private static final double SIZE = 11;

    /** An axis's title and range. A vertical range may be NaN, to fit the data and turn logarithmic when it is wide. */
    public record Scale(String title, double low, double high, boolean logarithmic) {
        public static Scale fitted(String title) {
            return new Scale(title, Double.NaN, Double.NaN, false);
        }
    }

    private Axis verticalAxis() {
        if (!Double.isNaN(vertical.low())) {
            return new Axis(vertical.low(), vertical.high(), vertical.logarithmic());
        }
        DoubleSummaryStatistics range = series.stream()
                .flatMapToDouble(one -> Arrays.stream(one.y()))
                .filter(Double::isFinite)
                .summaryStatistics();
        return Axis.around(range.getMin(), range.getMax(), range.getMin() > 0 && range.getMax() > 15 * range.getMin());
    }

    @Override
    public Drawing draw(double width, double height, Palette palette) {
        Sketch sketch = new Sketch();
        Axis across = new Axis(horizontal.low(), horizontal.high(), horizontal.logarithmic());
        Axis up = verticalAxis();
        double top = drawLegend(sketch, width, palette) + 22;
        double plotHeight = Math.max(10, height - top - 36);
        double rows = plotHeight / 30;
        double left = 10
                + up.ticks(rows).stream()
                        .mapToDouble(tick -> Typeface.REGULAR.width(up.label(tick, rows), 10.5))
                        .max()
                        .orElse(0);
        double plotWidth = Math.max(10, width - left - 22);
        double columns = plotWidth / 58;
        Pen grid = Pen.solid(palette.grid(), 1);
        sketch.text(
                4,
                top - 13,
                vertical.title() + (up.logarithmic() ? " (log scale)" : ""),
                SIZE,
                Anchor.START,
                palette.muted());
        for (double tick : up.ticks(rows)) {
            double y = top + plotHeight * (1 - up.fraction(tick));
            sketch.line(left, y, left + plotWidth, y, grid);
            sketch.text(left - 6, y, up.label(tick, rows), 10.5, Anchor.END, palette.muted());
        }
        double bottom = top + plotHeight;
        for (double tick : across.ticks(columns)) {
            double x = left + plotWidth * across.fraction(tick);
            sketch.line(x, top, x, bottom, grid);
            sketch.text(x, bottom + 11, across.label(tick, columns), 10.5, Anchor.MIDDLE, palette.muted());
        }
        sketch.line(
                left,
                bottom,
                left + plotWidth,
                bottom,
                Pen.solid(palette.muted().faded(0.6), 1));
        sketch.text(left + plotWidth / 2, bottom + 27, horizontal.title(), SIZE, Anchor.MIDDLE, palette.muted());
        Plot plot = new Plot(across, up, plotWidth, plotHeight, palette);
        series.forEach(plot::draw);
        sketch.add(new Shape.Inset(left - Plot.MARGIN, top - Plot.MARGIN, plot.finish()));
        return sketch.finish(width, height, palette.paper());
    }

    /** Returns the height it took. */
    private double drawLegend(Sketch sketch, double width, Palette palette) {
        double x = 4;
        double y = 10;
        for (Series one : series) {
            if (one.style() != Series.Style.BAND) {
                double length = 22 + Typeface.REGULAR.width(one.name(), SIZE);
                if (x > 4 && x + length > width) {
                    x = 4;
                    y += 16;
                }
                Plot.drawKey(sketch, one, x, y, palette);
                sketch.text(x + 20, y, one.name(), SIZE, Anchor.START, palette.ink());
                x += length + 10;
            }
        }
        return y + 10;
    }

    @Override
    public String csv() {
        StringBuilder csv = new StringBuilder(Csv.row("series", horizontal.title(), vertical.title(), "half-width"));
        for (Series one : series) {
            for (int i = 0; i < one.x().length; i++) {
                csv.append(Csv.row(
                        one.name(), one.x()[i], one.y()[i], one.spread().length > 0 ? one.spread()[i] : Double.NaN));
            }
        }
        return csv.toString();
    }
}
