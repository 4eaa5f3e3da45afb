package org.pauliscope.method.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/** The largest total weight of terms that one basis covers, by branch and bound over the qubits. */
final class BestBasis {
    /** {@code most} is never below the true maximum, and {@code covered} are the terms of the best basis that was found. */
    record Found(double most, boolean exact, int[] covered) {}

    private final double[] weights;
    private final Progress progress;

    /** By depth and term. The qubits that carry the most weight come first, since they prune the most. */
    private final byte[][] codes;

    private final int[][] alive;
    private final int[] lastDepth;
    private final byte[] letters;
    private byte[] bestLetters;
    private double best;
    private double slack;
    private long workLeft;

    BestBasis(Hamiltonian hamiltonian, double[] weights, Progress progress) {
        this.weights = weights;
        this.progress = progress;
        List<PauliString> strings = hamiltonian.strings();
        double[] carried = new double[hamiltonian.qubits()];
        for (int t = 0; t < weights.length; t++) {
            for (int k : strings.get(t).support()) {
                carried[k] += weights[t];
            }
        }
        List<Integer> order = IntStream.range(0, carried.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -carried[k]))
                .toList();
        codes = new byte[carried.length][weights.length];
        lastDepth = new int[weights.length];
        for (int depth = 0; depth < codes.length; depth++) {
            for (int t = 0; t < weights.length; t++) {
                codes[depth][t] = (byte) strings.get(t).code(order.get(depth));
                lastDepth[t] = codes[depth][t] == 0 ? lastDepth[t] : depth;
            }
        }
        alive = new int[codes.length + 1][weights.length];
        Arrays.setAll(alive[0], t -> t);
        letters = new byte[codes.length];
        bestLetters = letters.clone();
    }

    /** When the work runs out it tries again, ruling out only bases that are better by ever larger factors. */
    Found find(long work) {
        for (slack = 1; ; slack = slack == 1 ? 1.25 : slack * slack) {
            workLeft = work;
            descend(0, weights.length, 0);
            if (workLeft >= 0) {
                return new Found(
                        Math.min(best * slack, Arrays.stream(weights).sum()),
                        slack == 1,
                        IntStream.range(0, weights.length)
                                .filter(t -> IntStream.range(0, codes.length)
                                        .allMatch(
                                                depth -> codes[depth][t] == 0 || codes[depth][t] == bestLetters[depth]))
                                .toArray());
            }
        }
    }

    /** {@code banked} is the weight of the terms that are covered already. */
    private void descend(int depth, int count, double banked) {
        if (count == 0) {
            if (banked > best) {
                best = banked;
                bestLetters = letters.clone();
            }
            return;
        }
        workLeft -= count;
        if (depth < 8) {
            progress.report("Proving the floor", -1);
        }
        byte[] here = codes[depth];
        int[] terms = alive[depth];
        double[] byLetter = new double[4];
        for (int i = 0; i < count; i++) {
            byLetter[here[terms[i]]] += weights[terms[i]];
        }
        for (int tried = 0; tried < 3 && workLeft >= 0; tried++) {
            int letter =
                    byLetter[1] >= byLetter[2] && byLetter[1] >= byLetter[3] ? 1 : byLetter[2] >= byLetter[3] ? 2 : 3;
            // A letter that no term wants is no better than the first.
            if (banked + byLetter[0] + byLetter[letter] <= best * slack || (tried > 0 && byLetter[letter] == 0)) {
                return;
            }
            byLetter[letter] = -1;
            letters[depth] = (byte) letter;
            int kept = 0;
            double gained = 0;
            for (int i = 0; i < count; i++) {
                int t = terms[i];
                if (here[t] == letter && lastDepth[t] == depth) {
                    gained += weights[t];
                } else if (here[t] == 0 || here[t] == letter) {
                    alive[depth + 1][kept++] = t;
                }
            }
            descend(depth + 1, kept, banked + gained);
        }
    }
}
