package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.StateChoice;
import org.pauliscope.state.States;
import org.pauliscope.task.Progress;

/** Notices counts that make far more sense with their bit strings read from the other end. */
@API(status = INTERNAL)
public final class BitOrderCheck {
    private static final double STANDARD_ERRORS = 5;

    /** How much of the way down to the reference state's energy the other reading must go. */
    private static final double CLOSER = 0.75;

    private static final int FEWEST_SHOTS = 10;

    private BitOrderCheck() {}

    /** The evidence for the {@code other} order, as a sentence, if there is any. The estimate is of outcomes as they were read. */
    public static Optional<String> doubt(
            Hamiltonian hamiltonian, Tally tally, Tally other, Estimate estimate, Progress progress) {
        ElectronSector sector = hamiltonian.molecule();
        if (sector != null) {
            double asRead = shareInSector(sector, tally);
            double reversed = shareInSector(sector, other);
            if (reversed > 0.5 && reversed > 3 * asRead) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "Only %.0f %% of the shots in the Z basis have the molecule's numbers of electrons, against %.0f %% when they are read the other way.",
                        100 * asRead,
                        100 * reversed));
            }
        }
        Estimate reversed = Averaging.estimate(hamiltonian, other, progress);
        double fall = estimate.energy() - reversed.energy();
        if (fall
                <= STANDARD_ERRORS * Math.hypot(estimate.standardError(), reversed.standardError())
                        + 1e-9 * hamiltonian.l1Norm()) {
            return Optional.empty();
        }
        double reference = referenceEnergy(hamiltonian, estimate, progress);
        return estimate.energy() > reference && fall > CLOSER * (estimate.energy() - reference)
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "Read the other way, the energy is %.4g, and the reference state's is %.4g.",
                        reversed.energy(),
                        reference))
                : Optional.empty();
    }

    /** Over the terms that were measured, so that it compares with the estimate. */
    private static double referenceEnergy(Hamiltonian hamiltonian, Estimate estimate, Progress progress) {
        double[] means = States.prepare(hamiltonian, StateChoice.REFERENCE, progress)
                .expectations(PackedStrings.of(hamiltonian.qubits(), hamiltonian.strings()), progress);
        return hamiltonian.constant()
                + IntStream.range(0, means.length)
                        .filter(p -> estimate.terms().get(p).shots() > 0)
                        .mapToDouble(p -> hamiltonian.terms().get(p).coefficient() * means[p])
                        .sum();
    }

    private static double shareInSector(ElectronSector sector, Tally tally) {
        Map<String, Double> outcomes =
                tally.byBasis().getOrDefault(PauliString.of(2 * sector.orbitals(), k -> Pauli.Z.ordinal()), Map.of());
        double shots = outcomes.values().stream().mapToDouble(count -> count).sum();
        return shots < FEWEST_SHOTS
                ? 0
                : outcomes.entrySet().stream()
                                .filter(outcome -> sector.holds(BitSet.valueOf(Outcomes.words(outcome.getKey()))))
                                .mapToDouble(Map.Entry::getValue)
                                .sum()
                        / shots;
    }
}
