package org.pauliscope.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/** A state of the active letters, with every idle qubit at 0. */
record PaddedState(SparseState narrow, ActiveLetters letters) implements State {
    @Override
    public StateChoice choice() {
        return narrow.choice();
    }

    /** An idle qubit could as well be at 1. No value depends on that, so there is no note of it. */
    @Override
    public boolean degenerate() {
        return true;
    }

    @Override
    public List<Note> remarks() {
        return narrow.remarks();
    }

    @Override
    public double[] expectations(PackedStrings strings, Progress progress) {
        long[] idle = new long[PauliString.wordsFor(letters.qubits())];
        IntStream.range(0, letters.qubits()).filter(k -> !letters.contains(k)).forEach(k -> idle[k >> 6] |= 1L << k);
        PackedStrings narrowed = new PackedStrings(letters.count());
        int[] numbers = IntStream.range(0, strings.size())
                .map(s -> IntStream.range(0, idle.length).anyMatch(w -> (strings.flipWord(s, w) & idle[w]) != 0)
                        ? -1
                        : narrowed.add(letters.narrowed(k -> strings.code(s, k))))
                .toArray();
        double[] values = narrow.expectations(narrowed, progress);
        return Arrays.stream(numbers)
                .mapToDouble(number -> number < 0 ? 0 : values[number])
                .toArray();
    }

    OutcomeSampler sampler() {
        OutcomeSampler active = new SparseSampler(narrow);
        return (basis, random) -> {
            BitSet outcome = letters.widened(BitSet.valueOf(active.measure(letters.narrowed(basis::code), random)));
            IntStream.range(0, letters.qubits())
                    .filter(k -> !letters.contains(k) && basis.letter(k) != Pauli.Z)
                    .forEach(k -> outcome.set(k, random.nextBoolean()));
            return Outcomes.words(outcome, letters.qubits());
        };
    }
}
