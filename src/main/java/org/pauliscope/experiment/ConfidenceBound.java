package org.pauliscope.experiment;

import org.pauliscope.task.InputException;

/**
 * The paper's bound: ln(2L/δ) / (η min ζ) shots, with η = 1 − exp(−ε²/2), bring the means of all L terms within ε of
 * their true values with probability at least 1 − δ.
 *
 * @param shots a whole number; infinite when a term is uncovered, and 0 when there are no terms
 * @param limitingTerm the first term of least ζ, or -1 when there are no terms
 */
public record ConfidenceBound(double shots, int limitingTerm) {
    /** {@code zeta} is by term, as in an Evaluation. */
    public static ConfidenceBound of(double[] zeta, double epsilon, double delta) {
        if (!(epsilon > 0 && Double.isFinite(epsilon))) {
            throw new InputException("The precision ε must be above 0, not " + epsilon + ".");
        }
        if (!(delta > 0 && delta < 1)) {
            throw new InputException("The risk δ must lie between 0 and 1, not " + delta + ".");
        }
        if (zeta.length == 0) {
            return new ConfidenceBound(0, -1);
        }
        int rarest = 0;
        for (int p = 1; p < zeta.length; p++) {
            rarest = zeta[p] < zeta[rarest] ? p : rarest;
        }
        double eta = -Math.expm1(-epsilon * epsilon / 2);
        return new ConfidenceBound(Math.ceil(Math.log(2.0 * zeta.length / delta) / (eta * zeta[rarest])), rarest);
    }
}
