package org.pauliscope.state;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pauliscope.task.Progress;

/**
 * One set of basis states that the Hamiltonian connects, as an operator. Its buffers are reused from block to block.
 * The matrix is stored while it fits, and recomputed on every use otherwise. Complex vectors are interleaved.
 */
final class Block implements Operator {
    static final int UNVISITED = -1;
    static final int EXCLUDED = -2;
    private static final int ROWS_PER_TASK = 2048;

    private final FlipGroups groups;
    private final Progress progress;
    private final int stride;
    private final long storageLimit;

    /** Each basis state's row in its own block. */
    private final int[] rowOf;

    private int[] states = new int[16];
    private final FlipGroups.Row elements;
    private double[] diagonal = new double[16];
    private int[] rowStart = new int[17];
    private int[] columns = new int[64];
    private double[] values;
    private int size;
    private int entries;
    private boolean stored;
    private double lowerBound;

    Block(FlipGroups groups, int[] rowOf, long storageBytes, Progress progress) {
        this.groups = groups;
        this.rowOf = rowOf;
        this.progress = progress;
        elements = groups.new Row();
        stride = groups.complex ? 2 : 1;
        storageLimit = storageBytes / (4 + 8L * stride);
        values = new double[columns.length * stride];
    }

    /** Becomes the block that holds this unvisited state. */
    void explore(int seed) {
        size = 0;
        entries = 0;
        stored = true;
        lowerBound = Double.POSITIVE_INFINITY;
        visit(seed);
        for (int row = 0; row < size; row++) {
            if (row % 1024 == 1023) {
                progress.report(GroundSolver.ACTIVITY, -1);
            }
            int state = states[row];
            double disc = 0;
            diagonal[row] = 0;
            elements.load(state);
            for (int i = 0; i < elements.size; i++) {
                int other = elements.others[i];
                double real = elements.real[i];
                if (rowOf[other] != EXCLUDED) {
                    if (rowOf[other] == UNVISITED) {
                        visit(other);
                    }
                    if (other == state) {
                        diagonal[row] = real;
                    } else {
                        disc += Math.abs(real) + Math.abs(elements.imaginary[i]);
                    }
                    store(rowOf[other], real, elements.imaginary[i]);
                }
            }
            rowStart[row + 1] = entries;
            lowerBound = Math.min(lowerBound, diagonal[row] - disc);
        }
    }

    private void visit(int state) {
        if (size == states.length) {
            states = Arrays.copyOf(states, 2 * size);
            diagonal = Arrays.copyOf(diagonal, 2 * size);
            rowStart = Arrays.copyOf(rowStart, 2 * size + 1);
        }
        rowOf[state] = size;
        states[size++] = state;
    }

    private void store(int column, double real, double imaginary) {
        if (entries == columns.length) {
            stored &= 2L * entries <= storageLimit;
            if (!stored) {
                return;
            }
            columns = Arrays.copyOf(columns, 2 * entries);
            values = Arrays.copyOf(values, 2 * entries * stride);
        }
        columns[entries] = column;
        values[entries * stride] = real;
        if (groups.complex) {
            values[2 * entries + 1] = imaginary;
        }
        entries++;
    }

    int[] states() {
        return Arrays.copyOf(states, size);
    }

    int size() {
        return size;
    }

    @Override
    public int vectorLength() {
        return size * stride;
    }

    /** The diagonal element for an entry of a vector. */
    double diagonal(int entry) {
        return diagonal[entry / stride];
    }

    /** Gershgorin's bound: no eigenvalue lies below it. */
    double lowerBound() {
        return lowerBound;
    }

    @Override
    public void apply(double[] in, double[] out) {
        if (size <= ROWS_PER_TASK) {
            progress.report(GroundSolver.ACTIVITY, -1);
            applyRows(0, size, in, out);
        } else {
            IntStream.range(0, (size + ROWS_PER_TASK - 1) / ROWS_PER_TASK)
                    .parallel()
                    .forEach(task -> {
                        progress.report(GroundSolver.ACTIVITY, -1);
                        applyRows(task * ROWS_PER_TASK, Math.min(size, (task + 1) * ROWS_PER_TASK), in, out);
                    });
        }
    }

    private void applyRows(int from, int to, double[] in, double[] out) {
        if (stored && !groups.complex) {
            for (int row = from; row < to; row++) {
                out[row] = storedRow(rowStart[row], rowStart[row + 1], in);
            }
            return;
        }
        Arrays.fill(out, from * stride, to * stride, 0);
        FlipGroups.Row fresh = stored ? null : groups.new Row();
        for (int row = from; row < to; row++) {
            if (fresh == null) {
                for (int i = rowStart[row]; i < rowStart[row + 1]; i++) {
                    accumulate(values[2 * i], values[2 * i + 1], in, columns[i], out, row);
                }
                continue;
            }
            fresh.load(states[row]);
            for (int i = 0; i < fresh.size; i++) {
                if (rowOf[fresh.others[i]] >= 0) {
                    accumulate(fresh.real[i], fresh.imaginary[i], in, rowOf[fresh.others[i]], out, row);
                }
            }
        }
    }

    /** Two sums, so that one addition need not wait for the last. */
    private double storedRow(int start, int end, double[] in) {
        double even = 0;
        double odd = 0;
        int i = start;
        for (; i + 1 < end; i += 2) {
            even += values[i] * in[columns[i]];
            odd += values[i + 1] * in[columns[i + 1]];
        }
        return even + odd + (i < end ? values[i] * in[columns[i]] : 0);
    }

    private void accumulate(double real, double imaginary, double[] in, int column, double[] out, int row) {
        if (groups.complex) {
            out[2 * row] += real * in[2 * column] - imaginary * in[2 * column + 1];
            out[2 * row + 1] += real * in[2 * column + 1] + imaginary * in[2 * column];
        } else {
            out[row] += real * in[column];
        }
    }
}
