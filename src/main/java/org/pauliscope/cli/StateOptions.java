package org.pauliscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.PreparedState;
import org.pauliscope.api.Scenario;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Traits;
import org.pauliscope.scoring.SplitCautions;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.StateChoice;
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

    @Option(
            names = "--as-saved",
            description = "Take a workspace's state, estimator and options too, as the window does.")
    private boolean asSaved;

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

    boolean takesAllAsSaved() {
        return asSaved;
    }

    /** The input with the state and the guess of the options. */
    Scenario scenario(Input input) {
        if (state != null && file != null) {
            throw new ParameterException(command.commandLine(), "Choose one of --state and --state-file.");
        }
        Scenario scenario = guessOption.onto(asSaved ? input.asSaved() : input.plain());
        if (file != null) {
            return scenario.withState(guessOption.amplitudes(file));
        }
        Amplitudes own = scoresOnOwnGuess() ? scenario.settings().guess() : null;
        return own != null
                ? scenario.withState(StateChoice.of(own))
                : state != null ? scenario.withState(state) : scenario;
    }

    private boolean scoresOnOwnGuess() {
        return scoresOnTheGuess() && guessOption.given();
    }

    /** These settings of a workspace, with the scenario's guess if the user gave one. */
    Settings withGuessOf(Scenario scenario, Settings saved) {
        return guessOption.given() ? saved.guessing(scenario.settings().guess()) : saved;
    }

    /** Prepares the state, and says what there is to know of it. */
    PreparedState prepare(Input input, Scenario scenario, List<Method> methods, Warnings warnings) {
        PreparedState prepared = scenario.prepare();
        prepared.notes().forEach(warnings::add);
        if (scoresOnOwnGuess()
                && fitsAGuess(methods)
                && prepared.conditions().state().kind() == StateChoice.Kind.FILE) {
            warnings.add(SplitCautions.ON_THE_GUESS);
        }
        StateChoice saved = input.asSaved().settings().state();
        if (!asSaved && !namesAState() && saved.kind() != StateChoice.Kind.GROUND) {
            warnings.add("The window scores this workspace on the " + saved.description()
                    + ". Add --as-saved to do the same for every value here.");
        }
        return prepared;
    }

    private static boolean fitsAGuess(List<Method> methods) {
        return methods.stream().anyMatch(method -> method.traits().dependsOn(Traits.Setting.GUESS));
    }

    void warnOfTheGuess(List<Method> methods, Warnings warnings) {
        if (files().findAny().isEmpty()) {
            warnings.unused("there is no file of amplitudes", "--reverse-state");
        }
        if (!scoresOnTheGuess() && !fitsAGuess(methods)) {
            warnings.unused("only ics, split and --state guess use a guess", "--guess-file");
        }
    }

    Stream<Path> files() {
        return Stream.concat(Stream.ofNullable(file), guessOption.files());
    }
}
