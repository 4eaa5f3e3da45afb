package org.pauliscope.plausibility;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.pauliscope.figure.Numbers;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Hamiltonian;

/** How the outcomes in the Z basis divide by their numbers of electrons, held against the numbers that are expected. */
record ElectronCensus(ElectronSector sector, Map<Filling, Double> shares) {
    /** More than a maximally mixed state gives to any one number, so noise alone does not get there. */
    private static final double MOST = 0.6;

    record Filling(int up, int down) {}

    static ElectronCensus of(Evidence evidence, Hamiltonian hamiltonian, ElectronSector sector) {
        ActiveLetters letters = ActiveLetters.of(hamiltonian);
        return new ElectronCensus(sector, evidence.shares(ones -> {
            BitSet occupied = sector.occupation(letters.narrowed(ones));
            int up = occupied.get(0, sector.orbitals()).cardinality();
            return new Filling(up, occupied.cardinality() - up);
        }));
    }

    double shareAsExpected() {
        return shares.getOrDefault(expected(), 0.0);
    }

    private Filling expected() {
        return new Filling(sector.up(), sector.down());
    }

    /** Such as "2 electrons, but the Hamiltonian is meant for 1 electron", if most outcomes agree on other numbers. */
    Optional<String> mismatch() {
        return shares.entrySet().stream()
                .filter(share -> share.getValue() > MOST && !share.getKey().equals(expected()))
                .findAny()
                .map(share -> words(share.getKey()) + ", but the Hamiltonian is meant for " + words(expected()));
    }

    private String words(Filling electrons) {
        return sector.spinless()
                ? Numbers.count(electrons.up(), "electron")
                : electrons.up() + " spin-up and " + electrons.down() + " spin-down electrons";
    }
}
