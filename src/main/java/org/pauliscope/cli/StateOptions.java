package org.pauliscope.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.amplitudes.StateFile;
import org.pauliscope.state.StateChoice;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The state that a command scores on, and whether the weights are tuned for it. */
final class StateOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--state",
            paramLabel = "ground|reference|mixed|BITS",
            description = "The state to score on (default: ground).")
    private @Nullable StateChoice state;

    @Option(
            names = "--state-file",
            paramLabel = "F",
            description = "Score on your own amplitudes: .npy, a list or a map.")
    private @Nullable Path file;

    @Option(names = "--tune", description = "Minimise the exact variance on that state over the diagram's weights.")
    private boolean tune;

    boolean tunes() {
        return tune;
    }

    boolean namesAState() {
        return state != null || file != null;
    }

    StateChoice choice(int qubits) {
        if (state != null && file != null) {
            throw new ParameterException(command.commandLine(), "Choose one of --state and --state-file.");
        }
        StateChoice choice = file != null
                ? StateChoice.of(StateFile.read(file, qubits))
                : Objects.requireNonNullElse(state, StateChoice.GROUND);
        choice.requireFits(qubits);
        return choice;
    }

    Stream<Path> files() {
        return Stream.ofNullable(file);
    }
}
