package org.pauliscope.split;

import java.util.Arrays;

/**
 * Cholesky's factor L of a lower triangle that is stored row by row. A search takes some 40,000 of them, and working on
 * four rows at once makes it several times as quick as a general library's.
 */
final class Cholesky {
    /** The most rows that can be inverted. */
    static final int LARGEST = 320;

    /** Rows of their own, which the compiler can work on several entries at a time. */
    private static final ThreadLocal<double[][]> ROWS = ThreadLocal.withInitial(() -> new double[2 * LARGEST][LARGEST]);

    private Cholesky() {}

    /** Replaces the triangle by L. Returns false if it is not positive definite. */
    static boolean factor(double[] triangle, int size) {
        for (int first = 0; first < size; first += 4) {
            boolean four = first + 4 <= size;
            if (four) {
                leftOfFourRows(triangle, first);
            }
            for (int i = first; i < Math.min(size, first + 4); i++) {
                int row = start(i);
                for (int j = four ? first : 0; j < i; j++) {
                    triangle[row + j] = rest(triangle, row, j) / triangle[start(j) + j];
                }
                double square = rest(triangle, row, i);
                if (!(square > 0)) {
                    return false;
                }
                triangle[row + i] = Math.sqrt(square);
            }
        }
        return true;
    }

    static int start(int row) {
        return row * (row + 1) / 2;
    }

    private static double rest(double[] triangle, int row, int column) {
        int other = start(column);
        double rest = triangle[row + column];
        for (int k = 0; k < column; k++) {
            rest -= triangle[row + k] * triangle[other + k];
        }
        return rest;
    }

    /** The columns before {@code first}, two at a time. The eight sums do not wait for each other. */
    private static void leftOfFourRows(double[] l, int first) {
        int a = start(first);
        int b = start(first + 1);
        int c = start(first + 2);
        int d = start(first + 3);
        for (int j = 0; j < first; j += 2) {
            int u = start(j);
            int v = start(j + 1);
            double au = l[a + j];
            double bu = l[b + j];
            double cu = l[c + j];
            double du = l[d + j];
            double av = l[a + j + 1];
            double bv = l[b + j + 1];
            double cv = l[c + j + 1];
            double dv = l[d + j + 1];
            for (int k = 0; k < j; k++) {
                au -= l[a + k] * l[u + k];
                bu -= l[b + k] * l[u + k];
                cu -= l[c + k] * l[u + k];
                du -= l[d + k] * l[u + k];
                av -= l[a + k] * l[v + k];
                bv -= l[b + k] * l[v + k];
                cv -= l[c + k] * l[v + k];
                dv -= l[d + k] * l[v + k];
            }
            finishTwo(l, a, j, au, av);
            finishTwo(l, b, j, bu, bv);
            finishTwo(l, c, j, cu, cv);
            finishTwo(l, d, j, du, dv);
        }
    }

    private static void finishTwo(double[] l, int row, int j, double first, double second) {
        int next = start(j + 1);
        l[row + j] = first / l[start(j) + j];
        l[row + j + 1] = (second - l[row + j] * l[next + j]) / l[next + j + 1];
    }

    /** Replaces the vector by L⁻¹ times it. */
    static void solveLower(double[] factor, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            int row = start(i);
            double rest = vector[i];
            for (int k = 0; k < i; k++) {
                rest -= factor[row + k] * vector[k];
            }
            vector[i] = rest / factor[row + i];
        }
    }

    /** Replaces the vector by L⁻ᵀ times it. */
    static void solveUpper(double[] factor, double[] vector) {
        for (int i = vector.length - 1; i >= 0; i--) {
            int row = start(i);
            vector[i] /= factor[row + i];
            for (int k = 0; k < i; k++) {
                vector[k] -= factor[row + k] * vector[i];
            }
        }
    }

    /** The lower triangle of (L Lᵀ)⁻¹, which is the sum of the outer products of the rows of L⁻¹. */
    static double[] inverse(double[] factor, int size) {
        double[][] rows = ROWS.get();
        for (int i = 0; i < size; i++) {
            double[] row = rows[i];
            Arrays.fill(row, 0, i, 0);
            Arrays.fill(rows[LARGEST + i], 0, i + 1, 0);
            row[i] = 1 / factor[start(i) + i];
            for (int k = 0; k < i; k++) {
                addTo(row, -factor[start(i) + k] * row[i], rows[k], k + 1);
            }

            for (int j = 0; j <= i; j++) {
                addTo(rows[LARGEST + j], row[j], row, j + 1);
            }
        }
        double[] inverse = new double[start(size)];
        for (int i = 0; i < size; i++) {
            System.arraycopy(rows[LARGEST + i], 0, inverse, start(i), i + 1);
        }
        return inverse;
    }

    private static void addTo(double[] sum, double multiple, double[] row, int length) {
        if (multiple != 0) {
            for (int k = 0; k < length; k++) {
                sum[k] += multiple * row[k];
            }
        }
    }
}
