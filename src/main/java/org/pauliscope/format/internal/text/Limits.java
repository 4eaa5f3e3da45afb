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
    public static final int MATRIX_ROWS = 1024;
    public static final int NESTING = 100;

    /** Numbers, strings and lists in a JSON or Python structure. */
    static final int VALUES = 3_000_000;

    /** Values in results, states, schedules and calibrations. Use it through {@link #grown}. */
    static final int DATA_VALUES = 7_000_000;

    /** Lines in a table of results or in a schedule. Use it through {@link #grown}. */
    public static final int DATA_LINES = 2_000_000;

    /** Products of two terms made while brackets are multiplied out. */
    static final int PRODUCTS = 4_000_000;

    /** Far enough below the largest double that variances stay finite. */
    public static final double COEFFICIENT = 1e100;

    /** The largest coefficient must reach this, or no state can be found. */
    static final double LEAST_SCALE = 1e-290;

    public static final long UNZIPPED_BYTES = 2L << 30;

    /** Of all the compressed arrays in one file of results. */
    public static final int UNPACKED_BYTES = 256 << 20;

    public static final int UNPACKED_SHOTS = 20_000_000;

    public static final int ZIP_RATIO = 300;
    public static final int HDF5_NODES = 200_000;

    private static final long USUAL_HEAP = 512 << 20;
    private static final int LARGEST_ARRAY = 2000 << 20;

    /** Ends the refusal for a limit that comes from {@link #grown}. */
    public static final String GROWS = " That limit grows with Java's memory, which -Xmx sets.";

    private Limits() {}

    /** A limit for the usual heap, raised in proportion for a larger one. Results and states have no natural size. */
    public static int grown(int usual) {
        return (int) Math.min(
                LARGEST_ARRAY, usual * Math.max(1, Runtime.getRuntime().maxMemory() / (double) USUAL_HEAP));
    }

    public static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** What a failed reading allocated is garbage by now, so the program can go on. */
    public static TooLargeException outOfMemory() {
        return new TooLargeException("There is not enough memory to read this, with a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Give Java more with -Xmx.");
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
        checkSize(bytes, TEXT_BYTES, "");
    }

    public static void checkSize(long bytes, int most, String advice) {
        if (bytes > most) {
            throw new TooLargeException("The input is past the limit of " + (most >> 20) + " MB." + advice);
        }
    }
}
