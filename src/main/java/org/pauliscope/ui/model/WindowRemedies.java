package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.pauliscope.task.Failures;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/** Notes in the words of the window, whose remedies name controls. */
@API(status = INTERNAL)
public final class WindowRemedies {
    private static final String IN_ORBITALS = " under Edit › Orbitals and spins.";

    private WindowRemedies() {}

    public static String text(Note note) {
        return note.text(WindowRemedies::worded);
    }

    public static String text(Throwable failure) {
        return text(Failures.note(failure));
    }

    public static List<String> texts(List<Note> notes) {
        return notes.stream().map(WindowRemedies::text).toList();
    }

    /** Nothing is said where the note stands beside the very control, or where the window has no such choice. */
    private static String worded(Remedy remedy) {
        String value = remedy.value();
        return switch (remedy.action()) {
            case CHOOSE_OPERATOR -> "Open the input again to choose one.";
            case CHOOSE_SYMMETRY ->
                value.isEmpty()
                        ? "Choose the symmetry" + IN_ORBITALS
                        : "For that, choose " + (value.equals("4") ? "fourfold" : "eightfold") + " symmetry"
                                + IN_ORBITALS;
            case CHOOSE_ORBITALS -> "Choose another active space" + IN_ORBITALS;
            case CHOOSE_SPIN_ORDER -> "Try the other order of spins" + IN_ORBITALS;
            case CHOOSE_ENCODING -> "If it was mapped so, choose that encoding.";
            case GIVE_ELECTRONS -> "Set their number under Edit › Electrons.";
            case GIVE_QUBIT_ORDER -> "Confirm or correct it under Edit › Where is qubit 0.";
            case REVERSE_STATE -> "The Edit menu can reverse the opened state.";
            case USE_GUESS -> "Under State, the guess is more like the ground state.";
            case GIVE_LAYOUT -> "Name the qubits in the device's Layout field.";
            case CHOOSE_COUNTS -> "Choose one above.";
            case GIVE_BASIS -> "Type it above: a letter for each qubit, or one for all, such as Z.";
            case GIVE_SCHEDULE -> "Open the schedule that the results follow, row by row.";
            case GIVE_SHOTS -> "Type each circuit's shots above, or open the schedule.";
            case GIVE_RAW_COUNTS ->
                "Open the raw counts instead, and describe the device to undo their readout errors.";
            case REVERSE_BITS -> "For that order, click “Bit strings run the other way”.";
            case OMIT_BASIS -> "So the basis above was not used.";
            case OMIT_SCHEDULE -> "So the schedule was not used.";
            case OMIT_SHOTS -> "So the shots above were not used.";
            case OMIT_BIT_REVERSAL -> "Reversing the bits therefore has no effect.";

            case CHOOSE_VARIANT -> "For other circuits, save those first.";
            case OMIT_STATE_REVERSAL,
                    CHOOSE_FORMAT,
                    OMIT_FORMAT,
                    OMIT_COLOURING,
                    BUILD_AFRESH,
                    TUNE,
                    CHANGE_READOUT,
                    CHANGE_MIXING,
                    CHOOSE_DIALECT -> "";
        };
    }
}
