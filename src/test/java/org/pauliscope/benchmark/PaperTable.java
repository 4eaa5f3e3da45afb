package org.pauliscope.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.Shared;

/** Prints our variances beside the paper's, as Markdown. Ours are bold where they are worse. */
final class PaperTable {

    private static final List<String> COLUMNS = List.of("dd", "dd-opt10", "dd-ldf", "dd-ldf-opt10");

    private PaperTable() {}

    static void print() {
        System.out.println(
                "| Hamiltonian | `dd` | `dd-opt10` | `dd-ldf` | `dd-ldf-opt10` | Vertices of `dd` | `dd`, merged by mass | `dd-opt` |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
        double[] logRatios = new double[COLUMNS.size()];
        int large = 0;
        for (Map<String, String> row : Shared.table("benchmark/published.tsv")) {
            Hamiltonian hamiltonian = Examples.benchmark(row.get("file"));
            Problem problem = Examples.problem(hamiltonian);
            Variance variance = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.WEIGHTED);
            boolean small = hamiltonian.qubits() == 4;
            String digits = small ? "%.3f" : "%.1f";
            large += small ? 0 : 1;
            StringBuilder line = new StringBuilder("| " + row.get("file").replaceFirst("\\..*", ""));
            for (int i = 0; i < COLUMNS.size(); i++) {
                double ours = score(problem, COLUMNS.get(i), variance);
                String published = row.get(COLUMNS.get(i));
                String shown = String.format(Locale.ROOT, digits, ours);
                logRatios[i] += small ? 0 : Math.log(ours / Double.parseDouble(published));
                line.append(" | ")
                        .append(Double.parseDouble(shown) > Double.parseDouble(published) ? "**" + shown + "**" : shown)
                        .append(" / ")
                        .append(published);
            }
            line.append(
                    " | " + problem.scheme(Methods.DD, Progress.NONE).diagram().vertexCount() + " / "
                            + row.get("dd_vertices"));
            double byMass = score(new Problem(hamiltonian, new ConstructionOptions(0.1, true, true)), "dd", variance);
            System.out.println(line + " | " + String.format(Locale.ROOT, digits, byMass) + " | "
                    + String.format(Locale.ROOT, digits, score(problem, "dd-opt", variance)) + " |");
        }
        System.out.print("| Ours / paper's, geometric mean over 8 to 14 qubits");
        for (double sum : logRatios) {
            System.out.printf(Locale.ROOT, " | %.2f", Math.exp(sum / large));
        }
        System.out.println(" | | | |");
    }

    private static double score(Problem problem, String method, Variance variance) {
        return problem.scheme(Methods.byId(method), Progress.NONE)
                .evaluate(variance, Progress.NONE)
                .variance();
    }
}
