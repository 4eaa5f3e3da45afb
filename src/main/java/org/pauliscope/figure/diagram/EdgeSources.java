package org.pauliscope.figure.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.estimation.VarianceSources;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.Progress;

/**
 * Where the variance comes from, for diagrams of one shape.
 *
 * @param shares by edge number, the share of the variance that is due to the bases which take the edge
 * @param conditions what the variance is for, in words
 */
@API(status = INTERNAL)
public record EdgeSources(Diagram shape, double[] shares, String conditions) {
    /** Nothing where there is no variance. The evaluation is that of the scheme as it is drawn. */
    public static Optional<EdgeSources> of(Scheme scheme, Variance variance, Evaluation evaluation, Progress progress) {
        double total = evaluation.variance();
        if (!(total > 0 && Double.isFinite(total))) {
            return Optional.empty();
        }
        double[] parts = VarianceSources.of(scheme.diagram(), scheme.ungrouped().rule(), variance, progress)
                .byEdge(progress);
        return Optional.of(new EdgeSources(
                scheme.diagram(),
                Arrays.stream(parts).map(part -> part / total).toArray(),
                variance.conditions().description()));
    }

    public double share(int edge) {
        return edge >= 0 && edge < shares.length ? shares[edge] : 0;
    }
}
