package org.pauliscope.state;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** A pure state on few enough qubits to index its basis states by integers, such as the exact ground state. */
final class SparseState implements State {
    private static final double MAX_EXPECTATION_WORK = 3e11;
    private static final int TASKS = 8;
    static final int MOST_QUBITS = 24;

    final int qubits;

    /** The basis states that have an amplitude; bit k belongs to letter k. */
    final int[] support;

    final double[] real;

    /** Empty when the amplitudes are real. */
    final double[] imaginary;

    private final boolean degenerate;
    private final StateChoice choice;
    private final List<Note> notes;

    /** {@code amplitudes} has one entry per state, or two when complex. */
    SparseState(
            StateChoice choice, int qubits, int[] support, double[] amplitudes, boolean degenerate, List<Note> notes) {
        this.choice = choice;
        this.notes = notes;
        this.qubits = qubits;
        this.degenerate = degenerate;
        int stride = amplitudes.length / support.length;
        // Sorted states make the look-ups of a flipped state nearly sequential.
        long[] order = IntStream.range(0, support.length)
                .mapToLong(i -> ((long) support[i] << 32) | i)
                .sorted()
                .toArray();
        this.support = Arrays.stream(order).mapToInt(key -> (int) (key >> 32)).toArray();
        real = Arrays.stream(order)
                .mapToDouble(key -> amplitudes[stride * (int) key])
                .toArray();
        imaginary = stride == 1
                ? new double[0]
                : Arrays.stream(order)
                        .mapToDouble(key -> amplitudes[2 * (int) key + 1])
                        .toArray();
    }

    static SparseState of(StateChoice choice, Amplitudes given) {
        int[] support = IntStream.range(0, given.size())
                .map(i -> (int) given.word(i, 0))
                .toArray();
        boolean complex = IntStream.range(0, given.size()).anyMatch(i -> given.imaginary(i) != 0);
        double[] parts = IntStream.range(0, given.size())
                .boxed()
                .flatMapToDouble(i ->
                        complex ? DoubleStream.of(given.real(i), given.imaginary(i)) : DoubleStream.of(given.real(i)))
                .toArray();
        return new SparseState(choice, given.qubits(), support, parts, false, given.notes());
    }

    @Override
    public StateChoice choice() {
        return choice;
    }

    @Override
    public boolean degenerate() {
        return degenerate;
    }

    @Override
    public List<Note> remarks() {
        return notes;
    }

    @Override
    public double[] expectations(PackedStrings strings, Progress progress) {
        long[] byFlip = new long[strings.size()];
        Arrays.setAll(byFlip, s -> (strings.flipWord(s, 0) << 32) | s);
        Arrays.sort(byFlip);
        int[] groupStart = IntStream.rangeClosed(0, byFlip.length)
                .filter(i -> i == 0 || i == byFlip.length || byFlip[i] >> 32 != byFlip[i - 1] >> 32)
                .toArray();
        int groups = groupStart.length - 1;
        double work = 0;
        for (int g = 0; g < groups; g++) {
            work += Math.min((groupStart[g + 1] - groupStart[g] + 1.0) * support.length, transformCost());
        }
        if (work > MAX_EXPECTATION_WORK) {
            throw new TooLargeException(
                    "The pair expectations on the " + choice.description() + " would take too long.");
        }
        int[] indexOf = new int[1 << qubits];
        Arrays.fill(indexOf, -1);
        for (int i = 0; i < support.length; i++) {
            indexOf[support[i]] = i;
        }
        double[] values = new double[strings.size()];
        IntStream.range(0, TASKS).parallel().forEach(task -> {
            Overlaps overlaps = new Overlaps(indexOf);
            for (int g = task; g < groups; g += TASKS) {
                progress.report("Tabulating expectation values", -1);
                overlaps.evaluate(strings, Arrays.copyOfRange(byFlip, groupStart[g], groupStart[g + 1]), values);
            }
        });
        return values;
    }

    private double transformCost() {
        return (double) qubits * (1 << qubits);
    }

    /** The products ψ*(b ⊕ flip) ψ(b), which all strings with one flip mask share. */
    private final class Overlaps {
        private final int[] indexOf;
        private final int[] states = new int[support.length];
        private final double[][] parts = {new double[support.length], new double[imaginary.length]};
        private int count;

        Overlaps(int[] indexOf) {
            this.indexOf = indexOf;
        }

        void evaluate(PackedStrings strings, long[] group, double[] values) {
            int flip = (int) (group[0] >> 32);
            gather(flip);
            boolean transform = (double) group.length * count > transformCost();
            for (int odd = 0; odd < (imaginary.length == 0 ? 1 : 2); odd++) {
                double[] spectrum = transform ? spectrum(parts[odd]) : parts[odd];
                for (long key : group) {
                    int phase = (int) strings.phaseWord((int) key, 0);
                    int ys = Integer.bitCount(flip & phase);
                    if (ys % 2 == odd) {
                        double sum = transform ? spectrum[phase] : signedSum(parts[odd], phase);
                        // The real part of i^ys × sum, doubled for the half of the pairs that was left out.
                        values[(int) key] = (ys % 4 == 1 || ys % 4 == 2 ? -sum : sum) * (flip == 0 ? 1 : 2);
                    }
                }
            }
        }

        private void gather(int flip) {
            int top = Integer.highestOneBit(flip);
            count = 0;
            for (int i = 0; i < support.length; i++) {
                int j = (support[i] & top) == 0 ? indexOf[support[i] ^ flip] : -1;
                if (j >= 0) {
                    states[count] = support[i];
                    parts[0][count] = real[j] * real[i];
                    if (imaginary.length > 0) {
                        parts[0][count] += imaginary[j] * imaginary[i];
                        parts[1][count] = real[j] * imaginary[i] - imaginary[j] * real[i];
                    }
                    count++;
                }
            }
        }

        private double signedSum(double[] part, int phase) {
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += Bits.signed(part[i], states[i] & phase);
            }
            return sum;
        }

        private double[] spectrum(double[] part) {
            double[] dense = new double[1 << qubits];
            for (int i = 0; i < count; i++) {
                dense[states[i]] = part[i];
            }
            Bits.walshHadamard(dense);
            return dense;
        }
    }
}
