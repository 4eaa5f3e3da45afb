package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Map;
import org.apiguardian.api.API;
import org.pauliscope.descent.Lbfgs;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/**
 * The exact error of the averaged estimator for a fixed list of bases, on one state and device.
 *
 * @param standardDeviation of the energy over repeats of the whole list
 * @param bias the mean estimate less the true energy, which comes from counting unmeasured terms as 0
 * @param unmeasured the terms that no basis covers
 */
public record Prediction(double standardDeviation, double bias, int[] unmeasured) {

    /** The root-mean-square error. */
    public double error() {
        return Math.hypot(standardDeviation, bias);
    }

    /** On a perfect device, when every term is averaged over all the shots that cover it. */
    public static Prediction of(PairTable table, Map<PauliString, Long> shotsByBasis, Progress progress) {
        return of(
                Variance.ideal(table),
                shotsByBasis,
                OutcomeRule.SHARED.fragments(table.hamiltonian(), shotsByBasis, progress),
                progress);
    }

    /** The fragments must be those of these shots. */
    @API(status = INTERNAL)
    public static Prediction of(
            Variance scoring, Map<PauliString, Long> shotsByBasis, Fragments fragments, Progress progress) {
        double[] variance = {0};
        new Covariances(scoring, fragments.strings(), progress)
                .forEach(
                        shotsByBasis.entrySet().stream()
                                .filter(circuit -> circuit.getValue() > 0)
                                .map(circuit -> fragments.partOf(
                                        circuit.getKey(), circuit.getValue().doubleValue()))
                                .iterator(),
                        (part, covariances) ->
                                variance[0] += Lbfgs.dot(part.coefficients(), covariances) / part.share());
        int[] unmeasured = fragments.unmeasured();
        return new Prediction(
                Math.sqrt(Math.max(0, variance[0])),
                Arrays.stream(unmeasured)
                        .mapToDouble(p -> -scoring.table().coefficients[p] * scoring.mean(p))
                        .sum(),
                unmeasured);
    }
}
