package org.pauliscope.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Prediction;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.Shared;

/** Prints, as Markdown, how the searches compare with the published figures. An argument picks rows by pattern. */
public final class SearchTable {
    record Result(double variance, double error, int vertices, double seconds) {}

    record Row(String file, double published, double shadowGrouping, Result search, Result informed) {
        double searchVariance() {
            return search.variance() / published;
        }

        double informedVariance() {
            return informed.variance() / published;
        }

        double searchError() {
            return search.error() / shadowGrouping;
        }

        double informedError() {
            return informed.error() / shadowGrouping;
        }
    }

    private static final int SHOTS = 1000;
    private static final String SHADOW_GROUPING = "shadowgrouping_rmse_1000";

    private SearchTable() {}

    public static void main(String[] args) {
        System.out.println("| Hamiltonian | Best published | `search` | `search-ref` | ShadowGrouping"
                + " | `search` schedule | `search-ref` schedule | Vertices | CPU seconds |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        List<Row> rows = measure(args.length == 0 ? "" : args[0]);
        for (Row row : rows) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.2f (%.3f) | %.2f (%.3f) | %.4f | %.4f (%.2f) | %.4f (%.2f) | %d, %d | %.1f, %.1f |%n",
                    row.file().replaceFirst("\\..*", ""),
                    row.published(),
                    row.search().variance(),
                    row.searchVariance(),
                    row.informed().variance(),
                    row.informedVariance(),
                    row.shadowGrouping(),
                    row.search().error(),
                    row.searchError(),
                    row.informed().error(),
                    row.informedError(),
                    row.search().vertices(),
                    row.informed().vertices(),
                    row.search().seconds(),
                    row.informed().seconds());
        }
        System.out.printf(
                Locale.ROOT,
                "| Geometric mean | | **%.3f** | **%.4f** | | **%.3f** | **%.3f** | | |%n",
                geometricMean(rows, Row::searchVariance),
                geometricMean(rows, Row::informedVariance),
                geometricMean(rows, Row::searchError),
                geometricMean(rows, Row::informedError));
    }

    static List<Row> measure(String pattern) {
        return Shared.table("benchmark/published.tsv").stream()
                .filter(row -> !"-".equals(row.get(SHADOW_GROUPING)))
                .filter(row -> row.get("file").matches(".*(" + pattern + ").*"))
                .map(SearchTable::measureRow)
                .toList();
    }

    static double geometricMean(List<Row> rows, ToDoubleFunction<Row> ratio) {
        return Math.exp(
                rows.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow());
    }

    private static Row measureRow(Map<String, String> published) {
        PairTable ground = Examples.variance(
                        Examples.benchmark(published.get("file")), StateChoice.GROUND, Estimator.WEIGHTED)
                .table();
        double best = Stream.of("ldf", "lbcs", "dd", "dd-opt10", "dd-ldf", "dd-ldf-opt10")
                .mapToDouble(method -> Double.parseDouble(published.get(method)))
                .min()
                .orElseThrow();
        return new Row(
                published.get("file"),
                best,
                Double.parseDouble(published.get(SHADOW_GROUPING)),
                score(Methods.SEARCH, Estimator.WEIGHTED, ground),
                score(Methods.SEARCH_REF, Estimator.AVERAGED, ground));
    }

    private static Result score(Method method, Estimator estimator, PairTable ground) {
        Hamiltonian hamiltonian = ground.hamiltonian();
        double start = SearchSpeed.cpuSeconds();
        Scheme scheme =
                Examples.problem(hamiltonian).with(estimator, SearchSize.FULL).scheme(method, Progress.NONE);
        double seconds = SearchSpeed.cpuSeconds() - start;
        Schedule schedule = Schedule.deterministic(hamiltonian, scheme, SHOTS, Schedule.NO_CAP, Progress.NONE);
        return new Result(
                scheme.evaluate(new Variance(ground, estimator), Progress.NONE).variance(),
                Prediction.of(ground, schedule.shotsByBasis(), Progress.NONE).error(),
                scheme.diagram().vertexCount(),
                seconds);
    }
}
