package org.pauliscope.format;

import org.pauliscope.task.InputException;

/**
 * The choices that molecular integrals leave to their reader, apart from the encoding.
 *
 * @param symmetry 4 or 8, or {@link #DETECT}
 * @param interleaved whether the spins alternate along the modes; otherwise all spin-up modes come first
 * @param frozen how many of the first orbitals stay doubly occupied
 * @param orbitals how many of the next are kept, or {@link #ALL}
 */
public record IntegralOptions(int symmetry, boolean interleaved, int frozen, int orbitals) {
    public static final int DETECT = 0;
    public static final int ALL = 0;
    public static final IntegralOptions DEFAULT = new IntegralOptions(DETECT, false, 0, ALL);

    public IntegralOptions {
        if (symmetry != DETECT && symmetry != 4 && symmetry != 8) {
            throw new InputException("The integrals' symmetry is 4 or 8, not " + symmetry + ".");
        }
        if (frozen < 0 || orbitals < 0) {
            throw new InputException("A number of orbitals cannot be negative.");
        }
    }

    public IntegralOptions withSymmetry(int changed) {
        return new IntegralOptions(changed, interleaved, frozen, orbitals);
    }
}
