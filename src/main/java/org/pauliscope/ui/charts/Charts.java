package org.pauliscope.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.EdgeCurve;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.figure.chart.LineChart.Scale;
import org.pauliscope.figure.chart.Series;
import org.pauliscope.figure.chart.Series.Style;
import org.pauliscope.method.bound.CostFloor;
import org.pauliscope.ui.model.Analysis.Point;

/** The three charts of the variance, made from what the view-models hold now. */
final class Charts {
    private static final String VARIANCE = "Variance per shot";

    private Charts() {}

    /** One bar for each row. */
    static BarChart comparison(List<ComparisonRows.Row> rows, Conditions conditions) {
        return new BarChart(
                VARIANCE + ", " + conditions.description(),
                "knows",
                rows.stream().map(ComparisonRows.Row::bar).toList());
    }

    static @Nullable LineChart history(List<Point> points, @Nullable Evaluation latest, @Nullable CostFloor floor) {
        if (latest == null || points.size() < (floor == null ? 2 : 1)) {
            return null;
        }
        double[] x = IntStream.range(0, points.size()).asDoubleStream().toArray();
        double end = Math.max(10, points.size() - 1);
        List<Series> series = new ArrayList<>(List.of(
                Series.of(
                        "variance",
                        Style.DOTTED_LINE,
                        0,
                        x,
                        points.stream().mapToDouble(Point::variance).toArray()),
                Series.of(
                        "diagonal cost",
                        Style.DOTTED_LINE,
                        1,
                        x,
                        points.stream().mapToDouble(Point::cost).toArray())));
        if (floor != null) {
            series.add(Series.of(
                    "proven floor of the cost " + Numbers.brief(floor.cost()),
                    Style.DASHED,
                    1,
                    new double[] {0, end},
                    new double[] {floor.cost(), floor.cost()}));
        }
        return new LineChart(
                new Scale("Edits, optimiser passes and search rounds", 0, end, false),
                Scale.fitted(titled("Per shot", latest)),
                series);
    }

    static @Nullable LineChart edge(
            @Nullable EdgeCurve curve,
            @Nullable Evaluation now,
            @Nullable Diagram diagram,
            int edge,
            QubitNames names) {
        if (curve == null || now == null || diagram == null || edge < 0 || !Double.isFinite(curve.bestVariance())) {
            return null;
        }
        // The curve runs to infinity at its ends, so the range comes from its middle and from where the user is.
        double middle = IntStream.range(0, curve.weights().length)
                .filter(i -> Math.abs(curve.weights()[i] - curve.bestWeight()) < 0.3
                        && Math.abs(curve.weights()[i] - 0.5) < 0.48)
                .mapToDouble(i -> curve.variances()[i])
                .max()
                .orElse(0);
        double best = curve.bestVariance();
        double top = Math.max(
                Math.min(middle, 5 * best), Double.isFinite(now.variance()) ? best + 1.3 * (now.variance() - best) : 0);
        top = top > best * (1 + 1e-9) ? top : Math.max(middle, best + Math.max(1e-3, 0.1 * best));
        String name = "Weight of " + Diagram.letter(edge) + " on " + names.level(diagram.level(Diagram.source(edge)));
        return new LineChart(
                new Scale(name, 0, 1, false),
                new Scale(titled(VARIANCE, now), Math.max(0, best - 0.12 * (top - best)), top, false),
                List.of(
                        Series.of("variance", Style.LINE, 1, curve.weights(), curve.variances()),
                        Series.point(
                                "minimum " + Numbers.brief(best) + " at " + Numbers.fixed(curve.bestWeight(), 3),
                                Style.RING,
                                3,
                                curve.bestWeight(),
                                best),
                        Series.point("now", Style.DOT, 0, diagram.weight(edge), now.variance())));
    }

    private static String titled(String quantity, Evaluation evaluation) {
        return quantity + ", " + Objects.requireNonNull(evaluation.conditions()).description();
    }
}
