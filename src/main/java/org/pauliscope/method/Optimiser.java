package org.pauliscope.method;

import java.util.Arrays;
import org.pauliscope.diagram.Coverage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.task.Progress;

/**
 * The paper's tuning of weights against the diagonal cost. An edge's target weight is its share, at its vertex, of
 * T(e) = Σ α² ζ(P through e) / ζ(P)², and each pass moves a step towards it.
 */
public final class Optimiser {
    /** How far each pass moves, and how many there are at most. */
    public record Plan(double step, int passes) {
        public static final Plan PAPER = new Plan(0.05, 10);
        public static final Plan CONVERGED = new Plan(0.5, 300);
    }

    /** Told of each pass's result. */
    @FunctionalInterface
    public interface Listener {
        void passed(int pass, Diagram diagram);
    }

    private static final double CONVERGED_GAIN = 1e-6;

    private final double[] coefficients;
    private final Coverage coverage;

    public Optimiser(Hamiltonian hamiltonian) {
        coefficients = hamiltonian.coefficients();
        coverage = new Coverage(PackedStrings.of(hamiltonian.qubits(), hamiltonian.strings()));
    }

    /** Stops early once the cost has settled, or if it is infinite because a term is uncovered. */
    public Diagram run(Diagram start, Plan plan, Listener listener, Progress progress) {
        Diagram diagram = start;
        double previousCost = Double.POSITIVE_INFINITY;
        for (int pass = 1; pass <= plan.passes(); pass++) {
            double done = pass / (double) plan.passes();
            Coverage.Sweep sweep =
                    coverage.sweep(diagram, (activity, unknown) -> progress.report("Optimising the weights", done));
            double[] pull = new double[coefficients.length];
            double cost = 0;
            for (int p = 0; p < pull.length; p++) {
                double scaled = coefficients[p] / sweep.zeta()[p];
                pull[p] = scaled * scaled;
                cost += coefficients[p] * scaled;
            }
            if (!Double.isFinite(cost) || Math.abs(previousCost - cost) <= CONVERGED_GAIN * plan.step() * cost) {
                break;
            }
            previousCost = cost;
            diagram = moved(diagram, sweep.gradient(pull), plan.step());
            listener.passed(pass, diagram);
        }
        return diagram;
    }

    private static Diagram moved(Diagram diagram, double[] gradient, double step) {
        double[] weights = diagram.weights();
        double[] through = new double[weights.length];
        Arrays.setAll(through, edge -> weights[edge] * gradient[edge]);
        for (int first = 0; first < weights.length; first += 4) {
            double total = through[first + 1] + through[first + 2] + through[first + 3];
            for (int edge = first + 1; edge < first + 4 && total > 0 && Double.isFinite(total); edge++) {
                weights[edge] = (1 - step) * weights[edge] + step * through[edge] / total;
            }
        }
        return diagram.withWeights(weights);
    }
}
