package org.pauliscope.format.internal.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pauliscope.format.internal.text.Dialect;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.internal.text.Labels;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Summand;
import org.pauliscope.state.Bits;
import org.pauliscope.task.Note;

/** A Hermitian matrix, decomposed into Pauli strings. The highest bit of an index belongs to the leftmost letter. */
public final class OperatorMatrix {
    /** Entries that should be equal may differ by this share of the largest, as after numpy has printed them. */
    private static final double AGREEMENT = 1e-8;

    /** A coefficient this far below the largest entry is what rounding leaves of a zero. */
    private static final double ROUNDING = 1e-14;

    private final ParseContext parse;
    private final int at;
    private final int size;
    private final double[][] real;
    private final double[][] imaginary;
    private double largest;

    public OperatorMatrix(ParseContext parse, int at, int rows, int columns) {
        if (rows != columns || rows < 2 || Integer.bitCount(rows) != 1) {
            throw parse.unreadable(
                    at,
                    "This matrix is " + rows + " by " + columns
                            + ", but that of an operator on qubits is square, and its size is a power of two.");
        }
        if (rows > Limits.MATRIX_ROWS) {
            throw parse.fault(
                    at,
                    "The matrix is past the limit of " + Limits.grouped(Limits.MATRIX_ROWS)
                            + " rows. Save its terms instead: in Qiskit, SparsePauliOp.from_operator(matrix).to_list().");
        }
        this.parse = parse;
        this.at = at;
        size = rows;
        real = new double[size][size];
        imaginary = new double[size][size];
    }

    public void requireRowLength(int rowAt, int entries) {
        if (entries != size) {
            throw parse.fault(
                    rowAt, "This row of the matrix has " + entries + " entries, but the first has " + size + ".");
        }
    }

    public void set(int row, int column, double realPart, double imaginaryPart) {
        double magnitude = Math.abs(realPart) + Math.abs(imaginaryPart);
        if (!(magnitude <= Limits.COEFFICIENT)) {
            throw parse.fault(
                    at, "The entry " + place(row, column) + " is not a finite number of at most 1e100 in size.");
        }
        real[row][column] = realPart;
        imaginary[row][column] = imaginaryPart;
        largest = Math.max(largest, magnitude);
    }

    private static String place(int row, int column) {
        return "[" + row + ", " + column + "]";
    }

    public boolean isHermitian() {
        return firstUnlikeItsMirror().isEmpty();
    }

    private OptionalInt firstUnlikeItsMirror() {
        return IntStream.range(0, size * size)
                .filter(i -> Math.abs(real[i / size][i % size] - real[i % size][i / size])
                                + Math.abs(imaginary[i / size][i % size] + imaginary[i % size][i / size])
                        > AGREEMENT * largest)
                .findFirst();
    }

    public List<Summand> terms() {
        firstUnlikeItsMirror().ifPresent(i -> {
            throw parse.fault(
                    at,
                    "The matrix is not Hermitian: the entry " + place(i / size, i % size)
                            + " is not the complex conjugate of " + place(i % size, i / size)
                            + ". Rows and columns count from 0.");
        });
        int qubits = Integer.numberOfTrailingZeros(size);
        parse.saw(Dialect.MATRIX);
        // Asking marks the choice as used, so that "matrix" is not reported as having no effect.
        parse.doubts.chosen(Interpretation.MATRIX);
        if (size > 2 && IntStream.range(0, size).allMatch(i -> real[i][i] == 0)) {
            parse.note(Note.doubt("The matrix was read as an operator on " + qubits
                    + " qubits. Its diagonal is 0, so it could also hold the couplings of " + size
                    + " spins. For that, write their terms, such as 0.5 Z0 Z1."));
        }
        List<Summand> sum = new ArrayList<>();
        for (int flips = 0; flips < size; flips++) {
            addTermsThatFlip(flips, qubits, sum);
        }
        if (sum.isEmpty()) {
            throw parse.fault(at, "The operator is zero.");
        }
        return sum;
    }

    /** The strings with X or Y on these qubits share their entries, so one transform gives all their traces. */
    private void addTermsThatFlip(int flips, int qubits, List<Summand> sum) {
        double[] realTraces = traces(real, flips);
        double[] imaginaryTraces = traces(imaginary, flips);
        for (int phases = 0; phases < size; phases++) {
            parse.source.reached(at);
            // Each Y brings a factor i.
            int ys = Integer.bitCount(flips & phases);
            double coefficient =
                    (ys % 2 == 0 ? realTraces[phases] : -imaginaryTraces[phases]) * (ys % 4 < 2 ? 1 : -1) / size;
            if (Math.abs(coefficient) > ROUNDING * largest) {
                int zs = phases;
                Summand term = parse.label(
                        at,
                        qubits,
                        k -> Labels.codeOf(
                                "IXZY".charAt((flips >> (qubits - 1 - k) & 1) + 2 * (zs >> (qubits - 1 - k) & 1))));
                term.scale(coefficient, 0);
                parse.countTerms(at, 1);
                sum.add(term);
            }
        }
    }

    private double[] traces(double[][] entries, int flips) {
        double[] values = new double[size];
        Arrays.setAll(values, row -> entries[row][row ^ flips]);
        Bits.walshHadamard(values);
        return values;
    }
}
