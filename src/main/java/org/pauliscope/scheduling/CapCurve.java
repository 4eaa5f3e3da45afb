package org.pauliscope.scheduling;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.figure.chart.Series;
import org.pauliscope.task.Progress;

/** The error and the bias of one number of shots, under ever wider caps on the circuits. */
@API(status = INTERNAL)
public record CapCurve(long shots, int mostCircuits, Conditions conditions, boolean hidesBias, List<Point> points) {
    private static final int STOPS = 12;

    public record Point(int cap, double error, double bias) {}

    /** From the schedule without a cap downwards. The listener hears of the curve as it grows. */
    public static CapCurve trace(
            SchedulePlanner planner,
            ScheduleRequest request,
            PlannedSchedule uncapped,
            Consumer<CapCurve> listener,
            Progress progress) {
        int most = uncapped.schedule().circuits();
        long shots = uncapped.circuits().shots();
        List<Point> points = new ArrayList<>();
        int[] caps = IntStream.rangeClosed(0, STOPS)
                .map(i -> (int) Math.round(Math.pow(most, 1 - i / (double) STOPS)))
                .distinct()
                .toArray();
        for (int cap : caps) {
            PlannedSchedule capped = cap == most
                    ? uncapped
                    : planner.plan(request.withShots(shots).withCap(cap), 0, progress);
            points.add(0, new Point(cap, capped.guardedError(), capped.guardedBias()));
            listener.accept(new CapCurve(
                    shots, most, uncapped.variance().conditions(), uncapped.hidesBias(), List.copyOf(points)));
        }
        return new CapCurve(shots, most, uncapped.variance().conditions(), uncapped.hidesBias(), List.copyOf(points));
    }

    /** With a line at the cap that is chosen, if it is within the chart. */
    public LineChart chart(int chosenCap) {
        double[] caps = points.stream().mapToDouble(Point::cap).toArray();
        DoubleSummaryStatistics errors = points.stream()
                .mapToDouble(Point::error)
                .filter(error -> error > 0)
                .summaryStatistics();
        double low = errors.getCount() == 0 ? 1e-9 : errors.getMin() / 12;
        double high = errors.getCount() == 0 ? 1 : 2 * errors.getMax();
        List<Series> series = new ArrayList<>(List.of(
                Series.of(
                        "error, with the bias",
                        Series.Style.DOTTED_LINE,
                        0,
                        caps,
                        points.stream().mapToDouble(Point::error).toArray()),
                Series.of(
                        hidesBias ? "bound on the bias, for any state" : "bias of the unmeasured terms",
                        Series.Style.DASHED,
                        6,
                        caps,
                        points.stream()
                                .mapToDouble(point -> point.bias() < low ? Double.NaN : point.bias())
                                .toArray())));
        if (chosenCap <= mostCircuits) {
            series.add(Series.of(
                    "your cap", Series.Style.DASHED, 1, new double[] {chosenCap, chosenCap}, new double[] {low, high}));
        }
        return new LineChart(
                new LineChart.Scale("Cap on circuits", 1, Math.max(2, mostCircuits), mostCircuits > STOPS),
                new LineChart.Scale(
                        "Each point has " + Numbers.count((double) shots, "shot") + ", on the "
                                + conditions.stateAndDevice(),
                        low,
                        high,
                        true),
                series);
    }
}
