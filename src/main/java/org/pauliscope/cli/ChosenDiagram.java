package org.pauliscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Variant;
import org.pauliscope.diagram.edit.Mirroring;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.format.internal.circuits.ImportedBases;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.Traits;
import org.pauliscope.pauli.TermNames;
import org.pauliscope.scoring.SplitCautions;
import org.pauliscope.scoring.Tuning;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/**
 * The one diagram that a command works on: that of the method it names, or else a workspace's own, with its edits.
 *
 * @param tunedOn the state that its weights were tuned for, or empty
 */
record ChosenDiagram(Settings settings, Problem problem, Scheme scheme, String tunedOn) {

    /** {@code usual} holds the command's defaults, and its device. */
    static ChosenDiagram of(
            Input input,
            @Nullable Method named,
            Settings usual,
            MethodOptions options,
            StateOptions scoring,
            Warnings warnings,
            Progress progress) {
        Variant saved = named == null ? input.saved() : null;
        Settings base = saved != null ? saved.settings() : named == null ? usual : usual.with(named);
        // A diagram that the user has made their own is only scored on another device.
        boolean own = saved != null
                && !input.remapped()
                && !input.flipped()
                && (saved.edited()
                        || (saved.kept() && usual.device().equals(input.device().on(input.reading()))));
        Settings settings =
                scoring.withGuess(options.over(own ? base : base.with(usual.device())), input.reading(), warnings);
        Problem problem = settings.problem(input.hamiltonian());
        ChosenDiagram chosen = saved == null
                ? built(problem, settings, progress)
                : saved(input, saved, settings, problem, warnings, progress);
        chosen.scheme().remarks().forEach(warnings::add);
        return chosen;
    }

    private static ChosenDiagram built(Problem problem, Settings settings, Progress progress) {
        return new ChosenDiagram(settings, problem, problem.scheme(settings.method(), progress), "");
    }

    private static ChosenDiagram saved(
            Input input, Variant saved, Settings settings, Problem problem, Warnings warnings, Progress progress) {
        String rebuild = " Add --method " + saved.method().id();
        Amplitudes guess = settings.guess();
        boolean fitted = saved.edited()
                || (guess != null && guess.equals(saved.settings().guess()));
        if ((input.remapped() || input.flipped())
                && saved.method().traits().dependsOn(Traits.Setting.GUESS)
                && fitted) {
            throw new InputException("These options change the qubits that the workspace's diagram was fitted on."
                    + rebuild + " to build it afresh.");
        }
        boolean reshaped = input.remapped()
                || (saved.edited() ? settings.with(saved.settings().device()) : settings)
                        .shapesDifferentlyFrom(saved.settings());
        if (!reshaped && !input.flipped()) {
            if (saved.stopped()) {
                warnings.add("The workspace's search was stopped before it had finished." + rebuild
                        + " to run it to its end.");
            }
            if (saved.tuned() != null && !saved.tuned().finished()) {
                warnings.add("The workspace's weights are only partly tuned. Add --tune to finish them.");
            }
            return new ChosenDiagram(settings, problem, saved.scheme(problem, progress), saved.tunedOn());
        }
        Variant built = saved.edited()
                ? saved.built(saved.ownScheme(saved.problem(), progress).diagram(), saved.stopped())
                : saved;
        return built.edited() || OwnDiagrams.includes(built.method())
                ? new ChosenDiagram(settings, problem, mirroredEdit(built, reshaped), saved.tunedOn())
                : built(problem, settings, progress);
    }

    static ChosenDiagram imported(Path bases, Input input, Settings settings, Warnings warnings) {
        ImportedBases imported = ImportedBases.read(bases, input.hamiltonian().qubits(), Progress.NONE);
        imported.notes().forEach(warnings::add);
        return new ChosenDiagram(
                settings.with(OwnDiagrams.IMPORTED),
                settings.problem(input.hamiltonian()),
                Scheme.of(imported.diagram()),
                "");
    }

    private static Scheme mirroredEdit(Variant saved, boolean reshaped) {
        String advice = " Add --method " + (OwnDiagrams.includes(saved.method()) ? Methods.DD : saved.method()).id()
                + " to build a diagram afresh, without the edits.";
        if (reshaped) {
            throw new InputException("These options give another diagram, but the workspace's was edited." + advice);
        }
        return Scheme.of(Mirroring.of(Objects.requireNonNull(saved.diagram(), "an edited variant has a diagram"))
                .orElseThrow(() -> new InputException(
                        "The workspace's edited diagram has too many paths for --flip-order to mirror it." + advice)));
    }

    Method method() {
        return settings.method();
    }

    ChosenDiagram tuned(Variance scoring, Progress progress) {
        Variance variance = scoring.under(settings.estimator());
        Evaluation before = scheme.evaluate(variance, progress);
        if (before.isBiased()) {
            throw new InputException("The weights cannot be tuned while a term is not covered: "
                    + TermNames.abridged(variance.table().hamiltonian(), before.uncovered()) + ".");
        }
        return new ChosenDiagram(
                settings,
                problem,
                Tuning.of(scheme, variance, progress),
                variance.conditions().stateAndDevice());
    }

    List<Note> cautions(Variance variance, Progress progress) {
        return SplitCautions.on(
                method(), scheme, problem, variance, () -> scheme.evaluate(variance, progress), progress);
    }

    String title() {
        return method().title() + (tunedOn.isEmpty() ? "" : ", tuned on the " + tunedOn);
    }
}
