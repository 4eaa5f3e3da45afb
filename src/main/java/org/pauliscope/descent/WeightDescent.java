package org.pauliscope.descent;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;

/**
 * Lowers any function of a diagram's weights by L-BFGS, and never raises it. The variables are the square roots of the
 * edges' flows, which need no constraints and weigh rare vertices like common ones. A weight of 0 stays 0.
 */
@API(status = INTERNAL)
public final class WeightDescent {
    @FunctionalInterface
    public interface Objective {
        /** Returns the value, or infinity where there is none, and fills in its derivative by each edge's weight. */
        double evaluate(Diagram diagram, double[] gradient);
    }

    private final Diagram shape;
    private final Objective objective;
    private final Lbfgs minimiser;

    public WeightDescent(Diagram start, Objective objective) {
        this.shape = start;
        this.objective = objective;
        minimiser = new Lbfgs(
                this::evaluate, Arrays.stream(Walks.flow(start)).map(Math::sqrt).toArray());
    }

    public WeightDescent advance(int steps) {
        minimiser.advance(steps);
        return this;
    }

    /** Whether no step lowers the value any more. */
    public boolean isSettled() {
        return minimiser.isSettled();
    }

    public double value() {
        return minimiser.value();
    }

    public Diagram diagram() {
        return diagramAt(minimiser.point());
    }

    private Diagram diagramAt(double[] roots) {
        double[] weights = shape.weights();
        for (int edge : shape.edges()) {
            double flow = flowAt(Diagram.source(edge), roots);
            weights[edge] = flow > 0 ? roots[edge] * roots[edge] / flow : weights[edge];
        }
        return shape.withWeights(weights);
    }

    private double evaluate(double[] roots, double[] gradient) {
        Diagram diagram = diagramAt(roots);
        double[] rise = new double[roots.length];
        double value = objective.evaluate(diagram, rise);
        for (int vertex = 0; vertex < shape.terminal() && Double.isFinite(value); vertex++) {
            double flow = flowAt(vertex, roots);
            double mean = 0;
            for (int edge = 4 * vertex; edge < 4 * vertex + 4; edge++) {
                mean += diagram.weight(edge) * rise[edge];
            }
            for (int edge = 4 * vertex; edge < 4 * vertex + 4 && flow > 0; edge++) {
                gradient[edge] = 2 * roots[edge] * (rise[edge] - mean) / flow;
            }
        }
        return value;
    }

    private static double flowAt(int vertex, double[] roots) {
        double flow = 0;
        for (int edge = 4 * vertex; edge < 4 * vertex + 4; edge++) {
            flow += roots[edge] * roots[edge];
        }
        return flow;
    }
}
