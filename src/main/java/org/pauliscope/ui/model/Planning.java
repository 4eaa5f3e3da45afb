package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import javafx.beans.property.StringProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Plan;
import org.pauliscope.bench.TuningConditions;
import org.pauliscope.bench.Variant;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Optimiser;
import org.pauliscope.pauli.Hamiltonian;

/** The ways to a better diagram: other settings, a search, or an optimiser. */
@API(status = INTERNAL)
public record Planning(
        Study study, Variants variants, Editor editor, Scoring scoring, Analysis analysis, StringProperty tab) {
    /** What the active variant lacks for the conditions in force, with the way to make it up. */
    public record Offer(String lack, String label, Runnable action) {}

    public Optional<Offer> offer() {
        Variant variant = variants.bench().active();
        Variance variance = scoring.variance();
        if (variance == null || variants.isRunning(variant) || variants.isSliding()) {
            return Optional.empty();
        }
        Conditions conditions = variance.conditions();
        TuningConditions tuned = variant.tuned();
        Runnable replan = () -> showMethod(variant.method());
        if (variant.isPlannedForAnotherThan(conditions.estimator())) {
            return Optional.of(new Offer(
                    "This diagram was planned for the "
                            + variant.settings().estimator().id() + " estimator.",
                    "Plan for " + conditions.estimator().id(),
                    replan));
        }
        if (variant.isPlannedForAnotherThan(conditions.device())) {
            return Optional.of(new Offer(
                    "This diagram was planned for "
                            + variant.settings().device().nameBeside(conditions.device()) + ".",
                    "Plan for this device",
                    replan));
        }
        if (variant.stopped()) {
            return Optional.of(new Offer("This search was stopped early.", "Run it to its end", replan));
        }
        if (tuned != null && !tuned.apartFrom(conditions).isEmpty()) {
            return Optional.of(new Offer(
                    "These weights were tuned for " + tuned.descriptionBeside(conditions.state())
                            + (tuned.device().isPerfect()
                                            && !conditions.device().isPerfect()
                                    ? ", on a perfect device."
                                    : "."),
                    "Tune again",
                    this::tune));
        }
        return tuned == null || tuned.finished()
                ? Optional.empty()
                : Optional.of(new Offer("These weights are only partly tuned.", "Finish tuning", this::tune));
    }

    public void change(Settings settings) {
        variants.change(study.settings(), settings, false);
    }

    public void search(Method method) {
        tab.set(study.scenario().problem().built(method).isPresent() ? "compare" : "history");
        showMethod(method);
    }

    public void showMethod(Method method) {
        variants.change(study.settings(), study.settings().with(method), true);
    }

    public void optimise(Optimiser.Plan plan) {
        Hamiltonian hamiltonian = study.hamiltonian();
        improve((start, listener, progress) -> new Optimiser(hamiltonian).run(start, plan, listener, progress), null);
    }

    public void tune() {
        Variance variance = scoring.variance();
        Plan plan = scoring.plan();
        if (variance == null || plan == null || scoring.lane.busy.get()) {
            editor.refuse("The state is not ready yet, and tuning needs it.");
        } else {
            improve(
                    (start, listener, progress) ->
                            plan.withDiagram(start).withProgress(progress).tune(listener),
                    TuningConditions.under(variance.conditions()));
        }
    }

    private void improve(Editor.Improver improver, @Nullable TuningConditions tuned) {
        Evaluation evaluation = analysis.evaluation.get();
        if (evaluation != null && evaluation.isBiased()) {
            editor.refuse("Weights cannot be optimised while a term is not covered. Give "
                    + study.document().termLabels(evaluation.uncovered()) + " a path first, or undo.");
            return;
        }
        tab.set("history");
        editor.improve(
                improver,
                tuned,
                () -> editor.refuse(
                        evaluation != null && !Double.isFinite(evaluation.variance())
                                ? "The variance is too large to compute, so there is nothing to follow downhill. Start from another method."
                                : "No small change of these weights does better."
                                        + (study.splits() ? "" : " Search also changes the paths.")));
    }
}
