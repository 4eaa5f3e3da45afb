package org.pauliscope.estimation;

import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.pauliscope.pauli.CompatibilityIndex;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/**
 * The exact error of the averaged estimator for a fixed list of bases, on one state.
 *
 * @param standardDeviation of the energy over repeats of the whole list
 * @param bias the mean estimate less the true energy, which comes from counting unmeasured terms as 0
 * @param unmeasured the terms that no basis covers
 */
public record Prediction(double standardDeviation, double bias, int[] unmeasured) {
    private static final String ACTIVITY = "Predicting the error";

    /** The root-mean-square error. */
    public double error() {
        return Math.hypot(standardDeviation, bias);
    }

    public static Prediction of(PairTable table, Map<PauliString, Long> shotsByBasis, Progress progress) {
        Hamiltonian hamiltonian = table.hamiltonian();
        CompatibilityIndex index = new CompatibilityIndex(hamiltonian.qubits(), hamiltonian.strings());
        long[] counts = new long[table.coefficients.length];
        shotsByBasis.forEach((basis, shots) -> {
            progress.report(ACTIVITY, -1);
            index.compatibleWith(basis).stream().forEach(p -> counts[p] += shots);
        });
        double variance = 0;
        for (Map.Entry<PauliString, Long> entry : shotsByBasis.entrySet()) {
            progress.report(ACTIVITY, -1);
            variance += entry.getValue() * oneShotVariance(table, index.compatibleWith(entry.getKey()), counts);
        }
        int[] unmeasured =
                IntStream.range(0, counts.length).filter(p -> counts[p] == 0).toArray();
        double bias = 0;
        for (int p : unmeasured) {
            bias -= table.coefficients[p] * table.means[p];
        }
        return new Prediction(Math.sqrt(Math.max(0, variance)), bias, unmeasured);
    }

    private static double oneShotVariance(PairTable table, BitSet covered, long[] counts) {
        double variance = 0;
        for (int p = covered.nextSetBit(0); p >= 0; p = covered.nextSetBit(p + 1)) {
            double scaled = table.coefficients[p] / counts[p];
            double row = scaled * (1 - table.means[p] * table.means[p]);
            for (int pair = table.pairStart[p]; pair < table.pairStart[p + 1]; pair++) {
                int q = table.partner[pair];
                if (covered.get(q)) {
                    double covariance = table.product[pair] - table.means[p] * table.means[q];
                    row += 2 * table.coefficients[q] / counts[q] * covariance;
                }
            }
            variance += scaled * row;
        }
        return variance;
    }
}
