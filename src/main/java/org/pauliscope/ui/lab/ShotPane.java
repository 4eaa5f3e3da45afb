package org.pauliscope.ui.lab;

import java.util.List;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.LongProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.experiment.Checkpoint;
import org.pauliscope.figure.Numbers;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.common.PauliText;
import org.pauliscope.ui.common.Tables;
import org.pauliscope.ui.formula.FormulaPane;
import org.pauliscope.ui.lab.SingleShots.Result;
import org.pauliscope.ui.lab.SingleShots.Row;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Workbench;

/** One shot at a time: the walk lights up the diagram, then the outcomes appear and the covered terms update. */
final class ShotPane extends VBox {
    private static final double WALK_SECONDS = 0.7;
    private static final int LETTERS_SHOWN = 30;
    private static final double NUMBER_WIDTH = 44;

    private final Study study;
    private final Selection selection;
    private final Playback playback;
    private final LongProperty shotsShown;
    private final PauliText basis = Controls.styled(new PauliText(), "large");
    private final Label outcomes = Controls.identified(Controls.label("", "outcomes"), "lab-outcomes");
    private final Label summary = Controls.identified(Controls.paragraph(""), "lab-summary");
    private final TableView<Row> table = Tables.table(
            "lab-terms",
            "Each term's estimate",
            "Take a shot: a walk through the diagram picks a basis, and the state is measured in it.");
    private final TableColumn<Row, Row> labels =
            Tables.labels("Term", "Those that the latest shot covered come first.", Row::label);
    private final Label estimate = Controls.identified(Controls.label("", "text-bold"), "lab-estimate");
    private final Label exact = Controls.label("");
    private final Label missing = Controls.notice("lab-note", "note");
    private final FormulaPane formula;
    private final Timeline walk = new Timeline();

    ShotPane(Workbench workbench, NumberField seed) {
        super(6);
        study = workbench.study;
        selection = workbench.selection;
        playback = workbench.playback;
        shotsShown = workbench.labShots;
        SingleShots shots = LabModel.of(workbench).singleShots;
        Button one = Controls.smallButton("lab-shoot", "Take a shot", () -> shots.shoot(1, seed.longValue()), "accent");
        Button hundred = Controls.smallButton("lab-shoot-100", "Take 100", () -> shots.shoot(100, seed.longValue()));
        HBox buttons = Controls.row(
                one, hundred, Controls.spacer(), Controls.smallButton("lab-reset", "Start again", shots::reset));
        buttons.disableProperty().bind(LabModel.of(workbench).ready.not());
        GridPane shot = Dialogs.form();
        shot.setVgap(0);
        Dialogs.addField(shot, "Basis", basis);
        Dialogs.addField(shot, "Outcomes", outcomes);
        table.getColumns()
                .addAll(List.of(
                        labels,
                        Tables.numbers(
                                "Now",
                                "The product of the latest outcomes on the term's qubits.",
                                Row::latest,
                                v -> v == 0 ? "" : v > 0 ? "+1" : "−1"),
                        Tables.counts("Shots", "The shots that have covered the term.", Row::shots),
                        Tables.numbers(
                                "So far",
                                "The sum of its values, divided by the shots it could expect (weighted estimator) or by those it got (averaged).",
                                Row::estimate,
                                ShotPane::signed),
                        Tables.numbers(
                                "Exact", "The term's expectation value in the state.", Row::exact, ShotPane::signed)));
        table.getColumns().forEach(column -> column.setMinWidth(NUMBER_WIDTH));
        VBox.setVgrow(table, Priority.ALWAYS);
        formula = new FormulaPane(
                "lab-formula",
                selection,
                workbench.display,
                selection.string::set,
                Controls.iconButton(
                        "close-lab-formula", "Back to the terms", Feather.X, () -> shots.explaining.set(false)));
        VBox.setVgrow(formula, Priority.ALWAYS);
        Controls.opensFormula(Controls.explained(estimate, "Click for its formula."), () -> shots.explaining.set(true));
        VBox values = new VBox(summary, new FlowPane(estimate, exact), missing);

        Controls.follow(
                () -> {
                    boolean open = shots.explaining.get() && shots.latest.get() != null;
                    Controls.setShown(formula, open);
                    List.of(table, values).forEach(node -> Controls.setShown(node, !open));
                },
                shots.explaining,
                shots.latest);
        getChildren().addAll(buttons, shot, values, table, formula);
        shots.latest.addListener((property, old, now) -> {
            walk.stop();
            selection.litLevels.set(Double.POSITIVE_INFINITY);
            if (now != null && old != null && old.estimates().equals(now.estimates())) {
                reveal(now);
            } else if (now != null) {
                walkDown(now);
            } else {
                blank();
                if (old != null && old.shot().basis().equals(selection.string.get())) {
                    selection.string.set(null);
                }
            }
        });
        seed.value.addListener((property, old, now) -> shots.reset());

        blank();
    }

