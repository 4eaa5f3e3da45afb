package org.pauliscope.ui.lab;

import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.experiment.ConfidenceBound;
import org.pauliscope.figure.Numbers;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.Study;

/** The paper's confidence bound: the shots that bring every term, and not just the energy, close to its value. */
final class BoundPane extends VBox {
    private final Study study;
    private final Analysis analysis;

    private final NumberField epsilon = NumberField.real("bound-epsilon", "Error allowed in each term", 0.05, 1e-6, 2);
    private final NumberField delta = NumberField.real("bound-delta", "Risk of failure", 0.05, 1e-12, 0.999);
    private final Label shots = Controls.identified(Controls.label("", "title-3"), "bound-shots");
    private final Label reason = Controls.identified(Controls.paragraph(""), "bound-reason");
    private final Button show;
    private int limiting = -1;

    BoundPane(Study study, Analysis analysis, Selection selection) {
        super(10);
        this.study = study;
        this.analysis = analysis;

        GridPane form = Dialogs.form();
        Dialogs.addField(form, "Error in each term, ε", epsilon);
        Dialogs.addField(form, "Risk of failure, δ", delta);
        show = Controls.button("bound-show", "Show its paths", () -> {
            selection.clear();
            selection.string.set(study.hamiltonian().terms().get(limiting).string());
        });
        getChildren()
                .addAll(
                        Controls.paragraph(
                                "How many shots bring the mean of every term within ε of its true value, with confidence 1 − δ?",
                                "text-muted"),
                        form,
                        shots,
                        reason,
                        Controls.styled(show, "small"));
        Controls.follow(this::update, analysis.evaluation, epsilon.value, delta.value);
    }

    private void update() {
        Evaluation evaluation = analysis.evaluation.get();
        ConfidenceBound bound = evaluation == null
                ? null
                : ConfidenceBound.of(
                        evaluation.zeta(),
                        study.hamiltonian().strings(),
                        device(evaluation),
                        epsilon.value.get(),
                        delta.value.get());
        limiting = bound == null ? -1 : bound.limitingTerm();
        shots.setText(bound == null ? "…" : Numbers.count(bound.shots(), "shot"));
        show.setVisible(limiting >= 0);
        reason.setText(
                evaluation == null || limiting < 0
                        ? ""
                        : "The limit is set by " + study.document().termLabel(limiting)
                                + (device(evaluation).misreads()
                                        ? ", the term least often covered for the size of its corrected outcomes: ζ = "
                                        : ", the term least often covered: ζ = ")
                                + Numbers.brief(evaluation.zeta()[limiting]) + ". The bound holds for any state, on "
                                + device(evaluation).name() + ".");
    }

    private static Device device(Evaluation evaluation) {
        return Objects.requireNonNull(evaluation.conditions()).device();
    }
}
