package org.pauliscope.state;

/** The lowest eigenpair of a growing symmetric tridiagonal matrix, in time linear in its size. */
final class Tridiagonal {
    record Eigenpair(double value, double[] vector) {}

    private Tridiagonal() {}

    /** Eigenvalues must lie within ±{@code scale}; {@code offDiagonal[i]} joins rows i and i + 1 and is positive. */
    static Eigenpair lowest(double[] diagonal, double[] offDiagonal, int size, double scale) {
        double[] pivots = new double[size];
        double below = -2 * scale;
        double above = 2 * scale;
        for (int i = 0; i < 54; i++) {
            double middle = (below + above) / 2;
            if (factorise(diagonal, offDiagonal, middle, pivots)) {
                below = middle;
            } else {
                above = middle;
            }
        }
        // Just below the eigenvalue the shifted matrix is positive definite, so inverse iteration needs no pivoting.
        factorise(diagonal, offDiagonal, below - 1e-15 * scale, pivots);
        double[] vector = new double[size];
        for (int i = 0; i < size; i++) {
            vector[i] = i % 2 == 0 ? 1 : -1;
        }
        for (int round = 0; round < 3; round++) {
            for (int i = 1; i < size; i++) {
                vector[i] -= offDiagonal[i - 1] / pivots[i - 1] * vector[i - 1];
            }
            for (int i = size - 1; i >= 0; i--) {
                vector[i] = (vector[i] - (i + 1 < size ? offDiagonal[i] * vector[i + 1] : 0)) / pivots[i];
            }
            Lanczos.normalise(vector);
        }
        return new Eigenpair(below, vector);
    }

    /** Fills in the pivots of the shifted matrix, and says whether it is positive definite. */
    private static boolean factorise(double[] diagonal, double[] offDiagonal, double shift, double[] pivots) {
        for (int i = 0; i < pivots.length; i++) {
            pivots[i] = diagonal[i] - shift - (i > 0 ? offDiagonal[i - 1] / pivots[i - 1] * offDiagonal[i - 1] : 0);
            if (pivots[i] <= 0) {
                return false;
            }
        }
        return true;
    }
}
