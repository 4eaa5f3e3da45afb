package org.pauliscope.plausibility;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/**
 * Why a state or counts may not mean what they were taken for, with the fix if there is one.
 *
 * @param text the suspicion and its evidence, in sentences
 * @param mirrored whether the fix reads their qubits from the other end
 * @param other the form of the Hamiltonian that the fix turns to: the other spin order, or a fixed number of electrons
 */
@API(status = INTERNAL)
public record Doubt(String text, boolean mirrored, @Nullable Reading other) {
    public boolean hasFix() {
        return mirrored || other != null;
    }

    /** For a button. {@code subject} is what would be reversed, after "the". */
    public String fix(String subject) {
        String fix = joined(
                "reverse the " + subject,
                sector -> sector.spinless()
                        ? "keep to " + Numbers.count(sector.up(), "electron")
                        : sector.interleaved() ? "interleave the spins" : "put the spins in blocks");
        return fix.isEmpty() ? "" : Character.toUpperCase(fix.charAt(0)) + fix.substring(1);
    }

    /** With the fix as its remedy. {@code reversal} is the action that reads the qubits from their other end. */
    public Note note(Remedy.Action reversal) {
        Note note = Note.doubt(text);
        ElectronSector sector = other == null ? null : other.hamiltonian().sector();
        if (sector == null) {
            return mirrored ? note.with(reversal) : note;
        }
        return sector.spinless()
                ? note.with(
                        Remedy.Action.GIVE_ELECTRONS,
                        Integer.toString(sector.up()),
                        sector.encoding().name().toLowerCase(Locale.ROOT))
                : note.with(
                        mirrored ? reversal : Remedy.Action.CHOOSE_SPIN_ORDER,
                        sector.interleaved() ? "interleaved" : "blocks");
    }

    private String joined(String toMirror, Function<ElectronSector, String> toSector) {
        return Stream.concat(
                        Stream.ofNullable(
                                        other == null
                                                ? null
                                                : other.hamiltonian().sector())
                                .map(toSector),
                        Stream.of(toMirror).filter(unused -> mirrored))
                .collect(Collectors.joining(" and "));
    }
}
