package org.pauliscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Traits;
import org.pauliscope.plausibility.Electrons;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Remedy;
import picocli.CommandLine.Mixin;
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
            paramLabel = "ground|guess|reference|mixed|BITS",
            description = "The state to score on (default: ground).")
    private @Nullable StateChoice state;

    @Option(
            names = "--state-file",
            paramLabel = "F",
            description = "Score on your own amplitudes: .npy, a list or a map.")
    private @Nullable Path file;

    @Option(names = "--tune", description = "Minimise the exact variance on that state over the diagram's weights.")
    private boolean tune;

    @Mixin
    private GuessOption guessOption;

    boolean tunes() {
        return tune;
    }

    boolean namesAState() {
        return state != null || file != null;
    }

    /** By kind, since a record's equals takes a noticeable moment to set up, and nothing runs beside this yet. */
    private boolean scoresOnTheGuess() {
        return state != null && state.kind() == StateChoice.Kind.GUESS;
    }

    private StateChoice choice(Reading reading, Warnings warnings) {
        if (state != null && file != null) {
            throw new ParameterException(command.commandLine(), "Choose one of --state and --state-file.");
        }
        StateChoice choice = file != null
                ? StateChoice.of(guessOption.read(file, reading, warnings))
                : Objects.requireNonNullElse(state, StateChoice.GROUND);
        choice.requireFits(reading.hamiltonian().qubits());
        Amplitudes own = scoresOnTheGuess() ? guessOption.read(reading, warnings) : null;
        return own == null ? choice : StateChoice.of(own);
    }

    /** These settings, with the user's guess if they gave one. */
    Settings withGuess(Settings settings, Reading reading, Warnings warnings) {
        Amplitudes own = guessOption.read(reading, warnings);
        return own == null ? settings : settings.guessing(own);
    }

    void warnOfTheGuess(List<Method> methods, Warnings warnings) {
        if (files().findAny().isEmpty()) {
            warnings.unused("there is no file of amplitudes", "--reverse-state");
        }
        boolean fitted = methods.stream().anyMatch(method -> method.traits().dependsOn(Traits.Setting.GUESS));
        if (scoresOnTheGuess() && fitted) {
            warnings.add("Scoring on the guess flatters ics and split, which are fitted to it.");
        } else if (!scoresOnTheGuess() && !fitted) {
            warnings.unused("only ics, split and --state guess use a guess", "--guess-file");
        }
    }

    /** Under the chosen state, or the one that has to stand in for it. */
    Variance variance(Reading reading, Estimator estimator, Device device, Warnings warnings, Progress progress) {
        StateChoice wanted = choice(reading, warnings);
        Variance variance = new Conditions(wanted, estimator, device).on(reading.hamiltonian(), progress);
        variance.remarks().forEach(warnings::add);
        Electrons.doubt(reading, variance).ifPresent(doubt -> warnings.add(doubt.note(Remedy.Action.REVERSE_STATE)));
        return variance;
    }

    Stream<Path> files() {
        return Stream.concat(Stream.ofNullable(file), guessOption.files());
    }
}
