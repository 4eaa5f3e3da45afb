package org.pauliscope.split;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Remembers a number for pairs of places, since a search meets the same pair in thousands of bases. It gives way when
 * memory is short, which costs time and changes no result. Safe to share between threads.
 */
final class PairMemo {
    @FunctionalInterface
    interface Source {
        double of(int later, int earlier);
    }

    /** Stored bits are turned by those of a NaN, so that a new array's zeros mean unknown. */
    private static final long UNKNOWN = Double.doubleToLongBits(Double.NaN);

    private final Source source;
    private final int rows;
    private SoftReference<AtomicLongArray> triangle = new SoftReference<>(null);

    PairMemo(int places, Source source) {
        this.source = source;
        // An eighth of the heap, at 8 bytes for each pair.
        rows = (int)
                Math.min(Math.min(places, 8000), Math.sqrt(Runtime.getRuntime().maxMemory() / 32.0));
    }

    private synchronized AtomicLongArray triangle() {
        AtomicLongArray known = triangle.get();
        if (known == null) {
            known = new AtomicLongArray(rows * (rows + 1) / 2);
            triangle = new SoftReference<>(known);
        }
        return known;
    }

    /** Writes the lower triangle, row by row, among these ascending places. */
    void fill(int[] places, double[] entries) {
        AtomicLongArray known = triangle();
        int at = 0;
        for (int i = 0; i < places.length; i++) {
            int later = places[i];
            int row = later * (later + 1) / 2;
            for (int j = 0; j <= i; j++) {
                long bits = later < rows ? known.getOpaque(row + places[j]) : 0;
                entries[at++] = bits != 0 ? Double.longBitsToDouble(bits ^ UNKNOWN) : learn(known, later, places[j]);
            }
        }
    }

    private double learn(AtomicLongArray known, int later, int earlier) {
        double value = source.of(later, earlier);
        if (later < rows) {
            known.setOpaque(later * (later + 1) / 2 + earlier, Double.doubleToLongBits(value) ^ UNKNOWN);
        }
        return value;
    }
}
