package org.pauliscope.format.internal.counts;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.containers.NpyArray;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** A numpy array of shots by bits. It is added up to counts, since results are kept as text. */
public final class ShotArray {
    private ShotArray() {}

    /** A third axis, in front, lists the circuits. */
    public static String asCounts(NpyArray array, Progress progress) {
        int[] shape = array.shape();
        if (shape.length < 2 || shape.length > 3 || array.size() == 0 || shape[shape.length - 1] > Limits.QUBITS) {
            throw new FormatException("The array has the shape " + array.shapeText()
                    + ", but results have a row for each shot and a column for each bit, of at most "
                    + Limits.grouped(Limits.QUBITS) + ".");
        }
        int bits = shape[shape.length - 1];
        int shots = shape[shape.length - 2];
        int circuits = array.size() / (shots * bits);
        new UnpackingBudget().spend(0, (double) circuits * shots, circuits);
        StringJoiner results = new StringJoiner(",\n", "[", "]\n");
        int distinct = 0;
        for (int circuit = 0; circuit < circuits; circuit++) {
            Map<String, Integer> counts = new LinkedHashMap<>();
            for (int shot = circuit * shots; shot < (circuit + 1) * shots; shot++) {
                progress.report(Source.ACTIVITY, shot / ((double) circuits * shots));
                if (counts.merge(outcome(array, shot * bits, bits), 1, Integer::sum) == 1
                        && ++distinct > Limits.grown(Limits.DATA_LINES)) {
                    throw new TooLargeException("The array is past the limit of " + Limits.grouped(distinct - 1L)
                            + " different outcomes." + Limits.GROWS);
                }
            }
            StringJoiner result = new StringJoiner(", ", "{", "}");
            counts.forEach((outcome, count) -> result.add('"' + outcome + "\": " + count));
            results.add(result.toString());
        }
        return results.toString();
    }

    private static String outcome(NpyArray array, int from, int bits) {
        char[] digits = new char[bits];
        for (int k = 0; k < bits; k++) {
            double value = array.real(from + k);
            if ((value != 0 && value != 1) || array.imaginary(from + k) != 0) {
                throw new FormatException(
                        value == -1
                                ? SpeltOutcomes.EIGENVALUES
                                : "The array holds " + value
                                        + ", but the bits of a shot are 0 or 1. If they are packed into bytes, save get_counts() instead.");
            }
            digits[k] = value == 1 ? '1' : '0';
        }
        return new String(digits);
    }
}
