package org.pauliscope.pauli;

import java.util.BitSet;

/**
 * The states of a molecule with fixed numbers of spin-up and spin-down electrons. Orbital k is mode k with spin up and
 * mode {@code orbitals + k} with spin down. The modes are encoded in that order, or with the spins alternating when
 * {@code interleaved}. The first is the leftmost letter, or the rightmost when {@code mirrored}.
 */
public record ElectronSector(Encoding encoding, int orbitals, int up, int down, boolean mirrored, boolean interleaved) {

    public ElectronSector(Encoding encoding, int orbitals, int up, int down, boolean mirrored) {
        this(encoding, orbitals, up, down, mirrored, false);
    }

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
        encoding.qubitsHolding(placeOf(mode), modes).stream().forEach(q -> positions.set(mirrored ? modes - 1 - q : q));
        return positions;
    }

    /** Where a mode stands in the order that is encoded. */
    public int placeOf(int mode) {
        return interleaved ? 2 * (mode % orbitals) + mode / orbitals : mode;
    }
}
