package org.pauliscope.ui.charts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.explanation.Formulas;
import org.pauliscope.figure.Numbers;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.plausibility.Doubt;
import org.pauliscope.state.StateChoice;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.DoubtNotice;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.formula.Explainer.Quantity;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Comparison;
import org.pauliscope.ui.model.Planning;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Reshaper;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.StateDoubt;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Workbench;

/** The value that matters: this diagram's variance, against the two baselines and in shots. */
final class Headline extends VBox {
    private static final int LONGEST_NOTES = 280;
    private static final String CLICK = " Click for its formula.";

    private final Study study;
    private final Scoring scoring;
    private final Analysis analysis;
    private final Comparison comparison;
    private final Playback playback;
    private final FloorProof floor;
    private final Rivals rivals;
    private final Remarks remarks;
    private final Label rival = Controls.notice("rival", "text-small", "rival");
    private final Label heading =
            Controls.explained(Controls.notice("variance-heading", "text-muted"), Glossary.VARIANCE);
    private final Label variance = Controls.identified(Controls.label("", "headline"), "variance");
    private final Label shots = Controls.identified(Controls.label("", "text-bold"), "shots");
    private final Label energy = Controls.label("", "text-muted", "text-small");
    private final Label cost = Controls.identified(Controls.label("", "text-muted", "text-small"), "cost");
    private final Label problem = Controls.notice("uncovered", "problem");
    private final Label verdict =
            Controls.explained(Controls.notice("floor-verdict", "text-muted", "text-small"), Glossary.COST);
    private final Label notes = Controls.notice("notes", "note");
    private final NumberField precision = NumberField.real("precision", "Precision", 1, 1e-12, 1e12);
    private final Map<Method, Label> margins = new LinkedHashMap<>();
    private final Planning planning;
    private final Label lack = Controls.notice("lack");
    private final Button fix;
    private final Button cover;
    private final Button useGuess;

    Headline(Workbench workbench, FloorProof floor) {
        this.floor = floor;
        study = workbench.study;
        scoring = workbench.scoring;
        analysis = workbench.analysis;
        comparison = workbench.comparison;
        playback = workbench.playback;
        rivals = new Rivals(study, scoring, comparison, workbench.jobs);
        remarks = new Remarks(study, scoring, analysis, comparison, workbench.variants, rivals);
        Reshaper reshaper = workbench.reshaper;
        planning = workbench.planning;
        Explainer explainer = Explainer.of(workbench);
        getStyleClass().add("headline-pane");
        List.of(Methods.LBCS, Methods.LDF)
                .forEach(method ->
                        margins.put(method, Controls.explained(Controls.label("", "margin"), method.description())));
        precision.value.bindBidirectional(workbench.precision);
        Controls.explained(
                Controls.styled(precision, "small"),
                "The standard error to reach, in the Hamiltonian's units. 0.0016 hartree is chemical accuracy.");
        HBox shotsRow = Controls.row(shots, Controls.label("for an error of", "text-muted"), precision);
        Controls.showWhile(shotsRow, problem.visibleProperty().not()).setSpacing(4);
        VBox comparisons = new VBox(1, margins.values().toArray(Label[]::new));
        comparisons.setAlignment(Pos.CENTER_RIGHT);
        HBox values = Controls.row(variance, Controls.spacer(), comparisons);
        cover = Controls.showWhile(
                Controls.smallButton("cover", "Cover", () -> cover(reshaper)), problem.visibleProperty());
        useGuess = Controls.smallButton(
                "use-guess",
                "Score on the guess instead",
                () -> planning.change(study.settings().with(StateChoice.GUESS)));
        Controls.explained(useGuess, "No diagonal term fluctuates on the reference state. " + Glossary.GUESS);
        Controls.explained(rival, "The best of the shadows and groupings, on the same state. " + Glossary.ESTIMATOR);
        Label remark = Controls.notice("remark", "note");
        Controls.explained(remark, Glossary.COST + " The true variance can rise while it falls.")
                .textProperty()
                .bind(analysis.remark);
        fix = Controls.smallButton(
                "fix",
                "Fix",
                () -> planning.offer().ifPresent(offer -> offer.action().run()));
        HBox.setHgrow(lack, Priority.ALWAYS);
        HBox offered = Controls.showWhile(Controls.styled(Controls.row(lack, fix), "note"), lack.visibleProperty());
        StateDoubt doubts = StateDoubt.of(workbench);
        DoubtNotice doubt = new DoubtNotice("doubt", "state", doubts::fix);
        Controls.follow(
                () -> doubt.show(Objects.requireNonNullElse(doubts.doubt.get(), Optional.<Doubt>empty())
                        .orElse(null)),
                doubts.doubt.value);

        getChildren()
                .addAll(
                        heading,
                        values,
                        doubt,
                        rival,
                        offered,
                        remark,
                        shotsRow,
                        problem,
                        cover,
                        new FlowPane(energy, cost),
                        verdict,
                        notes,
                        useGuess);
        Controls.opensFormula(
                Controls.explained(variance, Glossary.VARIANCE + CLICK), () -> explainer.open(Quantity.VARIANCE));
        Controls.opensFormula(Controls.explained(shots, Glossary.SHOT + CLICK), () -> explainer.open(Quantity.SHOTS));
        Controls.opensFormula(Controls.explained(cost, Glossary.COST + CLICK), () -> explainer.open(Quantity.COST));
        List.of(values, shots).forEach(value -> Controls.dimWhile(value, analysis.stale));
        Controls.dimWhile(comparisons, comparison.stale);
        Controls.dimWhile(rival, analysis.stale.or(rivals.plain.value.isNull()));
        Controls.follow(
                this::update,
                analysis.evaluation,
                comparison.variances,
                comparison.charted,
                precision.value,
                floor.proven.value,
                rivals.plain.value);
        Controls.follow(
                this::updateNotes,
                scoring.lane.busy,
                study.building.busy,
                playback.scene,
                comparison.variances,
                rivals.search.value);
        workbench.variantScores.follow(this::updateNotes);
    }

