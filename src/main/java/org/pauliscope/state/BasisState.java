package org.pauliscope.state;

import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.task.Progress;

/**
 * A computational basis state.
 *
 * @param bits one digit per letter of a label, with 1 for Z = −1
 */
public record BasisState(StateChoice choice, String bits) implements State {
    @Override
    public double[] expectations(PackedStrings strings, Progress progress) {
        long[] ones = Outcomes.words(bits);
        double[] values = new double[strings.size()];
        for (int s = 0; s < values.length; s++) {
            long flips = 0;
            long signs = 0;
            for (int w = 0; w < ones.length; w++) {
                flips |= strings.flipWord(s, w);
                signs ^= strings.phaseWord(s, w) & ones[w];
            }
            values[s] = flips != 0 ? 0 : Bits.sign(signs);
        }
        return values;
    }
}
