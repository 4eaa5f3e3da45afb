package org.pauliscope.ui.charts;

import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.Numbers;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.state.StateChoice;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Comparison;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Planning;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Reshaper;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Scoring.Scorer;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Workbench;
import org.pauliscope.usecase.Formulas;

/** The figure that matters: this diagram's variance, against the two baselines and in shots. */
final class Headline extends VBox {
    private static final List<Method> BASELINES = List.of(Methods.LBCS, Methods.LDF);

    private static final String CLICK = " Click for its formula.";

    private final Study study;
    private final Scoring scoring;
    private final Analysis analysis;
    private final Comparison comparison;
    private final Playback playback;
    private final Display display;
    private final Label heading = Controls.explained(
            Controls.identified(Controls.paragraph("", "text-muted"), "variance-heading"), Glossary.VARIANCE);
    private final Label variance = Controls.explained(
            Controls.identified(Controls.label("", "headline"), "variance"), Glossary.VARIANCE + CLICK);
    private final Label shots =
            Controls.explained(Controls.identified(Controls.label("", "text-bold"), "shots"), Glossary.SHOT + CLICK);
    private final Label energy = Controls.label("", "text-muted", "text-small");
    private final Label cost = Controls.explained(
            Controls.identified(Controls.label("", "text-muted", "text-small"), "cost"), Glossary.COST + CLICK);
    private final Label problem = Controls.identified(Controls.paragraph("", "problem"), "uncovered");
    private final Label notes = Controls.identified(Controls.styled(new Label(), "note"), "notes");
    private final Label remark = Controls.explained(
            Controls.identified(Controls.paragraph("", "note"), "remark"),
            Glossary.COST + " The true variance can rise while it falls.");
    private final Remarks remarks;
    private final Button cover;
    private final List<Label> margins = new ArrayList<>();
    private final HBox shotsRow;

    Headline(Workbench bench, FloorProof floor) {
        Reshaper reshaper = bench.reshaper;
        Planning planning = bench.planning;
        Explainer explainer = Explainer.of(bench);
        study = bench.study;
        scoring = bench.scoring;
        analysis = bench.analysis;
        comparison = bench.comparison;
        playback = bench.playback;
        display = bench.display;
        remarks = new Remarks(study, scoring, analysis, comparison, bench.variants);
        getStyleClass().add("headline-pane");
        BASELINES.forEach(
                method -> margins.add(Controls.explained(Controls.label("", "margin"), method.description())));
        NumberField precision = Controls.styled(
                NumberField.real("precision", "Precision", bench.precision.get(), 1e-12, 1e12), "small");
        precision.value.bindBidirectional(bench.precision);
        Controls.explained(
                precision,
                "The standard error to reach, in the Hamiltonian's units. 0.0016 hartree is chemical accuracy.");
        shotsRow = Controls.row(shots, Controls.label("for an error of", "text-muted"), precision);
        shotsRow.setSpacing(4);
        VBox comparisons = new VBox(1, margins.toArray(Label[]::new));
        comparisons.setAlignment(Pos.CENTER_RIGHT);
        HBox figures = Controls.row(variance, Controls.spacer(), comparisons);
        notes.setWrapText(true);
        notes.setMaxWidth(Double.MAX_VALUE);
        notes.setMinHeight(USE_PREF_SIZE);
        cover = Controls.smallButton("cover", "Cover", () -> {
            Evaluation evaluation = analysis.evaluation.get();
            if (evaluation != null && evaluation.isBiased() && !analysis.stale.get()) {
                reshaper.cover(evaluation.uncovered()[0], evaluation.uncovered());
            }
        });
        Controls.follow(
                () -> {
                    remark.setText(analysis.remark.get());
                    Controls.setShown(remark, !remark.getText().isEmpty());
                },
                analysis.remark);
        bench.variants.follow(this::updateNotes);
        Label verdict = Controls.explained(
                Controls.identified(Controls.paragraph("", "text-muted", "text-small"), "floor-verdict"),
                Glossary.COST);
        Button useGuess = Controls.explained(
                Controls.smallButton(
                        "use-guess",
                        "Score on the guess instead",
                        () -> planning.change(study.settings().with(StateChoice.GUESS))),
                "No diagonal term fluctuates on the reference state. " + Glossary.GUESS);
        getChildren()
                .addAll(
                        heading,
                        figures,
                        remark,
                        shotsRow,
                        problem,
                        cover,
                        new FlowPane(energy, cost),
                        verdict,
                        notes,
                        useGuess);
        Controls.follow(
                () -> {
                    verdict.setText(floor.verdict(analysis.evaluation.get()));
                    Controls.setShown(verdict, !verdict.getText().isEmpty());
                },
                floor.proven,
                analysis.evaluation);
        Controls.follow(
                () -> {
                    Scorer scorer = scoring.scorer.get();
                    Controls.setShown(
                            useGuess,
                            scorer != null
                                    && !scoring.lane.busy.get()
                                    && study.settings().state().equals(StateChoice.GROUND)
                                    && scorer.variance()
                                            .table()
                                            .state()
                                            .choice()
                                            .equals(StateChoice.REFERENCE));
                },
                scoring.scorer,
                scoring.lane.busy);
        Controls.opensFormula(variance, () -> explainer.open(Explainer.Quantity.VARIANCE));
        Controls.opensFormula(shots, () -> explainer.open(Explainer.Quantity.SHOTS));
        Controls.opensFormula(cost, () -> explainer.open(Explainer.Quantity.COST));
        Controls.dimWhile(figures, analysis.stale);
        Controls.dimWhile(shots, analysis.stale);
        Controls.follow(this::update, analysis.evaluation, comparison.variances, bench.precision);
        Controls.follow(
                this::updateNotes,
                scoring.scorer,
                study.subject,
                bench.editor.edited,
                study.building.busy,
                playback.scene,
                analysis.stale,
                comparison.variances);
    }