    private static String signed(double value) {
        return Double.isNaN(value) ? "" : Numbers.fixed(Math.abs(value) < 0.005 ? 0 : value, 2);
    }

    private void blank() {
        basis.setLabel("");
        outcomes.setText("");
        summary.setText("No shots yet.");
        estimate.setText("");
        exact.setText("");
        missing.setText("");
        table.getItems().clear();
        shotsShown.set(0);
    }

    private void walkDown(Result result) {
        String letters = result.shot().basis().toString();
        int stops = Math.min(letters.length(), 16);
        playback.seek(playback.lastStep());
        selection.clear();
        selection.litLevels.set(0);
        selection.string.set(result.shot().basis());
        outcomes.setText("");
        walk.getKeyFrames().clear();
        for (int i = 1; i <= stops; i++) {
            int levels = letters.length() * i / stops;
            walk.getKeyFrames().add(new KeyFrame(Duration.seconds(WALK_SECONDS * (i - 0.9) / stops), event -> {
                selection.litLevels.set(levels);
                basis.setLabel(shortened(letters.substring(0, levels)));
            }));
        }
        walk.getKeyFrames().add(new KeyFrame(Duration.seconds(WALK_SECONDS), event -> reveal(result)));
        walk.playFromStart();
    }

    private void reveal(Result result) {
        selection.litLevels.set(Double.POSITIVE_INFINITY);
        outcomes.setText(shortened(result.shot().bits().replace('0', '+').replace('1', '−')));
        summary.setText("It covered " + Numbers.count(result.shot().terms().length, "term") + ". After "
                + Numbers.count((double) result.estimates().shots(), "shot") + ", the "
                + study.settings().estimator().id());
        Checkpoint asRead = result.estimates().uncorrected();
        String truth = Numbers.fixed(result.exact(), 4) + ".";
        estimate.setText("estimate is " + Numbers.fixed(result.formula().total(), 4) + (asRead == null ? "" : ". "));
        exact.setText(
                asRead == null
                        ? "; exactly, " + truth
                        : "Uncorrected it is "
                                + Numbers.fixed(asRead.energy(study.settings().estimator()), 4) + "; exactly, "
                                + truth);
        long unmeasured = result.rows().stream().filter(row -> row.shots() == 0).count();
        missing.setText(
                unmeasured == 0 || study.settings().estimator() == Estimator.WEIGHTED
                        ? ""
                        : Numbers.count((double) unmeasured, "term has", "terms have")
                                + " no shot yet, so the estimate leaves " + (unmeasured == 1 ? "it" : "them")
                                + " out.");
        formula.show(result.formula());
        int letters = result.rows().stream()
                .mapToInt(row -> row.label().length())
                .max()
                .orElse(0);
        // The end of a long label is missed less than the last columns of numbers would be.
        labels.setMinWidth(
                Math.min(Tables.labelWidth(letters), Math.max(NUMBER_WIDTH, getWidth() - 4.5 * NUMBER_WIDTH)));
        table.getItems().setAll(result.rows());
        table.sort();
        shotsShown.set(result.estimates().shots());
    }

    private static String shortened(String letters) {
        return letters.length() > LETTERS_SHOWN ? letters.substring(0, LETTERS_SHOWN - 1) + "…" : letters;
    }
}
