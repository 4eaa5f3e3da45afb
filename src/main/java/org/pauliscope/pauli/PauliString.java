package org.pauliscope.pauli;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable tensor product of Pauli operators, of any length. Letter k, counted from the left, is bit k of two
 * masks: X sets the flip mask, Z the phase mask, and Y both.
 */
public final class PauliString implements Comparable<PauliString> {
    private static final String LETTERS = "IXYZ";

    private final int length;
    private final long[] flip;
    private final long[] phase;

    private PauliString(int length, long[] flip, long[] phase) {
        this.length = length;
        this.flip = flip;
        this.phase = phase;
    }

    /** The string whose letter k has the code {@code codeAt(k)}. */
    public static PauliString of(int length, IntUnaryOperator codeAt) {
        long[] flip = new long[wordsFor(length)];
        long[] phase = new long[flip.length];
        for (int k = 0; k < length; k++) {
            int code = codeAt.applyAsInt(k);
            if (code < 0 || code > 3) {
                throw new IllegalArgumentException("Letter " + (k + 1) + " is not I, X, Y or Z");
            }
            flip[k >> 6] |= (long) ((code ^ (code >> 1)) & 1) << k;
            phase[k >> 6] |= (long) (code >> 1) << k;
        }
        return new PauliString(length, flip, phase);
    }

    /** The string with these masks, which are copied and must have no bit set at or beyond {@code length}. */
    public static PauliString ofMasks(int length, long[] flip, long[] phase) {
        return new PauliString(length, Arrays.copyOf(flip, wordsFor(length)), Arrays.copyOf(phase, wordsFor(length)));
    }

    public static PauliString parse(CharSequence label) {
        return of(label.length(), k -> LETTERS.indexOf(label.charAt(k)));
    }

    /** How many 64-bit words a mask over this many qubits takes. */
    public static int wordsFor(int length) {
        return Math.max(1, (length + 63) >> 6);
    }

    /** The code of letter k, given the words of the two masks that hold it. */
    public static int codeOf(long flipWord, long phaseWord, int k) {
        int phaseBit = (int) (phaseWord >>> k) & 1;
        return (phaseBit << 1) | (((int) (flipWord >>> k) & 1) ^ phaseBit);
    }

    public int length() {
        return length;
    }

    public int code(int k) {
        return codeOf(flip[k >> 6], phase[k >> 6], k);
    }

    public Pauli letter(int k) {
        return Pauli.ofCode(code(k));
    }

    public long flipWord(int word) {
        return flip[word];
    }

    public long phaseWord(int word) {
        return phase[word];
    }

    /** The number of letters other than I. */
    public int weight() {
        int weight = 0;
        for (int w = 0; w < flip.length; w++) {
            weight += Long.bitCount(flip[w] | phase[w]);
        }
        return weight;
    }

    /** The positions of the letters other than I, ascending. */
    public int[] support() {
        int[] support = new int[weight()];
        int next = 0;
        for (int w = 0; w < flip.length; w++) {
            for (long rest = flip[w] | phase[w]; rest != 0; rest &= rest - 1) {
                support[next++] = (w << 6) + Long.numberOfTrailingZeros(rest);
            }
        }
        return support;
    }

    /** Whether every letter is I or Z. */
    public boolean isDiagonal() {
        for (long word : flip) {
            if (word != 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether the two agree wherever neither is I. For a full basis, this says whether it covers the other. */
    public boolean isCompatibleWith(PauliString other) {
        return Words.areCompatible(flip, phase, other.flip, other.phase);
    }

    /** P∨Q, the string holding the letters of both. The two must be compatible. */
    public PauliString union(PauliString other) {
        long[] unitedFlip = flip.clone();
        long[] unitedPhase = phase.clone();
        for (int w = 0; w < flip.length; w++) {
            unitedFlip[w] |= other.flip[w];
            unitedPhase[w] |= other.phase[w];
        }
        return new PauliString(length, unitedFlip, unitedPhase);
    }

    /** This string's letters at the positions where the other has I. */
    public PauliString beyond(PauliString other) {
        long[] restFlip = flip.clone();
        long[] restPhase = phase.clone();
        for (int w = 0; w < flip.length; w++) {
            restFlip[w] &= ~(other.flip[w] | other.phase[w]);
            restPhase[w] &= ~(other.flip[w] | other.phase[w]);
        }
        return new PauliString(length, restFlip, restPhase);
    }

    /** A full basis that covers this string, with Z, which needs no rotation, in place of each I. */
    public PauliString completed() {
        return of(length, k -> code(k) == 0 ? 3 : code(k));
    }

    public PauliString mirrored() {
        return of(length, k -> code(length - 1 - k));
    }

    /** Alphabetical order. */
    @Override
    public int compareTo(PauliString other) {
        if (length != other.length) {
            return Integer.compare(length, other.length);
        }
        for (int w = 0; w < flip.length; w++) {
            long differing = (flip[w] ^ other.flip[w]) | (phase[w] ^ other.phase[w]);
            if (differing != 0) {
                int k = (w << 6) + Long.numberOfTrailingZeros(differing);
                return Integer.compare(code(k), other.code(k));
            }
        }
        return 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PauliString that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        long hash = length;
        for (int w = 0; w < flip.length; w++) {
            hash = mix(mix(hash, flip[w]), phase[w]);
        }
        return (int) hash;
    }

    static long mix(long hash, long word) {
        long mixed = (hash ^ word) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
        return mixed ^ (mixed >>> 32);
    }

    @Override
    public String toString() {
        char[] label = new char[length];
        for (int k = 0; k < length; k++) {
            label[k] = LETTERS.charAt(code(k));
        }
        return new String(label);
    }
}