    private void update() {
        Evaluation evaluation = analysis.evaluation.get();
        Scorer scorer = scoring.scorer.get();
        boolean biased = evaluation != null && evaluation.isBiased();
        variance.setText(evaluation == null ? "…" : biased ? "Biased" : Numbers.brief(evaluation.variance()));
        shots.setText(
                evaluation == null || biased
                        ? "… shots"
                        : Numbers.count(Formulas.roundedShots(evaluation, display.precision.get()), "shot"));
        Controls.setShown(shotsRow, !biased);
        Controls.setShown(problem, biased);
        Controls.setShown(cover, biased);
        if (evaluation != null && biased) {
            cover.setText("Cover " + study.document().termLabel(evaluation.uncovered()[0]));
            problem.setText(study.document().termLabels(evaluation.uncovered())
                    + (evaluation.uncovered().length == 1 ? " is" : " are")
                    + " not covered by any path, so no number of shots gives the right energy.");
        }
        energy.setText(
                evaluation == null || scorer == null
                        ? " "
                        : "Energy " + Numbers.fixed(scorer.variance().table().energy(), 6) + "  ·  ");
        cost.setText(evaluation == null ? "" : "diagonal cost " + Numbers.brief(evaluation.cost()));
        for (int i = 0; i < margins.size(); i++) {
            double baseline = comparison.variances.get().getOrDefault(BASELINES.get(i), Double.NaN);
            showMargin(
                    margins.get(i),
                    evaluation == null ? Double.NaN : evaluation.variance() / baseline,
                    BASELINES.get(i).title());
        }
    }

    private static void showMargin(Label label, double ratio, String baseline) {
        boolean level = Math.abs(ratio - 1) < 0.0005;
        String amount = ratio > 3 || ratio < 1 / 10.0
                ? Numbers.trimmed(Math.max(ratio, 1 / ratio)) + "×"
                : Numbers.percent(Math.abs(ratio - 1));
        label.setText(
                !(ratio > 0 && Double.isFinite(ratio))
                        ? " "
                        : level ? "same as " + baseline : amount + (ratio < 1 ? " below " : " above ") + baseline);
        label.pseudoClassStateChanged(PseudoClass.getPseudoClass("better"), !level && ratio < 1);
        label.pseudoClassStateChanged(PseudoClass.getPseudoClass("worse"), !level && ratio > 1);
    }

    private void updateNotes() {
        Scorer scorer = scoring.scorer.get();
        String state = (scorer == null
                        ? study.settings().state()
                        : scorer.variance().table().state().choice())
                .description();

        heading.setText(
                (playback.atEnd() ? "Variance per shot, on the " : "Finished diagram's variance, on the ") + state);

        List<String> all = remarks.list();
        String text = String.join("\n", all);
        notes.setText(text.length() > 220 ? text.substring(0, 200) + "… (point here for all)" : text);
        Controls.explained(notes, text);
        Controls.setShown(notes, !all.isEmpty());
    }
}
