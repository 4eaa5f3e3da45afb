package org.pauliscope.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.amplitudes.StateFile;
import org.pauliscope.plausibility.Plausibility;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Remedy;
import picocli.CommandLine.Option;

/** The user's own guess of the state, and how any file of amplitudes is read. */
final class GuessOption {
    @Option(
            names = "--guess-file",
            paramLabel = "F",
            description = "Your own amplitudes as the guess of ics, split and --split.")
    private @Nullable Path file;

    @Option(names = "--reverse-state", description = "The qubits of a state or guess file run the other way.")
    private boolean reversed;

    @Nullable
    Amplitudes read(Reading reading, Warnings warnings) {
        return file == null ? null : read(file, reading, warnings);
    }

    Amplitudes read(Path from, Reading reading, Warnings warnings) {
        StateFile state = StateFile.read(from, reading, reversed, Progress.NONE);
        if (state.orderStated()) {
            warnings.unused(
                    "both " + from.getFileName() + " and the Hamiltonian say where qubit 0 is", "--reverse-state");
        }
        Remedy.Action toMirror = state.orderStated() ? Remedy.Action.GIVE_QUBIT_ORDER : Remedy.Action.REVERSE_STATE;
        Plausibility.of(reading, state.amplitudes(), Progress.NONE)
                .ifPresent(doubt -> warnings.add(doubt.note(toMirror)));
        return state.amplitudes();
    }

    Stream<Path> files() {
        return Stream.ofNullable(file);
    }
}
