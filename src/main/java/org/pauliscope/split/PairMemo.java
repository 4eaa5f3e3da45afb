package org.pauliscope.split;

import java.lang.ref.SoftReference;

/**
 * Remembers a number for pairs of places, since a search meets the same pair in thousands of bases. It gives way when
 * memory is short, which costs time and changes no result. Threads share it without a lock: at worst two of them work out
 * the same number, and a 64-bit machine stores it whole.
 */
final class PairMemo {
    @FunctionalInterface
    interface Source {
        double of(int later, int earlier);
    }

    private static final int MOST_ROWS = 8000;

    private final Source source;
    private final int rows;
    /** A new array's zeros mean unknown, so a true zero is kept as −0. */
    private SoftReference<double[]> triangle = new SoftReference<>(null);

    PairMemo(int places, Source source) {
        this.source = source;
        // An eighth of the heap, at 8 bytes for each pair.
        rows = (int) Math.min(
                Math.min(places, MOST_ROWS), Math.sqrt(Runtime.getRuntime().maxMemory() / 32.0));
    }

    private synchronized double[] triangle() {
        double[] known = triangle.get();
        if (known == null) {
            known = new double[Cholesky.start(rows)];
            triangle = new SoftReference<>(known);
        }
        return known;
    }

    /** Writes the lower triangle, row by row, among these ascending places. */
    void fill(int[] places, double[] entries) {
        double[] known = triangle();
        for (int i = 0; i < places.length; i++) {
            if (places[i] >= rows || !recall(known, places, i, entries)) {
                learn(known, places, i, entries);
            }
        }
    }

    /** Returns whether the whole row was known. */
    private static boolean recall(double[] known, int[] places, int i, double[] entries) {
        int from = Cholesky.start(places[i]);
        int to = Cholesky.start(i);
        boolean whole = true;
        for (int j = 0; j <= i; j++) {
            double entry = known[from + places[j]];
            entries[to + j] = entry;
            whole &= Double.doubleToRawLongBits(entry) != 0;
        }
        return whole;
    }

    private void learn(double[] known, int[] places, int i, double[] entries) {
        int to = Cholesky.start(i);
        boolean kept = places[i] < rows;
        for (int j = 0; j <= i; j++) {
            if (!kept || Double.doubleToRawLongBits(entries[to + j]) == 0) {
                double value = source.of(places[i], places[j]);
                entries[to + j] = value == 0 ? -0.0 : value;
                if (kept) {
                    known[Cholesky.start(places[i]) + places[j]] = entries[to + j];
                }
            }
        }
    }
}
