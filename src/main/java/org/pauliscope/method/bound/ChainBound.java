package org.pauliscope.method.bound;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/** An upper bound on the weight that one basis covers: exact for short terms by dynamic programming, plus all of the others. */
@API(status = INTERNAL)
public final class ChainBound {
    private static final int LONGEST_SPAN = 6;

    private ChainBound() {}

    /** Whether every term is short, which makes the bound exact. */
    public static boolean suits(Hamiltonian hamiltonian) {
        return hamiltonian.terms().stream().map(term -> term.string().support()).allMatch(ChainBound::isShort);
    }

    private static boolean isShort(int[] support) {
        return support[support.length - 1] - support[0] < LONGEST_SPAN;
    }

    public static double most(Hamiltonian hamiltonian, double[] weights, Progress progress) {
        return of(hamiltonian, weights, progress).most();
    }

    static BestBasis.Found of(Hamiltonian hamiltonian, double[] weights, Progress progress) {
        List<List<Integer>> endingAt = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(hamiltonian.qubits())
                .toList();
        double others = 0;
        for (int t = 0; t < weights.length; t++) {
            int[] support = hamiltonian.terms().get(t).string().support();
            if (isShort(support)) {
                endingAt.get(support[support.length - 1]).add(t);
            } else {
                others += weights[t];
            }
        }
        // A window is the latest letters in base 3, with the newest as its last digit.
        int windows = (int) Math.round(Math.pow(3, LONGEST_SPAN - 1.0));
        double[] best = new double[windows];
        for (int k = 0; k < hamiltonian.qubits(); k++) {
            progress.report("Proving the floor", -1);
            double[] next = new double[windows];
            for (int window = 0; window < 3 * windows; window++) {
                double total = best[window / 3];
                for (int t : endingAt.get(k)) {
                    total += fits(hamiltonian.terms().get(t).string(), k, window) ? weights[t] : 0;
                }
                next[window % windows] = Math.max(next[window % windows], total);
            }
            best = next;
        }
        return new BestBasis.Found(Arrays.stream(best).max().orElse(0) + others, others == 0, new int[0]);
    }

    private static boolean fits(PauliString term, int last, int window) {
        for (int k = last, rest = window; k >= 0 && k > last - LONGEST_SPAN; k--, rest /= 3) {
            if (term.code(k) != 0 && term.code(k) != 1 + rest % 3) {
                return false;
            }
        }
        return true;
    }
}
