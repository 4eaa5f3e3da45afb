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
    private static final double LINE = 13;
    private static final double REACH = 24;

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

    /** Where the plot lies within a drawing. */
    private record Area(Axis across, Axis up, double left, double top, double width, double height) {}

    private Area area(double legendHeight, double width, double height) {
        Axis up = verticalAxis();
        double top = legendHeight + 9 + LINE * verticalTitle(up, width).size();
        double plotHeight = Math.max(10, height - top - 36);
        double left = 10
                + up.ticks(plotHeight / 30).stream()
                        .mapToDouble(tick -> Typeface.REGULAR.width(up.label(tick, plotHeight / 30), 10.5))
                        .max()
                        .orElse(0);
        return new Area(
                new Axis(horizontal.low(), horizontal.high(), horizontal.logarithmic()),
                up,
                left,
                top,
                Math.max(10, width - left - 22),
                plotHeight);
    }

    private List<String> verticalTitle(Axis up, double width) {
        return Typeface.REGULAR.inTwoLines(
                vertical.title() + (up.logarithmic() ? " (log scale)" : ""), SIZE, width - 8);
    }

    /** The series and the index of the point nearest to a place in a drawing of this size, or nothing when none is near. */
    public int[] pointAt(double x, double y, double width, double height) {
        Area area = area(drawLegend(new Sketch(), width, Palette.LIGHT), width, height);
        int[] nearest = {};
        double least = REACH;
        for (int s = 0; s < series.size(); s++) {
            for (int i = 0; i < series.get(s).x().length; i++) {
                double distance = Math.hypot(
                        area.left()
                                + area.width()
                                        * area.across().fraction(series.get(s).x()[i])
                                - x,
                        area.top()
                                + area.height()
                                        * (1 - area.up().fraction(series.get(s).y()[i]))
                                - y);
                if (distance < least) {
                    least = distance;
                    nearest = new int[] {s, i};
                }
            }
        }
        return nearest;
    }

    @Override
    public Drawing draw(double width, double height, Palette palette) {
        Sketch sketch = new Sketch();
        Area area = area(drawLegend(sketch, width, palette), width, height);
        Axis across = area.across();
        Axis up = area.up();
        double top = area.top();
        double left = area.left();
        double plotWidth = area.width();
        double plotHeight = area.height();
        double rows = plotHeight / 30;
        double columns = plotWidth / 58;
        Pen grid = Pen.solid(palette.grid(), 1);
        List<String> title = verticalTitle(up, width);
        for (int i = 0; i < title.size(); i++) {
            sketch.text(4, top - LINE * (title.size() - i), title.get(i), SIZE, Anchor.START, palette.muted());
        }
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
        sketch.text(
                left + plotWidth / 2,
                bottom + 27,
                horizontal.title(),
                Math.min(
                        SIZE,
                        (2 * Math.min(left + plotWidth / 2, width - left - plotWidth / 2) - 4)
                                / Typeface.REGULAR.width(horizontal.title(), 1)),
                Anchor.MIDDLE,
                palette.muted());
        Plot plot = new Plot(across, up, plotWidth, plotHeight, palette);
        series.forEach(plot::draw);
        sketch.add(new Shape.Inset(left - Plot.MARGIN, top - Plot.MARGIN, plot.finish()));
        return sketch.finish(width, height, palette.paper());
    }

    /** Returns the height it took. */
    private double drawLegend(Sketch sketch, double width, Palette palette) {
        double x = 4;
        double y = 10;
        // A band without points is only a key, for those that have some.
        for (Series one : series.stream()
                .filter(each -> each.style() != Series.Style.BAND || each.x().length == 0)
                .toList()) {
            double length = 22 + Typeface.REGULAR.width(one.name(), SIZE);
            if (x > 4 && x + length > width) {
                x = 4;
                y += 16;
            }
            Plot.drawKey(sketch, one, x, y, palette);
            sketch.text(x + 20, y, one.name(), SIZE, Anchor.START, palette.ink());
            x += length + 10;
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
