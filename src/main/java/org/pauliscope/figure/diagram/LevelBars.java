package org.pauliscope.figure.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.ReadoutEffects;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.Numbers;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.Progress;

/**
 * What each qubit's misreading adds to the variance.
 *
 * @param shares of the variance, by level
 * @param rates the readout errors that they are for, in words
 */
@API(status = INTERNAL)
public record LevelBars(double[] shares, String rates) {
    /** A bar is full at the largest share, or at this one, so that little noise looks little. */
    private static final double LEAST_FULL_SHARE = 0.03;

    /** Nothing where there are no readout errors, or no variance. The evaluation is the scheme's own. */
    public static Optional<LevelBars> of(Scheme scheme, Variance variance, Evaluation evaluation, Progress progress) {
        double total = evaluation.variance();
        if (!variance.device().misreads() || !(total > 0 && Double.isFinite(total))) {
            return Optional.empty();
        }
        double[] added = new ReadoutEffects(variance).addedVariance(scheme.diagram(), scheme.rule(), progress);
        return Optional.of(new LevelBars(
                Arrays.stream(added).map(part -> part / total).toArray(),
                variance.device().rates()));
    }

    public double share(int level) {
        return level >= 0 && level < shares.length ? shares[level] : 0;
    }

    private double largest() {
        return Arrays.stream(shares).max().orElse(0);
    }

    double fullShare() {
        return Math.max(LEAST_FULL_SHARE, largest());
    }

    String key() {
        return "variance from misreading " + rates + " of a qubit's bits (longest: " + Numbers.percent(largest()) + ")";
    }
}
