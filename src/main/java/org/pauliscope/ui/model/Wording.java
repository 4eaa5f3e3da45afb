package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** Messages name the command line's options. In the window they name the controls that do the same. */
@API(status = INTERNAL)
public final class Wording {
    private static final List<Map.Entry<String, String>> CONTROLS = List.of(
            Map.entry("--integral-symmetry 8 overrides this", "Edit › Orbitals and spins overrides this"),
            Map.entry("pass --spin-order interleaved", "choose interleaved spins under Edit › Orbitals and spins"),
            Map.entry("Pass --integral-symmetry 8", "Choose eightfold symmetry"),
            Map.entry("pass --integral-symmetry 8", "choose eightfold symmetry"),
            Map.entry("pass --integral-symmetry 4", "choose fourfold symmetry under Edit › Orbitals and spins"),
            Map.entry("as --integral-symmetry asks", "as chosen under Edit › Orbitals and spins"),
            Map.entry(", or 4 if", ", or fourfold if"),
            Map.entry(" with --freeze and --orbitals", ""),
            Map.entry("--freeze", "Freezing"),
            Map.entry("--orbitals ", ""),
            Map.entry(" or more.", " or more orbitals."),
            Map.entry(" with --qubit-order leftmost or rightmost", ""),
            Map.entry("Give it with --basis", "Type it above"),
            Map.entry("with --shots, or the schedule with --schedule", "above, or open the schedule"),
            Map.entry(
                    "Give the schedule that they follow, row by row, with --schedule",
                    "Open the schedule that they follow, row by row"),
            Map.entry("--reverse-bits", "Reversing the bits"),
            Map.entry(" --key chooses one by its place, from 0.", ""),
            Map.entry("--key chooses another", "The others are"),
            Map.entry("--key chooses others", "Others can be chosen above"),
            Map.entry("--key chooses one", "One can be chosen above"),
            Map.entry("with --reverse-state", "in the Edit menu"),
            Map.entry("Choose one with --key", "Choose one"),
            Map.entry(" with --encoding", ""),
            Map.entry("with --layout", "with the device's layout"),
            Map.entry("--layout", "The layout"),
            Map.entry("with --readout", "by describing the device"));

    private Wording() {}

    public static String forWindow(String message) {
        String text = message;
        for (Map.Entry<String, String> control : CONTROLS) {
            text = text.replace(control.getKey(), control.getValue());
        }
        return text;
    }
}
