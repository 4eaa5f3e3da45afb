package org.pauliscope.format.internal.text;

import java.util.Locale;
import org.pauliscope.task.TooLargeException;

/** How much is read. The limits are set with a 512 MB heap in mind. */
public final class Limits {
    public static final int QUBITS = 4096;
    public static final int TERMS = 250_000;

    /** Terms times qubits. */
    static final long LETTERS = 250_000_000;

    public static final int TEXT_BYTES = 128 << 20;
    public static final int NESTING = 100;

    /** Numbers, strings and lists in a JSON or Python structure. */
    static final int VALUES = 3_000_000;

    /** Products of two terms made while brackets are multiplied out. */
    static final int PRODUCTS = 4_000_000;

    /** Far enough below the largest double that variances stay finite. */
    public static final double COEFFICIENT = 1e100;

    public static final long UNZIPPED_BYTES = 2L << 30;

    /** Of all the compressed arrays in one file of results. */
    public static final int UNPACKED_BYTES = 256 << 20;

    public static final int UNPACKED_SHOTS = 20_000_000;

    public static final int ZIP_RATIO = 300;
    public static final int HDF5_NODES = 200_000;

    private Limits() {}

    public static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    public static String tooManyQubits() {
        return "This is past the limit of " + grouped(QUBITS) + " qubits.";
    }

    public static String tooManyTerms(int qubits) {
        int allowed = termsOn(qubits);
        return "This is past the limit of " + grouped(allowed) + " terms"
                + (allowed < TERMS ? " on " + grouped(qubits) + " qubits." : ".");
    }

    public static int termsOn(int qubits) {
        return (int) Math.min(TERMS, LETTERS / Math.max(1, qubits));
    }

    public static void checkTextSize(long bytes) {
        checkSize(bytes, TEXT_BYTES);
    }

    public static void checkSize(long bytes, int most) {
        if (bytes > most) {
            throw new TooLargeException("The text is past the limit of " + (most >> 20) + " MB.");
        }
    }
}
