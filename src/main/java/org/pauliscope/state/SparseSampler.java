package org.pauliscope.state;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.pauliscope.pauli.PauliString;

/**
 * Measures a sparse state. The Z qubits are read first, all at once, which leaves few amplitudes; the others then
 * collapse one by one. A basis that keeps coming back gets a table of all its outcomes' probabilities.
 */
final class SparseSampler implements OutcomeSampler {
    private static final int TABLE_ENTRIES = 1 << 23;
    private static final int WATCHED_BASES = 4096;

    private static final class Usage {
        long work;
        double[] cumulative = new double[0];
    }

    private final SparseState state;
    private final double[] cumulative;
    private final Map<PauliString, Usage> usages = new HashMap<>();
    private int tableEntries;
    private long work;

    /** The amplitudes that are left, sorted by basis state. */
    private int[] states;

    private int[] mergedStates;
    private final double[] amplitudes;

    /** For each merged state, the real and imaginary part on outcome 0 and then on outcome 1. */
    private final double[] branches;

    private int size;

    SparseSampler(SparseState state) {
        this.state = state;
        int count = state.support.length;
        cumulative = new double[count];
        for (int i = 0; i < count; i++) {
            cumulative[i] = state.real[i] * state.real[i] + imaginary(i) * imaginary(i);
        }
        accumulate(cumulative);
        states = new int[count];
        mergedStates = new int[count];
        amplitudes = new double[2 * count];
        branches = new double[4 * count];
    }

    @Override
    public long[] measure(PauliString basis, RandomGenerator random) {
        int rotated = (int) basis.flipWord(0);
        int ys = rotated & (int) basis.phaseWord(0);
        Usage usage = usages.size() < WATCHED_BASES
                ? usages.computeIfAbsent(basis, unused -> new Usage())
                : usages.get(basis);
        if (usage != null && usage.cumulative.length > 0) {
            return new long[] {draw(usage.cumulative, random)};
        }
        work = 0;
        int outcome = state.support[draw(cumulative, random)] & ~rotated;
        if (rotated != 0) {
            keepMatching(outcome, ~rotated);
        }
        for (int rest = rotated; rest != 0; rest ^= Integer.highestOneBit(rest)) {
            int bit = Integer.highestOneBit(rest);
            outcome |= collapse(bit, (ys & bit) != 0, random) * bit;
        }
        if (usage != null) {
            usage.work += work;
            if (usage.work > (long) state.qubits << state.qubits
                    && tableEntries + (1L << state.qubits) <= TABLE_ENTRIES) {
                usage.cumulative = table(rotated, ys);
                tableEntries += usage.cumulative.length;
            }
        }
        return new long[] {outcome};
    }

    private void keepMatching(int bits, int mask) {
        int[] support = state.support;
        size = 0;
        for (int i = 0; i < support.length; i++) {
            if ((support[i] & mask) == bits) {
                states[size] = support[i] & ~mask;
                amplitudes[2 * size] = state.real[i];
                amplitudes[2 * size++ + 1] = imaginary(i);
            }
        }
        work += support.length;
    }

    /** Measures the highest remaining qubit, by which the sorted states fall into two runs. */
    private int collapse(int bit, boolean inY, RandomGenerator random) {
        int split = 0;
        while (split < size && states[split] < bit) {
            split++;
        }
        int low = 0;
        int high = split;
        int merged = 0;
        double plus = 0;
        double minus = 0;
        while (low < split || high < size) {
            int lowState = low < split ? states[low] : Integer.MAX_VALUE;
            int highState = high < size ? states[high] ^ bit : Integer.MAX_VALUE;
            double lowReal = 0;
            double lowImaginary = 0;
            double highReal = 0;
            double highImaginary = 0;
            if (lowState <= highState) {
                lowReal = amplitudes[2 * low];
                lowImaginary = amplitudes[2 * low++ + 1];
            }
            if (highState <= lowState) {
                // For Y, the amplitude of |1⟩ is first multiplied by −i.
                highReal = inY ? amplitudes[2 * high + 1] : amplitudes[2 * high];
                highImaginary = inY ? -amplitudes[2 * high] : amplitudes[2 * high + 1];
                high++;
            }
            int at = 4 * merged;
            mergedStates[merged++] = Math.min(lowState, highState);
            branches[at] = lowReal + highReal;
            branches[at + 1] = lowImaginary + highImaginary;
            branches[at + 2] = lowReal - highReal;
            branches[at + 3] = lowImaginary - highImaginary;
            plus += branches[at] * branches[at] + branches[at + 1] * branches[at + 1];
            minus += branches[at + 2] * branches[at + 2] + branches[at + 3] * branches[at + 3];
        }
        int outcome = random.nextDouble() * (plus + minus) < plus ? 0 : 1;
        for (int i = 0; i < merged; i++) {
            amplitudes[2 * i] = branches[4 * i + 2 * outcome];
            amplitudes[2 * i + 1] = branches[4 * i + 2 * outcome + 1];
        }
        int[] spare = states;
        states = mergedStates;
        mergedStates = spare;
        size = merged;
        work += 8L * merged;
        return outcome;
    }

    private double[] table(int rotated, int ys) {
        double[] real = new double[1 << state.qubits];
        double[] imaginary = new double[real.length];
        for (int i = 0; i < state.support.length; i++) {
            int turns = Integer.bitCount(state.support[i] & ys);
            double sign = (turns & 2) == 0 ? 1 : -1;
            real[state.support[i]] = sign * (turns % 2 == 0 ? state.real[i] : imaginary(i));
            imaginary[state.support[i]] = sign * (turns % 2 == 0 ? imaginary(i) : -state.real[i]);
        }
        Bits.walshHadamard(real, rotated);
        Bits.walshHadamard(imaginary, rotated);
        Arrays.setAll(real, b -> real[b] * real[b] + imaginary[b] * imaginary[b]);
        accumulate(real);
        return real;
    }

    private double imaginary(int index) {
        return state.imaginary.length == 0 ? 0 : state.imaginary[index];
    }

    static void accumulate(double[] values) {
        for (int i = 1; i < values.length; i++) {
            values[i] += values[i - 1];
        }
    }

    static int draw(double[] cumulative, RandomGenerator random) {
        double point = random.nextDouble(cumulative[cumulative.length - 1]);
        int low = 0;
        int high = cumulative.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] > point) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