    private void cover(Reshaper reshaper) {
        Evaluation evaluation = analysis.evaluation.get();
        if (evaluation != null && evaluation.isBiased() && !analysis.stale.get()) {
            reshaper.coverAll(evaluation.uncovered());
        }
    }

    private void update() {
        Evaluation evaluation = analysis.evaluation.get();
        Variance scored = scoring.variance();
        int[] uncovered = evaluation == null ? new int[0] : evaluation.uncovered();
        boolean biased = uncovered.length > 0;
        variance.setText(evaluation == null ? "…" : biased ? "Biased" : Numbers.brief(evaluation.variance()));
        shots.setText(
                evaluation == null || biased
                        ? "… shots"
                        : Numbers.count(Formulas.roundedShots(evaluation, precision.value.get()), "shot"));
        cover.setText(uncovered.length == 1 ? "Cover " + study.document().termLabel(uncovered[0]) : "Cover all");
        problem.setText(
                !biased
                        ? ""
                        : study.document().termLabels(uncovered) + (uncovered.length == 1 ? " is" : " are")
                                + " not covered by any path, so no number of shots gives the right energy.");
        energy.setText(
                evaluation == null || scored == null ? " " : "Energy " + Numbers.fixed(scored.energy(), 6) + "  ·  ");
        cost.setText(evaluation == null ? "" : "diagonal cost " + Numbers.brief(evaluation.cost()));
        verdict.setText(floor.verdict(evaluation));
        double own = evaluation == null ? Double.NaN : evaluation.variance();
        // While a slider moves, the line stays, so that the pane below does not jump.
        if (evaluation == null || rivals.plain.get() != null) {
            rival.setText(rivals.verdict(evaluation));
        }
        List<Method> ahead =
                rivals.ahead(evaluation).stream().map(Rivals.Rival::method).toList();
        ToDoubleFunction<Method> ratio =
                method -> own / comparison.variances.get().getOrDefault(method, Double.NaN);
        boolean inTimes = margins.keySet().stream().mapToDouble(ratio).anyMatch(each -> each > 3 || each < 0.1);
        margins.keySet()
                .forEach(method -> showMargin(method, ratio.applyAsDouble(method), inTimes, ahead.contains(method)));
    }

    /** A lead is not shown as a win where the baseline does better under the other estimator. */
    private void showMargin(Method method, double ratio, boolean inTimes, boolean beaten) {
        Label label = Objects.requireNonNull(margins.get(method));
        String baseline = method.title();
        boolean level = Math.abs(ratio - 1) < 0.0005;
        String amount =
                inTimes ? Numbers.trimmed(Math.max(ratio, 1 / ratio)) + "×" : Numbers.percent(Math.abs(ratio - 1));
        label.setText(
                !(ratio > 0 && Double.isFinite(ratio))
                        ? " "
                        : level ? "same as " + baseline : amount + (ratio < 1 ? " below " : " above ") + baseline);
        label.pseudoClassStateChanged(PseudoClass.getPseudoClass("better"), !level && ratio < 1 && !beaten);
        label.pseudoClassStateChanged(PseudoClass.getPseudoClass("worse"), !level && ratio > 1);
    }

    private void updateNotes() {
        Variance scored = scoring.variance();
        StateChoice wanted = study.settings().state();

        Conditions conditions = scored == null ? study.settings().conditions() : scored.conditions();
        heading.setText((playback.atEnd() ? "Variance per shot, " : "Final variance, ") + conditions.description());
        Optional<Planning.Offer> offer = planning.offer();
        lack.setText(offer.map(Planning.Offer::lack).orElse(""));
        offer.map(Planning.Offer::label).ifPresent(fix::setText);
        Controls.setShown(
                useGuess,
                !scoring.lane.busy.get()
                        && wanted.equals(StateChoice.GROUND)
                        && conditions.state().equals(StateChoice.REFERENCE));
        List<String> all = remarks.list();
        int shown = all.size();
        while (shown > 1 && String.join("\n", all.subList(0, shown)).length() > LONGEST_NOTES) {
            shown--;
        }
        String text = String.join("\n", all.subList(0, shown));
        String more =
                shown < all.size() ? "\nPoint here for " + Numbers.count(all.size() - shown, "more note") + "." : "";
        Controls.explained(notes, String.join("\n", all))
                .setText((text.length() > LONGEST_NOTES ? text.substring(0, LONGEST_NOTES) + "…" : text) + more);
    }
}
