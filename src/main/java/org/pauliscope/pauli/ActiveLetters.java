package org.pauliscope.pauli;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The letters that some term acts on. The others are idle, as when an operator is padded to the width of a device. */
@API(status = INTERNAL)
public final class ActiveLetters {
    private final int qubits;
    private final BitSet active;
    private final int[] letters;

    private ActiveLetters(int qubits, BitSet active) {
        this.qubits = qubits;
        this.active = active;
        letters = active.stream().toArray();
    }

    public static ActiveLetters all(int qubits) {
        BitSet all = new BitSet();
        all.set(0, qubits);
        return new ActiveLetters(qubits, all);
    }

    /** A molecule's qubits all hold its electrons, so none of them is idle. */
    public static ActiveLetters of(Hamiltonian hamiltonian) {
        long[] words = new long[PauliString.wordsFor(hamiltonian.qubits())];
        for (Term term : hamiltonian.terms()) {
            for (int w = 0; w < words.length; w++) {
                words[w] |= term.string().flipWord(w) | term.string().phaseWord(w);
            }
        }
        return hamiltonian.terms().isEmpty() || hamiltonian.molecule() != null
                ? all(hamiltonian.qubits())
                : new ActiveLetters(hamiltonian.qubits(), BitSet.valueOf(words));
    }

    /** With the idle ones. */
    public int qubits() {
        return qubits;
    }

    public int count() {
        return letters.length;
    }

    public boolean anyIdle() {
        return letters.length < qubits;
    }

    public boolean contains(int letter) {
        return active.get(letter);
    }

    public IntStream stream() {
        return Arrays.stream(letters);
    }

    public Hamiltonian narrowed(Hamiltonian wide) {
        return !anyIdle()
                ? wide
                : new Hamiltonian(
                        count(),
                        wide.constant(),
                        wide.terms().stream()
                                .map(term -> new Term(narrowed(term.string()::code), term.coefficient()))
                                .toList(),
                        wide.sector());
    }

    /** The active letters of a wide string, which is given by its codes. */
    public PauliString narrowed(IntUnaryOperator codeAt) {
        return PauliString.of(count(), k -> codeAt.applyAsInt(letters[k]));
    }

    public BitSet narrowed(BitSet wide) {
        BitSet narrow = new BitSet();
        for (int k = 0; k < letters.length; k++) {
            narrow.set(k, wide.get(letters[k]));
        }
        return narrow;
    }

    /** With 0 on every idle letter. */
    public BitSet widened(BitSet narrow) {
        BitSet wide = new BitSet();
        narrow.stream().forEach(k -> wide.set(letters[k]));
        return wide;
    }

    /** With Z on every idle letter. */
    public PauliString widened(PauliString narrow) {
        return PauliString.of(
                qubits, k -> contains(k) ? narrow.code(Arrays.binarySearch(letters, k)) : Pauli.Z.ordinal());
    }
}
