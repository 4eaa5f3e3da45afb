package org.pauliscope.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.amplitudes.StateFile;
import org.pauliscope.state.Amplitudes;
import picocli.CommandLine.Option;

/** The user's own guess of the state, for the methods and estimates that split coefficients. */
final class GuessOption {
    @Option(
            names = "--guess-file",
            paramLabel = "F",
            description = "Your own amplitudes as the guess of ics, split and --split.")
    private @Nullable Path file;

    @Nullable
    Amplitudes read(int qubits) {
        return file == null ? null : StateFile.read(file, qubits);
    }

    Stream<Path> files() {
        return Stream.ofNullable(file);
    }
}
