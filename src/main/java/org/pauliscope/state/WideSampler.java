package org.pauliscope.state;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;

/**
 * Measures a state with few amplitudes by Bravyi, Gosset and Liu's gate-by-gate method (2022): draw a basis state, then
 * rotate one qubit at a time and draw that bit again. A shot costs the rotated qubits times the amplitudes.
 */
final class WideSampler implements OutcomeSampler {
    private final Amplitudes state;
    private final int words;
    private final double[] cumulative;

    WideSampler(Amplitudes state) {
        this.state = state;
        words = PauliString.wordsFor(state.qubits());
        cumulative =
                IntStream.range(0, state.size()).mapToDouble(state::probability).toArray();
        SparseSampler.accumulate(cumulative);
    }

    @Override
    public long[] measure(PauliString basis, RandomGenerator random) {
        int drawn = SparseSampler.draw(cumulative, random);
        long[] outcome = new long[words];
        Arrays.setAll(outcome, w -> state.word(drawn, w));
        int[] alive = IntStream.range(0, state.size())
                .filter(i -> agreeOnZ(i, drawn, basis))
                .toArray();
        // For each: on how many of the qubits yet to be rotated it differs from the outcome, and its phase so far.
        int[] differing = Arrays.stream(alive)
                .map(i -> IntStream.range(0, words)
                        .map(w -> Long.bitCount(state.word(i, w) ^ outcome[w]))
                        .sum())
                .toArray();
        int[] turns = new int[alive.length];
        for (int k = 0; k < basis.length(); k++) {
            if (basis.letter(k) != Pauli.Z) {
                long bit = 1L << k;
                double[] sums = new double[4];
                for (int j = 0; j < alive.length; j++) {
                    long own = state.word(alive[j], k >> 6) & bit;
                    differing[j] -= own == (outcome[k >> 6] & bit) ? 0 : 1;
                    turns[j] += own != 0 && basis.letter(k) == Pauli.Y ? 3 : 0;
                    if (differing[j] == 0) {
                        addTurned(sums, own == 0 ? 0 : 2, alive[j], turns[j]);
                    }
                }
                double plus = Math.pow(sums[0] + sums[2], 2) + Math.pow(sums[1] + sums[3], 2);
                double minus = Math.pow(sums[0] - sums[2], 2) + Math.pow(sums[1] - sums[3], 2);
                boolean one = random.nextDouble() * (plus + minus) >= plus;
                outcome[k >> 6] = one ? outcome[k >> 6] | bit : outcome[k >> 6] & ~bit;
                for (int j = 0; one && j < alive.length; j++) {
                    turns[j] += (state.word(alive[j], k >> 6) & bit) == 0 ? 0 : 2;
                }
            }
        }
        return outcome;
    }

    private boolean agreeOnZ(int first, int second, PauliString basis) {
        for (int w = 0; w < words; w++) {
            if (((state.word(first, w) ^ state.word(second, w)) & ~basis.flipWord(w)) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Adds i^turns times an amplitude. */
    private void addTurned(double[] sums, int at, int index, int turns) {
        double sign = (turns & 2) == 0 ? 1 : -1;
        sums[at] += sign * (turns % 2 == 0 ? state.real(index) : -state.imaginary(index));
        sums[at + 1] += sign * (turns % 2 == 0 ? state.imaginary(index) : state.real(index));
    }
}
