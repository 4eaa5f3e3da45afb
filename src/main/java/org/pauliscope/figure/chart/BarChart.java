package org.pauliscope.figure.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;

/** Horizontal bars, on a logarithmic axis when they differ by more than a factor of 12. The first is the user's own. */
public record BarChart(String quantity, String noteTitle, List<Bar> bars) implements Chart {
    private static final double TOP = 22;
    private static final double BOTTOM = 36;
    private static final double SIZE = 12;

    /** The room for a group's heading, in bars. */
    private static final double HEADING = 0.75;

    /** A bar this many times the median is drawn broken, so that it does not flatten the others. */
    private static final double OUTLIER = 1e6;

    /**
     * One bar.
     *
     * @param absence stands in for a value that is not a finite number
     * @param group a heading, shown above the first of a run of bars that share it; the user's own bars have none
     */
    public record Bar(String label, String note, double value, String absence, String group) {
        public Bar(String label, String note, double value, String absence) {
            this(label, note, value, absence, "");
        }
    }

    private boolean startsGroup(int index) {
        return !bars.get(index)
                .group()
                .equals(index == 0 ? "" : bars.get(index - 1).group());
    }

    /** Each bar's top, and last of all the bottom of the chart, in bars. */
    private double[] rows() {
        double[] rows = new double[bars.size() + 1];
        for (int i = 0; i < bars.size(); i++) {
            rows[i] += startsGroup(i) ? HEADING : 0;
            rows[i + 1] = rows[i] + 1;
        }
        return rows;
    }

    private double pitch(double height) {
        return Math.min(38, (height - TOP - BOTTOM) / Math.max(1, rows()[bars.size()]));
    }

    /** The index of the bar at this height, or -1. */
    public int barAt(double y, double height) {
        double row = (y - TOP) / pitch(height);
        double[] rows = rows();
        return IntStream.range(0, bars.size())
                .filter(i -> row >= rows[i] && row < rows[i] + 1)
                .findFirst()
                .orElse(-1);
    }

    private Axis axis() {
        double[] values = bars.stream()
                .mapToDouble(Bar::value)
                .filter(value -> value > 0 && Double.isFinite(value))
                .sorted()
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(values)
                .filter(value -> value <= OUTLIER * values[values.length / 2])
                .summaryStatistics();
        if (range.getCount() == 0) {
            return new Axis(0, 1, false);
        }
        double headroom = range.getCount() < values.length ? 1.4 * Math.pow(range.getMax() / range.getMin(), 0.25) : 1;
        return range.getMax() > 12 * range.getMin()
                ? new Axis(Math.pow(10, Math.floor(Math.log10(range.getMin() / 1.5))), range.getMax() * headroom, true)
                : new Axis(0, range.getMax() * headroom, false);
    }

