package org.pauliscope.ui.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.experiment.Checkpoint;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.figure.chart.LineChart.Scale;
import org.pauliscope.figure.chart.Series;
import org.pauliscope.figure.chart.Series.Style;

/** Simulated results drawn against what the exact variance predicts. */
final class LabCharts {
    /** One method's running estimate. {@code spread} is the standard deviation of a single shot. */
    record Trace(String name, Style style, int hue, double spread, List<Checkpoint> checkpoints) {}

    private static final int BINS = 25;
    private static final int MOST_BINS = 100;

    private LabCharts() {}

    /** Bands are two standard errors wide on each side. The first trace is drawn on top and sets the scale, with room for the bias of uncorrected outcomes. */
    static LineChart convergence(List<Trace> traces, long shots, double exact, double bias, Conditions conditions) {
        double first = Math.max(1, shots / 1000.0);
        double[] grid = IntStream.rangeClosed(0, 60)
                .mapToDouble(i -> first * Math.pow(shots / first, i / 60.0))
                .toArray();
        double[] level = new double[grid.length];
        Arrays.fill(level, exact);
        List<Series> series = new ArrayList<>();
        double widest = 0;
        for (Trace trace : traces) {
            widest = Double.isFinite(trace.spread()) ? Math.max(widest, trace.spread()) : widest;
            double[] band = Arrays.stream(grid)
                    .map(n -> 2 * trace.spread() / Math.sqrt(n))
                    .toArray();
            series.add(new Series(trace.name() + " predicted", Style.BAND, trace.hue(), grid, level, band));
        }
        series.add(Series.of(
                exactName(conditions), Style.DASHED, 1, new double[] {first, shots}, new double[] {exact, exact}));
        for (int i = traces.size() - 1; i >= 0; i--) {
            List<Checkpoint> shown = traces.get(i).checkpoints().stream()
                    .filter(point -> point.shots() >= first)
                    .toList();
            series.add(Series.of(
                    traces.get(i).name(),
                    traces.get(i).style(),
                    traces.get(i).hue(),
                    shown.stream().mapToDouble(Checkpoint::shots).toArray(),
                    shown.stream()
                            .mapToDouble(point -> point.energy(conditions.estimator()))
                            .toArray()));
        }
        List<Checkpoint> asRead = traces.get(0).checkpoints().stream()
                .filter(point -> point.shots() >= first)
                .map(Checkpoint::uncorrected)
                .filter(Objects::nonNull)
                .toList();
        if (!asRead.isEmpty()) {
            series.add(Series.of(
                    "this diagram, uncorrected",
                    Style.DASHED,
                    0,
                    asRead.stream().mapToDouble(Checkpoint::shots).toArray(),
                    asRead.stream()
                            .mapToDouble(point -> point.energy(conditions.estimator()))
                            .toArray()));
        }
        series.add(
                Series.of("± 2 predicted errors, in the line's colour", Style.BAND, 1, new double[0], new double[0]));
        double own = traces.get(0).spread();
        double reach =
                visible(Math.max(2.2 * own, own > 0 ? Math.min(widest, 8 * own) : widest) / Math.sqrt(first), exact);
        return new LineChart(
                new Scale("Shots", first, (double) shots, true),
                new Scale(
                        "Energy, " + conditions.description(),
                        exact + Math.min(-reach, 1.3 * bias),
                        exact + Math.max(reach, 1.3 * bias),
                        false),
                series);
    }

    /** {@code uncorrected} is empty without readout errors. */
    static LineChart histogram(
            double[] estimates, double[] uncorrected, double exact, double error, Conditions conditions) {
        double reach = visible(
                Math.max(
                        4 * error,
                        Arrays.stream(estimates)
                                        .map(e -> Math.abs(e - exact))
                                        .max()
                                        .orElse(0)
                                * 1.01),
                exact);
        double low = Math.min(exact - reach, Arrays.stream(uncorrected).min().orElse(exact) - 0.02 * reach);
        double high = Math.max(exact + reach, Arrays.stream(uncorrected).max().orElse(exact) + 0.02 * reach);
        int bins = (int) Math.min(MOST_BINS, Math.round(BINS * (high - low) / (2 * reach)));
        double bin = (high - low) / bins;
        double[] centres =
                IntStream.range(0, bins).mapToDouble(i -> low + (i + 0.5) * bin).toArray();
        double[] x = IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> exact + reach * (i / 50.0 - 1))
                .toArray();
        double peak = estimates.length * bin / (error * Math.sqrt(2 * Math.PI));
        double[] bell = Arrays.stream(x)
                .map(at -> peak * Math.exp(-Math.pow((at - exact) / error, 2) / 2))
                .toArray();
        List<Series> series = new ArrayList<>();
        series.add(Series.of(
                uncorrected.length == 0 ? "simulated" : "corrected",
                Style.COLUMNS,
                0,
                centres,
                counts(estimates, low, bin, bins)));
        if (uncorrected.length > 0) {
            series.add(Series.of("uncorrected", Style.COLUMNS, 6, centres, counts(uncorrected, low, bin, bins)));
        }
        double tallest = series.stream()
                .flatMapToDouble(columns -> Arrays.stream(columns.y()))
                .max()
                .orElse(1);
        double top = 1.1 * Math.max(tallest, Math.min(peak, estimates.length));
        series.add(Series.of("predicted", Style.LINE, 3, x, bell));
        series.add(
                Series.of(exactName(conditions), Style.DASHED, 1, new double[] {exact, exact}, new double[] {0, top}));
        return new LineChart(
                new Scale("Energy, " + conditions.description(), low, high, false),
                new Scale("Runs", 0, top, false),
                series);
    }

    private static double[] counts(double[] values, double low, double bin, int bins) {
        double[] counts = new double[bins];
        Arrays.stream(values).forEach(value -> counts[Math.min(bins - 1, (int) ((value - low) / bin))]++);
        return counts;
    }

    /** An eigenstate can have no variance at all, and an axis still needs a length. */
    private static double visible(double reach, double exact) {
        return Math.max(reach, 1e-7 * Math.max(1, Math.abs(exact)));
    }

    private static String exactName(Conditions conditions) {
        return conditions.device().mixing() > 0 ? "exact, with the mixing" : "exact";
    }
}
