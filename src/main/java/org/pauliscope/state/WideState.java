package org.pauliscope.state;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** A pure state with few amplitudes, on any number of qubits. */
record WideState(StateChoice choice, Amplitudes amplitudes) implements State {
    private static final String ACTIVITY = "Tabulating expectation values";
    private static final double MOST_WORK = 2e10;

    @Override
    public List<Note> remarks() {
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
        setDiagonal(strings, flips, flips.find(states, 0, states, 0), values, progress);
        for (int from = 0; from < amplitudes.size(); from++) {
            progress.report(ACTIVITY, from / (double) amplitudes.size());
            if (2L * distinctFlips.length < amplitudes.size()) {
                for (int flip : distinctFlips) {
                    int to = states.find(states, from, flips, flip);
                    if (to > from) {
                        add(strings, flips, flip, from, to, values);
                    }
                }
            } else {
                for (int to = from + 1; to < amplitudes.size(); to++) {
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
            values[s] += (turns & 2) == 0 ? 2 * part : -2 * part;
        }
    }

    /** A diagonal string involves every amplitude, but near one bit string few of them have another sign than the first. */
    private void setDiagonal(PackedStrings strings, MaskIndex flips, int first, double[] values, Progress progress) {
        BitSet[] differingAt =
                Stream.generate(BitSet::new).limit(amplitudes.qubits()).toArray(BitSet[]::new);
        BitSet base = amplitudes.state(0);
        for (int i = 1; i < amplitudes.size(); i++) {
            BitSet difference = amplitudes.state(i);
            difference.xor(base);
            for (int k = difference.nextSetBit(0); k >= 0; k = difference.nextSetBit(k + 1)) {
                differingAt[k].set(i);
            }
        }
        BitSet turned = new BitSet();
        for (int s = first; s >= 0; s = flips.nextAlike(s)) {
            progress.report(ACTIVITY, -1);
            turned.clear();
            long overlap = 0;
            for (int w = 0; w < PauliString.wordsFor(amplitudes.qubits()); w++) {
                overlap ^= strings.phaseWord(s, w) & amplitudes.word(0, w);
                for (long rest = strings.phaseWord(s, w); rest != 0; rest &= rest - 1) {
                    turned.xor(differingAt[64 * w + Long.numberOfTrailingZeros(rest)]);
                }
            }
            double opposite =
                    turned.stream().mapToDouble(amplitudes::probability).sum();
            values[s] = Bits.sign(overlap) * (1 - 2 * opposite);
        }
    }
}
