package org.pauliscope.plausibility;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Tally;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.Conservation;
import org.pauliscope.state.OutcomeSampler;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/** Fixes the number of electrons for Pauli strings, which unlike integrals do not bring one. */
@API(status = INTERNAL)
public final class Electrons {
    private static final int DRAWS = 64;

    private Electrons() {}

    /** In the encoding that was chosen, or else the file's, or else Jordan-Wigner. Refuses one in which the number is not conserved. */
    public static Reading fixed(Reading reading, int count, @Nullable Encoding chosen) {
        int modes = ActiveLetters.of(reading.hamiltonian()).count();
        if (count < 0 || count > modes) {
            throw new InputException(count + " electrons do not fit on " + Numbers.count(modes, "qubit") + " in use.");
        }
        Encoding encoding = chosen != null ? chosen : usual(reading);
        return reading.inSector(conserved(reading, count, Stream.of(encoding))
                .orElseThrow(() -> new InputException(notConserved(reading, count, encoding))));
    }

    private static Note notConserved(Reading reading, int count, Encoding encoding) {
        String facts =
                "In the " + encoding.title() + " encoding this operator does not conserve the number of electrons. ";
        return conserved(reading, count, Stream.of(Encoding.values()))
                .map(other -> Note.refusal(
                                facts + "It does in " + other.encoding().title() + ".")
                        .with(Remedy.Action.CHOOSE_ENCODING))
                .orElse(Note.refusal(facts + "Nor does it in the others, as when qubits were tapered off."));
    }

    public static Encoding usual(Reading reading) {
        return Objects.requireNonNullElse(reading.statedElectrons().encoding(), Encoding.JW);
    }

    /** Says so where the state that was found for the operator has another number than its file names. */
    public static Optional<Doubt> doubt(Reading reading, Variance variance) {
        Hamiltonian hamiltonian = reading.hamiltonian();
        StateChoice state = variance.conditions().state();
        if (hamiltonian.sector() != null || state.isSpeltOut() || state.kind() == StateChoice.Kind.MIXED) {
            return Optional.empty();
        }
        return expected(reading)
                .flatMap(sector -> ElectronCensus.of(drawn(variance), hamiltonian, sector)
                        .mismatch()
                        .map(numbers -> new Doubt(
                                "The " + state.description() + " has " + numbers + ", as its file says.",
                                false,
                                reading.inSector(sector))));
    }

    private static Evidence drawn(Variance variance) {
        int qubits = variance.table().hamiltonian().qubits();
        PauliString basis = PauliString.of(qubits, k -> Pauli.Z.ordinal());
        OutcomeSampler sampler = variance.on(Device.PERFECT).sampler();
        Random random = new Random(1);
        Map<String, Double> outcomes = new HashMap<>();
        for (int draw = 0; draw < DRAWS; draw++) {
            outcomes.merge(Outcomes.text(BitSet.valueOf(sampler.measure(basis, random)), qubits), 1.0, Double::sum);
        }
        return new Evidence.OfCounts(Tally.ofBases(Map.of(basis, outcomes)), ActiveLetters.all(qubits));
    }

    /** The Hamiltonian's own sector, or else the one that its file names, if the operator keeps to that. */
    static Optional<ElectronSector> expected(Reading reading) {
        int stated = reading.statedElectrons().count();
        return Optional.ofNullable(reading.hamiltonian().sector())
                .or(() -> stated < 0
                                || stated
                                        > ActiveLetters.of(reading.hamiltonian())
                                                .count()
                        ? Optional.empty()
                        : conserved(
                                reading,
                                stated,
                                Stream.concat(Stream.of(usual(reading)), Stream.of(Encoding.values()))
                                        .distinct()));
    }

    /** Labels may not show where the first mode is, so both ends are tried, the likelier first. */
    private static Optional<ElectronSector> conserved(Reading reading, int count, Stream<Encoding> encodings) {
        Hamiltonian hamiltonian = reading.hamiltonian();
        int modes = ActiveLetters.of(hamiltonian).count();
        boolean rightmost = reading.order() == QubitOrder.RIGHT;
        return encodings
                .flatMap(encoding -> Stream.of(rightmost, !rightmost)
                        .map(mirrored -> ElectronSector.ofTotal(encoding, modes, count, mirrored)))
                .filter(sector -> Conservation.holds(hamiltonian, sector))
                .findFirst();
    }
}
