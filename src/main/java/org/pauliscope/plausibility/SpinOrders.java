package org.pauliscope.plausibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.Conservation;
import org.pauliscope.task.Progress;

/** A Hamiltonian with its spins in the other order: interleaved where they were in blocks, and the other way round. */
final class SpinOrders {
    private SpinOrders() {}

    /** Only integrals can be mapped again. */
    static Optional<Reading> remapped(Reading reading, Progress progress) {
        ElectronSector molecule = reading.hamiltonian().molecule();
        IntegralOptions now = reading.integralOptions();
        return molecule == null || reading.integrals() == null
                ? Optional.empty()
                : Optional.of(reading.remapped(
                        molecule.encoding(),
                        new IntegralOptions(now.symmetry(), !now.interleaved(), now.frozen(), now.orbitals()),
                        progress));
    }

    /** Both ways, for Pauli strings that look like a molecule's under Jordan-Wigner. They do not say which order is theirs. */
    static List<Hamiltonian> guessed(Hamiltonian hamiltonian) {
        int half = hamiltonian.qubits() / 2;
        if (hamiltonian.molecule() != null || !looksLikeAMolecule(hamiltonian)) {
            return List.of();
        }
        return List.of(
                moved(hamiltonian, mode -> 2 * (mode % half) + mode / half),
                moved(hamiltonian, mode -> mode / 2 + half * (mode % 2)));
    }

    /** Spin chains conserve the number too, but do not move two particles at once. */
    private static boolean looksLikeAMolecule(Hamiltonian hamiltonian) {
        int modes = hamiltonian.qubits();
        return modes % 2 == 0
                && !ActiveLetters.of(hamiltonian).anyIdle()
                && hamiltonian.strings().stream()
                        .anyMatch(string -> flipped(string).count() == 4)
                && Conservation.holds(hamiltonian, ElectronSector.ofTotal(Encoding.JW, modes, modes / 2, false));
    }

    private static IntStream flipped(PauliString string) {
        return Arrays.stream(string.support()).filter(k -> string.letter(k) != Pauli.Z);
    }

    /** Two modes that pass each other turn the sign where both are occupied, which is a CZ between them. */
    static Hamiltonian moved(Hamiltonian hamiltonian, IntUnaryOperator placeOf) {
        int modes = hamiltonian.qubits();
        List<Term> terms = new ArrayList<>();
        for (Term term : hamiltonian.terms()) {
            BitSet flip = new BitSet();
            BitSet phase = new BitSet();
            flipped(term.string()).forEach(k -> flip.set(placeOf.applyAsInt(k)));
            Arrays.stream(term.string().support())
                    .filter(k -> term.string().letter(k) != Pauli.X)
                    .forEach(k -> phase.set(placeOf.applyAsInt(k)));
            boolean turned = false;
            for (int mode : flipped(term.string()).toArray()) {
                int place = placeOf.applyAsInt(mode);
                for (int other = 0; other < modes; other++) {
                    int otherPlace = placeOf.applyAsInt(other);
                    boolean passes = (other < mode) != (otherPlace < place);
                    if (passes && !flip.get(otherPlace)) {
                        phase.flip(otherPlace);
                    } else if (passes && other > mode) {
                        turned ^= phase.get(place) != phase.get(otherPlace);
                        phase.flip(place);
                        phase.flip(otherPlace);
                    }
                }
            }
            terms.add(new Term(
                    PauliString.ofMasks(modes, flip.toLongArray(), phase.toLongArray()),
                    turned ? -term.coefficient() : term.coefficient()));
        }
        return new Hamiltonian(modes, hamiltonian.constant(), terms, null);
    }
}
