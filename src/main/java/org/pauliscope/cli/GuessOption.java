package org.pauliscope.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Scenario;
import org.pauliscope.api.StateVector;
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

    /** With the user's guess, if they gave one. */
    Scenario onto(Scenario scenario) {
        return file == null ? scenario : scenario.withGuess(amplitudes(file));
    }

    StateVector amplitudes(Path from) {
        return reversed ? StateVector.read(from).reversed() : StateVector.read(from);
    }

    boolean given() {
        return file != null;
    }

    Stream<Path> files() {
        return Stream.ofNullable(file);
    }
}
