package org.pauliscope.construction;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Words;

/** A Pauli string that takes on letters in place. On a long chain, a new string for each would fill gigabytes. */
final class GrowingString {
    private final int length;
    private final long[] flip;
    private final long[] phase;
    private int weight;
    private long fingerprint;

    GrowingString(PauliString start) {
        length = start.length();
        flip = new long[PauliString.wordsFor(length)];
        phase = new long[flip.length];
        add(start);
    }

    /** Takes on a compatible string's letters. */
    void add(PauliString letters) {
        for (int w = 0; w < flip.length; w++) {
            for (long rest = gainedIn(letters, w); rest != 0; rest &= rest - 1) {
                int k = 64 * w + Long.numberOfTrailingZeros(rest);
                weight++;
                fingerprint += new SplittableRandom(4L * k + letters.code(k)).nextLong();
            }
            flip[w] |= letters.flipWord(w);
            phase[w] |= letters.phaseWord(w);
        }
    }

    /** Whether this part of the letters is just what the string lacks of them. */
    boolean lacksJust(PauliString part, PauliString letters) {
        for (int w = 0; w < flip.length; w++) {
            if (gainedIn(letters, w) != (part.flipWord(w) | part.phaseWord(w))) {
                return false;
            }
        }
        return true;
    }

    private long gainedIn(PauliString letters, int word) {
        return (letters.flipWord(word) | letters.phaseWord(word)) & ~(flip[word] | phase[word]);
    }

    int weight() {
        return weight;
    }

    boolean isCompatibleWith(GrowingString other) {
        return Words.areCompatible(flip, phase, other.flip, other.phase);
    }

    PauliString frozen() {
        return PauliString.ofMasks(length, flip, phase);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GrowingString that
                && fingerprint == that.fingerprint
                && Arrays.equals(flip, that.flip)
                && Arrays.equals(phase, that.phase);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(fingerprint);
    }
}
