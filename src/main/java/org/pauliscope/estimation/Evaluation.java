package org.pauliscope.estimation;

import org.jspecify.annotations.Nullable;

/**
 * How well a measurement scheme does. Arrays are by term.
 *
 * @param variance per shot; NaN when a term is uncovered, since the estimator is then biased, and infinite when it
 *     exceeds what a double holds
 * @param cost the diagonal cost Σ α²/ζ, with α/Πf for α under readout errors
 * @param contributions each term's row of the double sum; they add up to the variance, and some may be negative
 * @param uncovered the terms that no basis measures
 * @param conditions what the values are for; absent only where a program made them up itself
 */
public record Evaluation(
        double variance,
        double cost,
        double[] zeta,
        double[] contributions,
        int[] uncovered,
        @Nullable Conditions conditions) {
    public Evaluation(double variance, double cost, double[] zeta, double[] contributions, int[] uncovered) {
        this(variance, cost, zeta, contributions, uncovered, null);
    }

    public boolean isBiased() {
        return uncovered.length > 0;
    }

    /** The shots that bring the standard error down to this precision. */
    public double shotsFor(double precision) {
        return Math.max(1, Math.ceil(variance / (precision * precision)));
    }
}
