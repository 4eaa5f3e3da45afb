package org.pauliscope.method.search;

import java.util.Arrays;
import org.pauliscope.diagram.Coverage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.task.Progress;

/** Tunes a diagram's weights against a cost model. The variables are the square roots of the edges' flows. */
final class Polishing {
    private final CostModel model;
    private final Coverage coverage;
    private final Diagram shape;
    private final Progress progress;
    private final Lbfgs minimiser;

    Polishing(CostModel model, Coverage coverage, Diagram start, Progress progress) {
        this.model = model;
        this.coverage = coverage;
        this.shape = start;
        this.progress = progress;
        minimiser = new Lbfgs(
                this::evaluate, Arrays.stream(Walks.flow(start)).map(Math::sqrt).toArray());
    }

    Polishing advance(int steps) {
        minimiser.advance(steps);
        return this;
    }

    double cost() {
        return minimiser.value();
    }

    Diagram diagram() {
        return diagramAt(minimiser.point());
    }

    private Diagram diagramAt(double[] roots) {
        double[] weights = new double[roots.length];
        for (int edge : shape.edges()) {
            weights[edge] = roots[edge] * roots[edge] / flowAt(Diagram.source(edge), roots);
        }
        return shape.withWeights(weights);
    }

    private double evaluate(double[] roots, double[] gradient) {
        Diagram diagram = diagramAt(roots);
        Coverage.Sweep sweep = coverage.sweep(diagram, progress);
        if (!Arrays.stream(sweep.zeta(), 0, model.terms).allMatch(zeta -> zeta > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] slope = new double[sweep.zeta().length];
        double value = model.value(sweep.zeta(), slope);
        double[] fall = sweep.gradient(slope);
        for (int vertex = 0; vertex < shape.terminal(); vertex++) {
            double mean = 0;
            for (int edge = 4 * vertex; edge < 4 * vertex + 4; edge++) {
                mean += diagram.weight(edge) * fall[edge];
            }
            for (int edge = 4 * vertex; edge < 4 * vertex + 4; edge++) {
                gradient[edge] = 2 * roots[edge] * (mean - fall[edge]) / flowAt(vertex, roots);
            }
        }
        return value - model.offset;
    }

    private static double flowAt(int vertex, double[] roots) {
        double flow = 0;
        for (int edge = 4 * vertex; edge < 4 * vertex + 4; edge++) {
            flow += roots[edge] * roots[edge];
        }
        return flow;
    }
}
