package org.pauliscope.format.internal.counts;

import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.task.TooLargeException;

/** What the packed arrays of one file may still unpack to. A few bytes can stand for any number of shots. */
final class UnpackingBudget {
    private double bytesLeft = Limits.UNPACKED_BYTES;
    private double shotsLeft = Limits.UNPACKED_SHOTS;

    long bytesLeft() {
        return (long) bytesLeft;
    }

    void spend(double bytes, double shots, double results) {
        bytesLeft -= bytes;
        shotsLeft -= shots;
        if (bytesLeft < 0 || shotsLeft < 0 || results > Limits.TERMS) {
            throw new TooLargeException("The compressed arrays here hold more than the limit of "
                    + (Limits.UNPACKED_BYTES >> 20) + " MB, or " + Limits.grouped(Limits.UNPACKED_SHOTS) + " shots, or "
                    + Limits.grouped(Limits.TERMS)
                    + " results in one. Save their counts instead, as get_counts() gives them.");
        }
    }
}
