package org.pauliscope.pauli;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The states of a molecule with fixed numbers of spin-up and spin-down electrons. Orbital k is mode k with spin up and
 * mode {@code orbitals + k} with spin down. The modes are encoded in that order, or with the spins alternating when
 * {@code interleaved}. The first is the leftmost letter, or the rightmost when {@code mirrored}.
 *
 * <p>A {@code spinless} sector fixes only the total, as {@code up}. It has one mode for each orbital, on the letters that
 * some term acts on.
 */
public record ElectronSector(
        Encoding encoding, int orbitals, int up, int down, boolean mirrored, boolean interleaved, boolean spinless) {
    public ElectronSector(Encoding encoding, int orbitals, int up, int down, boolean mirrored, boolean interleaved) {
        this(encoding, orbitals, up, down, mirrored, interleaved, false);
    }

    public ElectronSector(Encoding encoding, int orbitals, int up, int down, boolean mirrored) {
        this(encoding, orbitals, up, down, mirrored, false);
    }

    public ElectronSector {
        if (up < 0 || down < 0 || up > orbitals || down > (spinless ? 0 : orbitals)) {
            throw new IllegalArgumentException(
                    up + " spin-up and " + down + " spin-down electrons do not fit in " + orbitals + " orbitals");
        }
    }

    /**
     * Serves only other packages of PauliScope.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static ElectronSector ofTotal(Encoding encoding, int modes, int electrons, boolean mirrored) {
        return new ElectronSector(encoding, modes, electrons, 0, mirrored, false, true);
    }

    private int modes() {
        return spinless ? orbitals : 2 * orbitals;
    }

    ElectronSector mirror() {
        return new ElectronSector(encoding, orbitals, up, down, !mirrored, interleaved, spinless);
    }

    /** The letter positions that flip when this mode's occupation does. */
    public BitSet positionsHolding(int mode) {
        int modes = modes();
        BitSet positions = new BitSet(modes);
        encoding.qubitsHolding(placeOf(mode), modes).stream().forEach(q -> positions.set(mirrored ? modes - 1 - q : q));
        return positions;
    }

    /** Where a mode stands in the order that is encoded. */
    public int placeOf(int mode) {
        return interleaved ? 2 * (mode % orbitals) + mode / orbitals : mode;
    }

    /** The occupied modes of a basis state, given by its letter positions that hold 1. */
    public BitSet occupation(BitSet positions) {
        int modes = modes();
        BitSet byPlace = new BitSet();
        for (int place = 0; place < modes; place++) {
            byPlace.set(
                    place,
                    positions.get(mirrored ? modes - 1 - place : place)
                            ^ (byPlace.get(encoding.firstMode(place), place).cardinality() % 2 == 1));
        }
        BitSet occupied = new BitSet();
        IntStream.range(0, modes).forEach(mode -> occupied.set(mode, byPlace.get(placeOf(mode))));
        return occupied;
    }

    /** Whether a basis state has this sector's numbers of electrons. */
    public boolean holds(BitSet positions) {
        BitSet occupied = occupation(positions);
        return occupied.get(0, orbitals).cardinality() == up && occupied.cardinality() == up + down;
    }
}
