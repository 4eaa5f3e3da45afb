package org.pauliscope.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;

/** A Hamiltonian's terms grouped by flip mask: each group gives one matrix element in each row. */
final class FlipGroups {
    /** A sum this much smaller than its parts is an exact cancellation, which is what splits a matrix into blocks. */
    private static final double CANCELLED = 1e-10;

    final int[] flips;
    final boolean complex;

    /** Group g's real terms start at start[2g], and those with an odd number of Ys at start[2g + 1]. */
    private final int[] start;

    private final int[] phases;
    private final double[] coefficients;
    private final double[] noise;

    FlipGroups(Hamiltonian hamiltonian) {
        Map<Integer, List<Term>> groups = new TreeMap<>();
        for (Term term : hamiltonian.terms()) {
            groups.computeIfAbsent((int) term.string().flipWord(0), unused -> new ArrayList<>())
                    .add(term);
        }
        flips = groups.keySet().stream().mapToInt(Integer::intValue).toArray();
        start = new int[2 * flips.length + 1];
        phases = new int[hamiltonian.terms().size()];
        coefficients = new double[phases.length];
        noise = new double[flips.length];
        int part = 0;
        int next = 0;
        for (List<Term> group : groups.values()) {
            for (int odd = 0; odd < 2; odd++, part++) {
                for (Term term : group) {
                    int ys = yCount(term);
                    if (ys % 2 == odd) {
                        phases[next] = (int) term.string().phaseWord(0);
                        // ⟨b|P|b ⊕ flip⟩ = (−i)^ys (−1)^(b·phase)
                        coefficients[next++] = (ys % 4 == 1 || ys % 4 == 2 ? -1 : 1) * term.coefficient();
                        noise[part / 2] += flips[part / 2] == 0 ? 0 : CANCELLED * Math.abs(term.coefficient());
                    }
                }
                start[part + 1] = next;
            }
        }
        complex = hamiltonian.terms().stream().anyMatch(term -> yCount(term) % 2 == 1);
    }

    private static int yCount(Term term) {
        return Long.bitCount(term.string().flipWord(0) & term.string().phaseWord(0));
    }

    /** The real part of ⟨state|H|state ⊕ flips[group]⟩. */
    double real(int group, int state) {
        return sum(2 * group, state);
    }

    double imaginary(int group, int state) {
        return complex ? sum(2 * group + 1, state) : 0;
    }

    private double sum(int part, int state) {
        double sum = 0;
        for (int t = start[part]; t < start[part + 1]; t++) {
            sum += Bits.signed(coefficients[t], state & phases[t]);
        }
        return Math.abs(sum) <= noise[part / 2] ? 0 : sum;
    }
}
