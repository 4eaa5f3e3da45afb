package org.pauliscope.format;

import java.util.Locale;
import org.pauliscope.task.TooLargeException;

/** How much is read. The limits are set with a 512 MB heap in mind. */
final class Limits {
    static final int QUBITS = 4096;
    static final int TERMS = 250_000;

    /** Terms times qubits. */
    static final long LETTERS = 250_000_000;

    static final int TEXT_BYTES = 128 << 20;
    static final int NESTING = 100;

    /** Numbers, strings and lists in a JSON or Python structure. */
    static final int VALUES = 3_000_000;

    /** Products of two terms made while brackets are multiplied out. */
    static final int PRODUCTS = 4_000_000;

    /** Far enough below the largest double that variances stay finite. */
    static final double COEFFICIENT = 1e100;

    static final long UNZIPPED_BYTES = 2L << 30;
    static final int ZIP_RATIO = 300;
    static final int HDF5_NODES = 200_000;

    private Limits() {}

    static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String tooManyQubits() {
        return "This is past the limit of " + grouped(QUBITS) + " qubits.";
    }

    static String tooManyTerms(int qubits) {
        int allowed = termsOn(qubits);
        return "This is past the limit of " + grouped(allowed) + " terms"
                + (allowed < TERMS ? " on " + grouped(qubits) + " qubits." : ".");
    }

    static int termsOn(int qubits) {
        return (int) Math.min(TERMS, LETTERS / Math.max(1, qubits));
    }

    static void checkTextSize(long bytes) {
        if (bytes > TEXT_BYTES) {
            throw new TooLargeException("The text is past the limit of " + (TEXT_BYTES >> 20) + " MB.");
        }
    }
}
