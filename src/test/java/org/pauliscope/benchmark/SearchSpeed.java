package org.pauliscope.benchmark;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Lab;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;

/** Prints, as Markdown, what each search size gives on the built-in molecules, and how long simulated shots take. */
public final class SearchSpeed {
    private SearchSpeed() {}

    public static void main(String[] args) {
        System.out.println(
                "| Sample | Size | `search` | Vertices | CPU seconds | `search-ref` | Vertices | CPU seconds |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
        Variance water = printSizes("h2o", List.of("15", "50", "100", "200", "500", "full"));
        printSizes("nh3", List.of("500", "full"));
        System.out.println("\n| Method | CPU seconds for a million shots on h2o |\n|---|--:|");
        Problem problem = Examples.problem(water.table().hamiltonian());
        for (Method method : Methods.all()) {
            Scheme scheme = problem.scheme(method, Progress.NONE);
            double start = cpuSeconds();
            new Lab(scheme, water, Progress.NONE).run(1_000_000, 1, checkpoint -> {}, Progress.NONE);
            System.out.printf(Locale.ROOT, "| `%s` | %.1f |%n", method.id(), cpuSeconds() - start);
        }
    }

    /** Of this thread, which does the searching and sampling, so that a busy machine matters less. */
    static double cpuSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }

    private static Variance printSizes(String sample, List<String> sizes) {
        Variance variance = Examples.variance(Examples.sample(sample), StateChoice.GROUND, Estimator.WEIGHTED);
        for (String size : sizes) {
            Problem problem =
                    Examples.problem(variance.table().hamiltonian()).with(Estimator.WEIGHTED, SearchSize.parse(size));
            System.out.print("| " + sample + " | " + size + " |");
            for (Method method : List.of(Methods.SEARCH, Methods.SEARCH_REF)) {
                double start = cpuSeconds();
                Scheme scheme = problem.scheme(method, Progress.NONE);
                double seconds = cpuSeconds() - start;
                System.out.printf(
                        Locale.ROOT,
                        " %.1f | %d | %.1f |",
                        scheme.evaluate(variance, Progress.NONE).variance(),
                        scheme.diagram().vertexCount(),
                        seconds);
            }
            System.out.println();
        }
        return variance;
    }
}
