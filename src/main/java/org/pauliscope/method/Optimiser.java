package org.pauliscope.method;

import java.util.Arrays;
import org.pauliscope.descent.WeightDescent;
import org.pauliscope.diagram.Coverage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.ZetaTape;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.task.Progress;

/**
 * The paper's tuning of weights against the diagonal cost. An edge's target weight is its share, at its vertex, of
 * T(e) = Σ α² ζ(P through e) / ζ(P)², and each pass moves a step towards it.
 *
 * <p>All vertices move at once, so on long strings a step overshoots. From the first pass that would raise the
 * cost, each is a step of L-BFGS on the same cost instead, so that none is ever worse than the one before. */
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

    private static final String ACTIVITY = "Optimising the weights";
    private static final double CONVERGED_GAIN = 1e-6;
    private static final double ROUNDING = 1e-13;

    /** ζ is computed this many times too large where it would underflow. */
    private static final double MAGNIFICATION = 1e280;

    private record Point(Diagram diagram, double[] zeta, double cost) {}

    private final double[] coefficients;
    private final Coverage coverage;

    public Optimiser(Hamiltonian hamiltonian) {
        coefficients = hamiltonian.coefficients();
        coverage = new Coverage(PackedStrings.of(hamiltonian.qubits(), hamiltonian.strings()));
    }

    /** Stops early once the cost has settled. Returns the start if its cost is infinite, as when a term is uncovered. */
    public Diagram run(Diagram start, Plan plan, Listener listener, Progress progress) {
        Progress starting = during(0, plan, progress);
        double perLevel = 1;
        ZetaTape shape = coverage.tape(start, starting);
        Point best = pointAt(shape, start, perLevel, starting);
        if (best.cost() > MAGNIFICATION) {
            perLevel = Math.pow(MAGNIFICATION, 1.0 / start.qubits());
            best = pointAt(shape, start, perLevel, starting);
        }
        for (int pass = 1; pass <= plan.passes() && best.cost() > 0 && Double.isFinite(best.cost()); pass++) {
            Point next = pointAt(
                    shape,
                    moved(best.diagram(), gradient(shape, best), plan.step()),
                    perLevel,
                    during(pass, plan, progress));
            if (!(next.cost() <= best.cost() * (1 + ROUNDING))) {
                return descend(shape, best.diagram(), perLevel, pass, plan, listener, progress);
            }
            boolean settled = best.cost() - next.cost() <= CONVERGED_GAIN * plan.step() * next.cost();
            best = next;
            listener.passed(pass, best.diagram());
            if (settled) {
                break;
            }
        }
        return best.diagram();
    }

    private Diagram descend(
            ZetaTape shape,
            Diagram start,
            double perLevel,
            int firstPass,
            Plan plan,
            Listener listener,
            Progress progress) {
        WeightDescent descent = new WeightDescent(start, (diagram, gradient) -> {
            Point point = pointAt(shape, diagram, perLevel, during(firstPass, plan, progress));
            double[] fall = gradient(shape, point);
            Arrays.setAll(gradient, edge -> -perLevel * fall[edge]);
            return Math.log(point.cost());
        });
        for (int pass = firstPass; pass <= plan.passes() && !descent.advance(1).isSettled(); pass++) {
            listener.passed(pass, descent.diagram());
        }
        return descent.diagram();
    }

    private static Progress during(int pass, Plan plan, Progress progress) {
        return (activity, unknown) -> progress.report(ACTIVITY, pass / (double) plan.passes());
    }

    /** Every path has one edge on each level, so scaling all weights scales every ζ alike and moves no target. */
    private Point pointAt(ZetaTape shape, Diagram diagram, double perLevel, Progress progress) {
        double[] scaled = diagram.weights();
        for (int edge = 0; edge < scaled.length; edge++) {
            scaled[edge] *= perLevel;
        }
        progress.report(ACTIVITY, -1);
        double[] zeta = shape.zeta(scaled);
        double cost = 0;
        for (int p = 0; p < coefficients.length; p++) {
            cost += coefficients[p] * (coefficients[p] / zeta[p]);
        }
        return new Point(diagram, zeta, cost);
    }

    /** Of the cost's logarithm, since α²/ζ² overflows long before the cost does. The point must be the latest. */
    private double[] gradient(ZetaTape shape, Point point) {
        double[] zeta = point.zeta();
        double[] pull = new double[coefficients.length];
        Arrays.setAll(pull, p -> coefficients[p] * (coefficients[p] / zeta[p]) / point.cost() / zeta[p]);
        return shape.gradient(pull);
    }

    private static Diagram moved(Diagram diagram, double[] gradient, double step) {
        double[] weights = diagram.weights();

        for (int first = 0; first < weights.length; first += 4) {
            double total = 0;
            for (int edge = first + 1; edge < first + 4; edge++) {
                total += weights[edge] * gradient[edge];
            }
            for (int edge = first + 1; edge < first + 4 && total > 0 && Double.isFinite(total); edge++) {
                weights[edge] = (1 - step) * weights[edge] + step * (weights[edge] * gradient[edge]) / total;
            }
        }
        return diagram.withWeights(weights);
    }
}
