package org.pauliscope.estimation;

import java.util.function.DoubleUnaryOperator;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.task.Progress;

/** The variance against one edge's weight while its siblings keep their ratio, with the minimum. */
public record EdgeCurve(double[] weights, double[] variances, double bestWeight, double bestVariance) {
    private static final int INTERVALS = 48;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** Weights that leave a term uncovered have the variance NaN. */
    public static EdgeCurve of(VertexModel model, Diagram diagram, int edge, Progress progress) {
        DoubleUnaryOperator varianceAt = weight -> {
            progress.report("Tracing the variance", -1);
            return model.evaluate(diagram.withWeight(edge, weight)).variance();
        };
        double[] weights = new double[INTERVALS + 1];
        double[] variances = new double[INTERVALS + 1];
        int best = INTERVALS / 2;
        for (int i = 0; i <= INTERVALS; i++) {
            // Denser at the ends, where the curve is steep.
            weights[i] = (1 - Math.cos(Math.PI * i / INTERVALS)) / 2;
            variances[i] = varianceAt.applyAsDouble(weights[i]);
        }
        for (int i = 0; i <= INTERVALS; i++) {
            best = variances[i] < variances[best] ? i : best;
        }
        double refined = minimum(varianceAt, weights[Math.max(0, best - 1)], weights[Math.min(INTERVALS, best + 1)]);
        double atRefined = varianceAt.applyAsDouble(refined);
        return atRefined < variances[best]
                ? new EdgeCurve(weights, variances, refined, atRefined)
                : new EdgeCurve(weights, variances, weights[best], variances[best]);
    }

    /** Golden-section search. */
    private static double minimum(DoubleUnaryOperator function, double from, double to) {
        double near = from;
        double far = to;
        double best = near + GOLDEN * (far - near);
        double lowest = function.applyAsDouble(best);
        for (int i = 0; i < 16; i++) {
            double probe = near + GOLDEN * (best - near);
            double value = function.applyAsDouble(probe);
            if (value < lowest) {
                far = best;
                best = probe;
                lowest = value;
            } else {
                near = far;
                far = probe;
            }
        }
        return best;
    }
}