    @Override
    public Drawing draw(double width, double height, Palette palette) {
        Sketch sketch = new Sketch();
        Axis axis = axis();
        double pitch = pitch(height);
        double size = Math.max(8, Math.min(SIZE, 0.8 * pitch));
        double left = 14
                + Math.min(
                        0.4 * width,
                        bars.stream()
                                .mapToDouble(bar -> Typeface.BOLD.width(bar.label(), size))
                                .max()
                                .orElse(0));
        double notes = bars.stream()
                .mapToDouble(bar -> Typeface.REGULAR.width(bar.note(), 10.5))
                .max()
                .orElse(0);
        double span = Math.max(20, width - left - notes - 54);
        double[] rows = rows();
        double bottom = TOP + pitch * rows[bars.size()];
        for (double tick : axis.ticks(span / 42)) {
            double x = left + span * axis.fraction(tick);
            sketch.line(x, TOP, x, bottom, Pen.solid(palette.grid(), 1));
            sketch.text(x, bottom + 10, axis.label(tick, span / 42), 10.5, Anchor.MIDDLE, palette.muted());
        }
        drawTitle(sketch, quantity + (axis.logarithmic() ? " (log scale)" : ""), bottom, width, palette);
        sketch.bold(width - 4, TOP - 9, noteTitle, 10.5, Anchor.END, palette.muted());
        double own = bars.isEmpty() ? Double.NaN : bars.get(0).value();
        if (own > 0 && own <= axis.high()) {
            double x = left + span * axis.fraction(own);
            sketch.line(x, TOP, x, bottom, new Pen(palette.accent().faded(0.6), 1, true));
        }
        boolean grouped = bars.stream().anyMatch(bar -> !bar.group().isEmpty());
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double y = TOP + (rows[i] + 0.5) * pitch;
            if (startsGroup(i)) {
                double small = Math.min(10, size);
                double middle = y - 0.78 * pitch;
                clearForText(sketch, 0, middle, Typeface.BOLD.width(bar.group(), small) + 4, small, palette);
                sketch.bold(2, middle, bar.group(), small, Anchor.START, palette.muted());
            }
            Typeface face = i == 0 ? Typeface.BOLD : Typeface.REGULAR;
            boolean users = i == 0 || (grouped && bar.group().isEmpty());
            sketch.add(new Shape.Text(
                    left - 8,
                    y,
                    face.abridged(bar.label(), size, left - 10),
                    face,
                    size,
                    Anchor.END,
                    users ? palette.accent() : palette.ink()));
            sketch.text(width - 4, y, bar.note(), Math.min(10.5, size), Anchor.END, palette.muted());
            double length = bar.value() > 0 && Double.isFinite(bar.value())
                    ? Math.max(1, span * Math.min(1, axis.fraction(bar.value())))
                    : 0;
            sketch.box(
                    left,
                    y - 0.3 * pitch,
                    length,
                    0.6 * pitch,
                    3,
                    i == 0
                            ? palette.accent()
                            : (users ? palette.accent() : palette.muted()).towards(palette.paper(), 0.42));
            if (length > 0 && bar.value() > axis.high()) {
                double cut = left + 0.85 * length;
                sketch.line(cut - 2, y + 0.34 * pitch, cut + 2, y - 0.34 * pitch, Pen.solid(palette.paper(), 3));
            }
            String value = Double.isFinite(bar.value()) ? Numbers.brief(bar.value()) : bar.absence();
            clearForText(sketch, left + length + 2, y, Typeface.REGULAR.width(value, size - 0.5) + 6, size, palette);
            sketch.text(
                    left + length + 5,
                    y,
                    value,
                    size - 0.5,
                    Anchor.START,
                    Double.isFinite(bar.value()) ? palette.ink() : palette.muted());
        }
        return sketch.finish(width, height, palette.paper());
    }

    /** Keeps the grid and the dashed line from running through a line of text. */
    private static void clearForText(Sketch sketch, double x, double y, double width, double size, Palette palette) {
        sketch.box(x, y - 0.58 * size, width, 1.16 * size, 2, palette.paper());
    }

    @Override
    public String csv() {
        StringBuilder csv = new StringBuilder(Csv.row("method", noteTitle, quantity));
        bars.forEach(bar -> csv.append(Csv.row(bar.label(), bar.note(), bar.value())));
        return csv.toString();
    }

    /** In two smaller lines where one would cut the conditions short. */
    private static void drawTitle(Sketch sketch, String title, double bottom, double width, Palette palette) {
        boolean fits = Typeface.REGULAR.width(title, 11) <= width - 4;
        double size = fits ? 11 : 9.5;
        List<String> lines = Typeface.REGULAR.inTwoLines(title, size, width - 4);
        for (int i = 0; i < lines.size(); i++) {
            sketch.text(
                    width / 2,
                    bottom + (lines.size() == 1 ? 26 : 21 + 10 * i),
                    lines.get(i),
                    size,
                    Anchor.MIDDLE,
                    palette.muted());
        }
    }
}
