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

    /** With the options that fix it. {@code toMirror} follows the word "Try". */
    public String withOptions(String toMirror) {
        String options = joined(
                toMirror,
                sector -> sector.spinless()
                        ? "--electrons " + sector.up() + " --encoding "
                                + sector.encoding().name().toLowerCase(Locale.ROOT)
                        : "--spin-order " + (sector.interleaved() ? "interleaved" : "blocks"));
        return options.isEmpty() ? text : text + " Try " + options + ".";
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
