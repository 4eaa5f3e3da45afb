package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;
import org.pauliscope.device.Device;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.InputException;

/**
 * The paper's bound: ln(2L/δ) / (η min ζ) shots, with η = 1 − exp(−ε²/2), bring the means of all L terms within ε of
 * their true values with probability at least 1 − δ.
 *
 * @param shots a whole number; infinite when a term is uncovered, and 0 when there are no terms
 * @param limitingTerm the first term of least η ζ, or -1 when there are no terms
 */
public record ConfidenceBound(double shots, int limitingTerm) {
    /** {@code zeta} is by term, as in an Evaluation. */
    public static ConfidenceBound of(double[] zeta, double epsilon, double delta) {
        return of(zeta, term -> 1, epsilon, delta);
    }

    /** Corrected outcomes can be larger than 1, and ε then counts for as much less. */
    @API(status = INTERNAL)
    public static ConfidenceBound of(
            double[] zeta, List<PauliString> terms, Device device, double epsilon, double delta) {
        return of(zeta, term -> Correction.largest(terms.get(term), device), epsilon, delta);
    }

    private static ConfidenceBound of(double[] zeta, IntToDoubleFunction largest, double epsilon, double delta) {
        if (!(epsilon > 0 && Double.isFinite(epsilon))) {
            throw new InputException("The precision ε must be above 0, not " + epsilon + ".");
        }
        if (!(delta > 0 && delta < 1)) {
            throw new InputException("The risk δ must lie between 0 and 1, not " + delta + ".");
        }
        if (zeta.length == 0) {
            return new ConfidenceBound(0, -1);
        }
        double[] rates = new double[zeta.length];
        Arrays.setAll(rates, p -> -Math.expm1(-Math.pow(epsilon / largest.applyAsDouble(p), 2) / 2) * zeta[p]);
        int rarest = 0;
        for (int p = 1; p < zeta.length; p++) {
            rarest = rates[p] < rates[rarest] ? p : rarest;
        }
        return new ConfidenceBound(Math.ceil(Math.log(2.0 * zeta.length / delta) / rates[rarest]), rarest);
    }
}
