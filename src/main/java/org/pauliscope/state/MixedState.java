package org.pauliscope.state;

import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/** The maximally mixed state, on which the variance is the diagonal cost. */
public record MixedState() implements State {
    @Override
    public StateChoice choice() {
        return StateChoice.MIXED;
    }

    @Override
    public double[] expectations(PackedStrings strings, Progress progress) {
        double[] values = new double[strings.size()];
        for (int s = 0; s < values.length; s++) {
            long letters = 0;
            for (int w = 0; w < PauliString.wordsFor(strings.length()); w++) {
                letters |= strings.flipWord(s, w) | strings.phaseWord(s, w);
            }
            values[s] = letters == 0 ? 1 : 0;
        }
        return values;
    }
}
