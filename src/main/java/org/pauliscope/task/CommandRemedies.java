package org.pauliscope.task;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Function;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * Remedies in the words of the command line. They stand here, and not with the commands, because the messages of
 * exceptions and a reading's warnings were released in these words.
 *
 * @param given whether the call has an option already
 */
@API(status = INTERNAL)
public record CommandRemedies(Predicate<String> given) implements Function<Remedy, String> {
    @Override
    public String apply(Remedy remedy) {
        String value = remedy.value();
        return switch (remedy.action()) {
            case CHOOSE_OPERATOR, CHOOSE_COUNTS ->
                "Choose one with --key" + (remedy.values().isEmpty() ? "." : ": " + Quotes.some(remedy.values()) + ".");
            case CHOOSE_SYMMETRY ->
                value.isEmpty()
                        ? "Say which with --integral-symmetry 8 or 4."
                        : "For that, pass --integral-symmetry " + value + ".";
            case CHOOSE_ORBITALS ->
                value.isEmpty()
                        ? "Choose another active space with --freeze and --orbitals."
                        : "Pass --orbitals " + value + " or more.";
            case CHOOSE_SPIN_ORDER -> "Try --spin-order " + value + ".";
            case CHOOSE_ENCODING -> "If it was mapped so, choose that with --encoding.";
            case GIVE_ELECTRONS ->
                "Try --electrons " + value + " --encoding " + remedy.values().get(1) + ".";
            case GIVE_QUBIT_ORDER -> "Confirm or correct it with --qubit-order leftmost or rightmost.";
            case REVERSE_STATE -> trying(value, "--reverse-state");
            case USE_GUESS -> "Try --state guess, which is more like the ground state.";
            case CHANGE_READOUT -> "Change --readout.";
            case CHANGE_MIXING -> "Change --mixing.";
            case GIVE_LAYOUT -> "Name the device's qubits with --layout.";

            case GIVE_BASIS -> "Give it with --basis: a letter for each qubit, or one for all, such as Z.";
            case GIVE_SCHEDULE -> "Give the schedule that the results follow, row by row, with --schedule.";
            case GIVE_SHOTS -> "Give each circuit's shots with --shots, or the schedule with --schedule.";
            case GIVE_RAW_COUNTS -> "Give the raw counts instead, and undo their readout errors with --readout.";
            case REVERSE_BITS -> trying(value, "--reverse-bits");
            case OMIT_BASIS -> omitted("--basis");
            case OMIT_SCHEDULE -> omitted("--schedule");
            case OMIT_SHOTS -> omitted("--shots");
            case OMIT_BIT_REVERSAL -> omitted("--reverse-bits");
            case OMIT_STATE_REVERSAL -> omitted("--reverse-state");
            case OMIT_COLOURING -> omitted("--colour");

            case CHOOSE_VARIANT -> "If they are for another, name its variant with --variant.";
            case BUILD_AFRESH -> "Add --method " + value + " to build a diagram afresh.";
            case CHOOSE_FORMAT -> "Settle it with --format " + String.join(" or --format ", remedy.values()) + ".";
            case OMIT_FORMAT -> omitted("--format " + value);
            case TUNE -> "Add --tune to finish them.";
            case CHOOSE_DIALECT -> "With --dialect the files sort in the schedule's order.";
        };
    }

    private String trying(String spinOrder, String reversal) {
        return "Try " + (spinOrder.isEmpty() ? "" : "--spin-order " + spinOrder + " and ")
                + (given.test(reversal) ? "leaving out " : "") + reversal + ".";
    }

    private static String omitted(String option) {
        return "So " + option + " was not used.";
    }
}
