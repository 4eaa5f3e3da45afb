package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.descent.Lbfgs;
import org.pauliscope.device.Device;
import org.pauliscope.device.Misreading;
import org.pauliscope.task.InputException;

/** The readout errors that a run's own two calibration circuits show, and how far their scatter moves an energy. */
@API(status = INTERNAL)
public final class OwnCalibration {
    private final Tally tally;
    private final List<Misreading> byLetter;

    /** {@code qubitAt} gives the number by which the user knows each letter's qubit. */
    public OwnCalibration(Tally tally, int qubits, IntUnaryOperator qubitAt) {
        this.tally = tally;
        double[] zeroAsOne = wrongShares(Circuit.ZEROS, qubits);
        double[] oneAsZero = wrongShares(Circuit.ONES, qubits);
        byLetter = IntStream.range(0, qubits)
                .mapToObj(k -> new Misreading(zeroAsOne[k], oneAsZero[k]))
                .toList();
        for (int k = 0; k < qubits; k++) {
            if (!byLetter.get(k).canBeUndone()) {
                throw new InputException("By prepared-0 and prepared-1, qubit " + qubitAt.applyAsInt(k)
                        + " is read no better than by a coin, which cannot be undone. Are the two swapped?");
            }
        }
    }

    private double[] wrongShares(Circuit circuit, int qubits) {
        double shots = tally.shots(circuit);
        if (!(shots >= 2)) {
            throw new InputException("A calibration needs both prepared-0 and prepared-1, each with two shots or more. "
                    + circuit + " has " + Math.round(shots) + ".");
        }
        double[] shares = new double[qubits];
        tally.outcomes(circuit).forEach((bits, count) -> {
            if (count < 0) {
                throw new InputException(circuit + " has a negative count. A calibration needs the raw ones.");
            }
            wrongIn(circuit, bits).forEach(k -> shares[k] += count / shots);
        });
        return shares;
    }

    private static IntStream wrongIn(Circuit circuit, String bits) {
        return IntStream.range(0, bits.length()).filter(k -> (bits.charAt(k) == '1') != circuit.preparesOnes());
    }

    public Device device(double mixing) {
        return new Device(byLetter, mixing);
    }

    public long shots() {
        return Math.round(tally.shots(Circuit.ZEROS) + tally.shots(Circuit.ONES));
    }

    /** What one circuit's scatter adds to the variance of an energy with these derivatives by each letter's rate. */
    double variance(Circuit circuit, double[] slopes) {
        double shots = tally.shots(circuit);
        double sum = 0;
        double squares = 0;
        // Shot by shot, so that qubits which are misread together count so.
        for (Map.Entry<String, Double> outcome : tally.outcomes(circuit).entrySet()) {
            double shift = wrongIn(circuit, outcome.getKey())
                    .mapToDouble(k -> slopes[k])
                    .sum();
            sum += outcome.getValue() * shift;
            squares += outcome.getValue() * shift * shift;
        }
        // One more error for each qubit, since a rate that shows as 0 is not known to be.
        return (Math.max(0, squares - sum * sum / shots) + Lbfgs.dot(slopes, slopes)) / (shots * (shots - 1));
    }
}
