package org.pauliscope.pauli;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import org.apiguardian.api.API;

/** Outcomes as words, in which bit k is set where letter k gave −1, and as text, in which digit k is then 1. */
@API(status = INTERNAL)
public final class Outcomes {
    private Outcomes() {}

    /** The value, +1 or −1, of a term that the basis covered. */
    public static int value(PauliString term, long[] outcome) {
        long minuses = 0;
        for (int w = 0; w < outcome.length; w++) {
            minuses ^= (term.flipWord(w) | term.phaseWord(w)) & outcome[w];
        }
        return 1 - 2 * (Long.bitCount(minuses) & 1);
    }

    public static String text(long[] outcome, int qubits) {
        char[] digits = new char[qubits];
        for (int k = 0; k < qubits; k++) {
            digits[k] = (outcome[k >> 6] >>> k & 1) == 0 ? '0' : '1';
        }
        return new String(digits);
    }

    public static long[] words(String bits) {
        long[] outcome = new long[PauliString.wordsFor(bits.length())];
        for (int k = 0; k < bits.length(); k++) {
            outcome[k >> 6] |= bits.charAt(k) == '1' ? 1L << k : 0;
        }
        return outcome;
    }

    public static long[] words(BitSet ones, int qubits) {
        return Arrays.copyOf(ones.toLongArray(), PauliString.wordsFor(qubits));
    }

    public static String text(BitSet ones, int qubits) {
        return text(words(ones, qubits), qubits);
    }

    /** The same outcome, read from its other end. */
    public static BitSet mirrored(BitSet ones, int qubits) {
        BitSet mirrored = new BitSet();
        ones.stream().forEach(k -> mirrored.set(qubits - 1 - k));
        return mirrored;
    }

    public static BitSet ones(String bits) {
        return BitSet.valueOf(words(bits));
    }
}
