package org.pauliscope.usecase;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.Conservation;
import org.pauliscope.task.InputException;

/** Fixes the number of electrons for Pauli strings, which unlike integrals do not bring one. */
@API(status = INTERNAL)
public final class Electrons {
    private Electrons() {}

    /** In the encoding that was chosen, or else the file's, or else Jordan-Wigner. Refuses one in which the number is not conserved. */
    public static Reading fixed(Reading reading, int count, @Nullable Encoding chosen) {
        int modes = ActiveLetters.of(reading.hamiltonian()).count();
        if (count < 0 || count > modes) {
            throw new InputException(count + " electrons do not fit on " + Numbers.count(modes, "qubit") + " in use.");
        }
        Encoding encoding = chosen != null ? chosen : usual(reading);
        return reading.inSector(conserved(reading, count, Stream.of(encoding))
                .orElseThrow(() -> new InputException("In the " + encoding.title()
                        + " encoding this operator does not conserve the number of electrons. "
                        + conserved(reading, count, Stream.of(Encoding.values()))
                                .map(other ->
                                        "It does in " + other.encoding().title() + ": choose that with --encoding "
                                                + other.encoding().name().toLowerCase(Locale.ROOT) + ".")
                                .orElse("Nor does it in the others, as when qubits were tapered off."))));
    }

    public static Encoding usual(Reading reading) {
        return Objects.requireNonNullElse(reading.statedElectrons().encoding(), Encoding.JW);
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
