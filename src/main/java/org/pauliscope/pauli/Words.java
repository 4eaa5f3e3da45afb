package org.pauliscope.pauli;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Sixty-four letters at a time, as a word of the flip mask and one of the phase mask. */
@API(status = INTERNAL)
public final class Words {
    private Words() {}

    /** The positions at which two strings hold different letters, and neither holds I. */
    public static long clashes(long flip, long phase, long otherFlip, long otherPhase) {
        return (flip | phase) & (otherFlip | otherPhase) & ((flip ^ otherFlip) | (phase ^ otherPhase));
    }

    /** Whether two strings, by their whole masks, agree wherever neither is I. */
    public static boolean areCompatible(long[] flip, long[] phase, long[] otherFlip, long[] otherPhase) {
        for (int w = 0; w < flip.length; w++) {
            if (clashes(flip[w], phase[w], otherFlip[w], otherPhase[w]) != 0) {
                return false;
            }
        }
        return true;
    }
}
