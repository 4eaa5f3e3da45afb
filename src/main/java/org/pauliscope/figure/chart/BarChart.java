package org.pauliscope.figure.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;

/** Horizontal bars, on a logarithmic axis when they differ by more than a factor of 12. The first is the user's own. */
public record BarChart(String quantity, String noteTitle, List<Bar> bars) implements Chart {
    private static final double TOP = 22;
    private static final double BOTTOM = 36;
    private static final double SIZE = 12;

    /** {@code absence} stands in for a value that is not a finite number. */
    public record Bar(String label, String note, double value, String absence) {}

    private double pitch(double height) {
        return Math.min(38, (height - TOP - BOTTOM) / Math.max(1, bars.size()));
    }

    /** The index of the bar at this height, or -1. */
    public int barAt(double y, double height) {
        int index = (int) Math.floor((y - TOP) / pitch(height));
        return index >= 0 && index < bars.size() ? index : -1;
    }

    private Axis axis() {
        DoubleSummaryStatistics range = bars.stream()
                .mapToDouble(Bar::value)
                .filter(value -> value > 0 && Double.isFinite(value))
                .summaryStatistics();
        if (range.getCount() == 0) {
            return new Axis(0, 1, false);
        }
        return range.getMax() > 12 * range.getMin()
                ? new Axis(Math.pow(10, Math.floor(Math.log10(range.getMin() / 1.5))), range.getMax(), true)
                : new Axis(0, range.getMax(), false);
    }

    @Override
    public Drawing draw(double width, double height, Palette palette) {
        Sketch sketch = new Sketch();
        Axis axis = axis();
        double left = 14
                + bars.stream()
                        .mapToDouble(bar -> Typeface.BOLD.width(bar.label(), SIZE))
                        .max()
                        .orElse(0);
        double notes = bars.stream()
                .mapToDouble(bar -> Typeface.REGULAR.width(bar.note(), 10.5))
                .max()
                .orElse(0);
        double span = Math.max(20, width - left - notes - 54);
        double pitch = pitch(height);
        double bottom = TOP + pitch * bars.size();
        for (double tick : axis.ticks(span / 42)) {
            double x = left + span * axis.fraction(tick);
            sketch.line(x, TOP, x, bottom, Pen.solid(palette.grid(), 1));
            sketch.text(x, bottom + 10, axis.label(tick, span / 42), 10.5, Anchor.MIDDLE, palette.muted());
        }
        String title = quantity + (axis.logarithmic() ? " (log scale)" : "");
        sketch.text(width / 2, bottom + 26, title, 11, Anchor.MIDDLE, palette.muted());
        sketch.bold(width - 4, TOP - 9, noteTitle, 10.5, Anchor.END, palette.muted());
        double own = bars.isEmpty() ? Double.NaN : bars.get(0).value();
        if (own > 0 && Double.isFinite(own)) {
            double x = left + span * axis.fraction(own);
            sketch.line(x, TOP, x, bottom, new Pen(palette.accent().faded(0.6), 1, true));
        }
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double y = TOP + (i + 0.5) * pitch;
            if (i == 0) {
                sketch.bold(left - 8, y, bar.label(), SIZE, Anchor.END, palette.accent());
            } else {
                sketch.text(left - 8, y, bar.label(), SIZE, Anchor.END, palette.ink());
            }
            sketch.text(width - 4, y, bar.note(), 10.5, Anchor.END, palette.muted());
            double length = bar.value() > 0 && Double.isFinite(bar.value())
                    ? Math.max(1, span * axis.fraction(bar.value()))
                    : 0;
            Colour fill = i == 0 ? palette.accent() : palette.muted().towards(palette.paper(), 0.42);
            sketch.box(left, y - 0.3 * pitch, length, 0.6 * pitch, 3, fill);
            String value = Double.isFinite(bar.value()) ? Numbers.brief(bar.value()) : bar.absence();
            sketch.box(left + length + 2, y - 7, Typeface.REGULAR.width(value, 11.5) + 6, 14, 2, palette.paper());
            sketch.text(
                    left + length + 5,
                    y,
                    value,
                    11.5,
                    Anchor.START,
                    Double.isFinite(bar.value()) ? palette.ink() : palette.muted());
        }
        return sketch.finish(width, height, palette.paper());
    }

    @Override
    public String csv() {
        StringBuilder csv = new StringBuilder(Csv.row("method", noteTitle, quantity));
        bars.forEach(bar -> csv.append(Csv.row(bar.label(), bar.note(), bar.value())));
        return csv.toString();
    }
}
