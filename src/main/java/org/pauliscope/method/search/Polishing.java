package org.pauliscope.method.search;

import java.util.Arrays;
import org.pauliscope.descent.WeightDescent;
import org.pauliscope.diagram.Coverage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.task.Progress;

/** Tunes a diagram's weights against a cost model. */
final class Polishing {
    private Polishing() {}

    static WeightDescent of(CostModel model, Coverage coverage, Diagram start, Progress progress) {
        return new WeightDescent(start, (diagram, gradient) -> {
            Coverage.Sweep sweep = coverage.sweep(diagram, progress);
            if (!Arrays.stream(sweep.zeta(), 0, model.terms).allMatch(zeta -> zeta > 0)) {
                return Double.POSITIVE_INFINITY;
            }
            double[] slope = new double[sweep.zeta().length];
            double value = model.value(sweep.zeta(), slope);
            double[] fall = sweep.gradient(slope);
            Arrays.setAll(gradient, edge -> -fall[edge]);
            return value - model.offset;
        });
    }
}
