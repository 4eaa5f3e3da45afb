package org.pauliscope.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;

/** A Hamiltonian's matrix elements between basis states on any number of qubits. Terms are grouped by what they flip. */
final class Couplings {
    /** A sum this much smaller than its parts is an exact cancellation. */
    private static final double CANCELLED = 1e-10;

    private static final double[] NONE = {};

    final int words;

    /** The distinct flip masks other than 0. */
    final List<long[]> flips = new ArrayList<>();

    private final List<List<Term>> groups = new ArrayList<>();
    private final List<Term> diagonal;
    private final @Nullable ElectronSector sector;

    Couplings(Hamiltonian hamiltonian) {
        words = PauliString.wordsFor(hamiltonian.qubits());
        sector = hamiltonian.sector();
        List<Term> terms = hamiltonian.terms();
        diagonal = terms.stream().filter(term -> term.string().isDiagonal()).toList();
        MaskIndex masks = new MaskIndex(
                words, terms.size(), (t, w) -> terms.get(t).string().flipWord(w));
        for (int first : masks.firsts()) {
            if (!terms.get(first).string().isDiagonal()) {
                flips.add(IntStream.range(0, words)
                        .mapToLong(terms.get(first).string()::flipWord)
                        .toArray());
                groups.add(IntStream.iterate(first, t -> t >= 0, masks::nextAlike)
                        .mapToObj(terms::get)
                        .toList());
            }
        }
    }

    static long[] flipped(long[] state, long[] mask) {
        long[] result = state.clone();
        Arrays.setAll(result, w -> state[w] ^ mask[w]);
        return result;
    }

    /** Whether the state has the electrons that the input asks for, if it asks. */
    boolean allows(long[] state) {
        return sector == null || sector.holds(BitSet.valueOf(state));
    }

    /** ⟨state|H|state⟩, without the constant. */
    double energy(long[] state) {
        double energy = 0;
        for (Term term : diagonal) {
            energy += sign(term.string(), state) * term.coefficient();
        }
        return energy;
    }

    /** ⟨state ⊕ flip|H|state⟩, as its real and imaginary part, or nothing where it is 0. */
    double[] element(int flip, long[] state) {
        double[] element = new double[2];
        double size = 0;
        for (Term term : groups.get(flip)) {
            int ys = 0;
            for (int w = 0; w < words; w++) {
                ys += Long.bitCount(term.string().flipWord(w) & term.string().phaseWord(w));
            }
            element[ys & 1] += (1 - (ys & 2)) * sign(term.string(), state) * term.coefficient();
            size += Math.abs(term.coefficient());
        }
        return Math.abs(element[0]) + Math.abs(element[1]) <= CANCELLED * size ? NONE : element;
    }

    boolean agreeOnEveryTerm(long[] first, long[] second) {
        return diagonal.stream().allMatch(term -> sign(term.string(), first) == sign(term.string(), second));
    }

    /** The steps that {@link #energy} takes. */
    long energyWork() {
        return (long) words * (diagonal.size() + 1);
    }

    private int sign(PauliString string, long[] state) {
        long overlap = 0;
        for (int w = 0; w < words; w++) {
            overlap ^= string.phaseWord(w) & state[w];
        }
        return Bits.sign(overlap);
    }
}
