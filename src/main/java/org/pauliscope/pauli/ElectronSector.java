package org.pauliscope.pauli;

import java.util.BitSet;

/**
 * The states of a molecule with fixed numbers of spin-up and spin-down electrons. All spin-up modes come before all
 * spin-down ones. Mode 0 is the leftmost letter, or the rightmost when {@code mirrored}.
 */
public record ElectronSector(Encoding encoding, int orbitals, int up, int down, boolean mirrored) {
    public ElectronSector {
        if (up < 0 || down < 0 || up > orbitals || down > orbitals) {
            throw new IllegalArgumentException(
                    up + " spin-up and " + down + " spin-down electrons do not fit in " + orbitals + " orbitals");
        }
    }

    /** The letter positions that flip when this mode's occupation does. */
    public BitSet positionsHolding(int mode) {
        int modes = 2 * orbitals;
        BitSet positions = new BitSet(modes);
        encoding.qubitsHolding(mode, modes).stream().forEach(q -> positions.set(mirrored ? modes - 1 - q : q));
        return positions;
    }
}
