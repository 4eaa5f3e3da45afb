package org.pauliscope.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;

/** Tells whether an operator keeps the number of electrons in a sector that it was given, and that nothing vouches for. */
@API(status = INTERNAL)
public final class Conservation {
    private static final int TRIALS = 24;

    /** Of the l1 norm. Coefficients that were rounded or cut off leak a little. */
    private static final double LEAK = 1e-5;

    private Conservation() {}

    /** Judged on some of the sector's bit strings, the same ones every time. */
    public static boolean holds(Hamiltonian hamiltonian, ElectronSector total) {
        Couplings couplings = new Couplings(ActiveLetters.of(hamiltonian).narrowed(hamiltonian.inSector(total)));
        List<BitSet> modes = IntStream.range(0, total.orbitals())
                .mapToObj(total::positionsHolding)
                .collect(Collectors.toCollection(ArrayList::new));
        Random random = new Random(1);
        double leak = LEAK * hamiltonian.l1Norm();
        for (int trial = 0; trial < TRIALS; trial++) {
            Collections.shuffle(modes, random);
            long[] state = Outcomes.words(
                    modes.stream().limit(total.up()).collect(BitSet::new, BitSet::xor, BitSet::xor), total.orbitals());
            for (int flip = 0; flip < couplings.flips.size(); flip++) {
                if (Arrays.stream(couplings.element(flip, state)).anyMatch(part -> Math.abs(part) > leak)
                        && !couplings.allows(Couplings.flipped(state, couplings.flips.get(flip)))) {
                    return false;
                }
            }
        }
        return true;
    }
}
