package org.pauliscope.state;

import java.util.List;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.internal.Amplitudes;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** A pure state with few amplitudes, on any number of qubits. */
record WideState(StateChoice choice, Amplitudes amplitudes) implements State {
    private static final double MOST_WORK = 2e10;

    @Override
    public List<String> notes() {
        return amplitudes.notes();
    }

    /** A string joins two basis states only if it flips one into the other, so the shorter of two searches is made. */
    @Override
    public double[] expectations(PackedStrings strings, Progress progress) {
        int words = PauliString.wordsFor(amplitudes.qubits());
        MaskIndex states = new MaskIndex(words, amplitudes.size(), amplitudes::word);
        MaskIndex flips = new MaskIndex(words, strings.size(), strings::flipWord);
        int[] distinctFlips = flips.firsts();
        if ((double) amplitudes.size() * Math.min(distinctFlips.length, amplitudes.size()) > MOST_WORK) {
            throw new TooLargeException(
                    "The pair expectations on the " + choice.description() + " would take too long.");
        }
        double[] values = new double[strings.size()];
        for (int from = 0; from < amplitudes.size(); from++) {
            progress.report("Tabulating expectation values", from / (double) amplitudes.size());
            if (2L * distinctFlips.length < amplitudes.size()) {
                for (int flip : distinctFlips) {
                    int to = states.find(states, from, flips, flip);
                    if (to >= from) {
                        add(strings, flips, flip, from, to, values);
                    }
                }
            } else {
                for (int to = from; to < amplitudes.size(); to++) {
                    add(strings, flips, flips.find(states, from, states, to), from, to, values);
                }
            }
        }
        return values;
    }

    /** Adds ψ*(to) ⟨to|P|from⟩ ψ(from), with its conjugate, for every string P that has this flip mask. */
    private void add(PackedStrings strings, MaskIndex flips, int first, int from, int to, double[] values) {
        for (int s = first; s >= 0; s = flips.nextAlike(s)) {
            int turns = 0;
            for (int w = 0; w < PauliString.wordsFor(amplitudes.qubits()); w++) {
                turns += Long.bitCount(strings.phaseWord(s, w) & strings.flipWord(s, w))
                        + 2 * Long.bitCount(strings.phaseWord(s, w) & amplitudes.word(from, w));
            }
            double part = turns % 2 == 0
                    ? amplitudes.real(to) * amplitudes.real(from)
                            + amplitudes.imaginary(to) * amplitudes.imaginary(from)
                    : amplitudes.imaginary(to) * amplitudes.real(from)
                            - amplitudes.real(to) * amplitudes.imaginary(from);
            values[s] += ((turns & 2) == 0 ? part : -part) * (from == to ? 1 : 2);
        }
    }
}
