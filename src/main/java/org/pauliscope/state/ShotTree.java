package org.pauliscope.state;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;

/**
 * Deals shots out among the outcomes of a state. Its qubits are measured one by one, from the last, and each divides the
 * shots in two by a binomial draw. A branch that gets no shot is never worked out.
 */
final class ShotTree {
    /** The words of a state's bit strings, by their index. */
    @FunctionalInterface
    private interface Words {
        long of(int index, int word);
    }

    /**
     * What is left of the state when all but the first {@code open} qubits have been measured.
     *
     * @param indices for each amplitude, a bit string that has its open bits. They ascend in those bits
     * @param parts the real and the imaginary part of each amplitude, in turn
     */
    private record Branch(int open, BitSet outcome, long shots, int size, int[] indices, double[] parts) {}

    private final Words words;
    private final PauliString basis;
    private final DrawnCounts.Simulation simulation;
    private final int[] indices;
    private final double[] parts;

    private ShotTree(
            Words words,
            int[] ascending,
            IntToDoubleFunction real,
            IntToDoubleFunction imaginary,
            PauliString basis,
            DrawnCounts.Simulation simulation) {
        this.words = words;
        this.basis = basis;
        this.simulation = simulation;
        indices = ascending;
        parts = new double[2 * ascending.length];
        Arrays.setAll(parts, i -> (i % 2 == 0 ? real : imaginary).applyAsDouble(ascending[i / 2]));
    }

    static ShotTree of(SparseState state, PauliString basis, DrawnCounts.Simulation simulation) {
        return new ShotTree(
                (index, word) -> state.support[index],
                IntStream.range(0, state.support.length).toArray(),
                i -> state.real[i],
                i -> state.imaginary.length == 0 ? 0 : state.imaginary[i],
                basis,
                simulation);
    }

    static ShotTree of(Amplitudes state, PauliString basis, DrawnCounts.Simulation simulation) {
        int[] ascending = IntStream.range(0, state.size())
                .boxed()
                .sorted((first, second) -> compare(state::word, first, second, state.qubits()))
                .mapToInt(index -> index)
                .toArray();
        return new ShotTree(state::word, ascending, state::real, state::imaginary, basis, simulation);
    }

    /** Compares two bit strings by their first so many bits, of which the last counts most. */
    private static int compare(Words words, int first, int second, int bits) {
        for (int word = (bits - 1) >> 6; word >= 0; word--) {
            long mask = bits >= 64 * (word + 1) ? -1L : (1L << bits) - 1;
            int order = Long.compareUnsigned(words.of(first, word) & mask, words.of(second, word) & mask);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    void deal(long shots, BiConsumer<BitSet, Long> outcomes) {
        Deque<Branch> waiting = new ArrayDeque<>(
                List.of(new Branch(basis.length(), new BitSet(), shots, indices.length, indices, parts)));
        for (long step = 0; !waiting.isEmpty(); step++) {
            if (step % 64 == 0) {
                simulation.report();
            }
            Branch branch = waiting.pop();
            if (branch.open == 0) {
                outcomes.accept(branch.outcome, branch.shots);
                continue;
            }
            Branch plus = projected(branch, false);
            Branch minus = projected(branch, true);
            double plusWeight = normalise(plus);
            long pluses = simulation.share(branch.shots, plusWeight / (plusWeight + normalise(minus)));
            if (pluses < branch.shots) {
                BitSet outcome = (BitSet) branch.outcome.clone();
                outcome.set(minus.open);
                waiting.push(
                        new Branch(minus.open, outcome, branch.shots - pluses, minus.size, minus.indices, minus.parts));
            }
            if (pluses > 0) {
                waiting.push(new Branch(plus.open, branch.outcome, pluses, plus.size, plus.indices, plus.parts));
            }
        }
    }

    /** The amplitudes for one outcome of the last open qubit, by which the sorted ones fall into two runs. */
    private Branch projected(Branch branch, boolean minus) {
        int qubit = branch.open - 1;
        int split = 0;
        while (split < branch.size && (words.of(branch.indices[split], qubit >> 6) >>> qubit & 1) == 0) {
            split++;
        }
        Pauli letter = basis.letter(qubit);
        int zero = letter == Pauli.Z && minus ? split : 0;
        int one = letter == Pauli.Z && !minus ? branch.size : split;
        int[] merged = new int[split - zero + branch.size - one];
        double[] sums = new double[2 * merged.length];
        double sign = minus ? -1 : 1;
        int size = 0;
        for (; zero < split || one < branch.size; size++) {
            int order = zero == split
                    ? 1
                    : one == branch.size ? -1 : compare(words, branch.indices[zero], branch.indices[one], qubit);
            merged[size] = branch.indices[order <= 0 ? zero : one];
            if (order <= 0) {
                sums[2 * size] = branch.parts[2 * zero];
                sums[2 * size + 1] = branch.parts[2 * zero++ + 1];
            }
            if (order >= 0) {
                double real = branch.parts[2 * one];
                double imaginary = branch.parts[2 * one++ + 1];
                // For Y, the amplitude of |1⟩ is first multiplied by −i.
                sums[2 * size] += sign * (letter == Pauli.Y ? imaginary : real);
                sums[2 * size + 1] += sign * (letter == Pauli.Y ? -real : imaginary);
            }
        }
        return new Branch(qubit, branch.outcome, 0, size, merged, sums);
    }

    /** Returns the weight that it had. Over a thousand qubits, amplitudes would otherwise leave the range of a double. */
    private static double normalise(Branch branch) {
        double weight = 0;
        for (int i = 0; i < 2 * branch.size; i++) {
            weight += branch.parts[i] * branch.parts[i];
        }
        double scale = weight == 0 ? 0 : 1 / Math.sqrt(weight);
        for (int i = 0; i < 2 * branch.size; i++) {
            branch.parts[i] *= scale;
        }
        return weight;
    }
}
