package org.pauliscope.ui.lesson;

import java.util.List;
import javafx.beans.value.ObservableValue;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.lab.LabModel;
import org.pauliscope.ui.model.Workbench;

/** What a lesson can notice the learner doing. */
enum Goal {
    SELECTED,
    REACHED,
    EVENT,
    METHOD,
    ESTIMATOR,
    FORMAT,
    QUBITS_AT_LEAST,
    VARIANCE_BELOW,
    UNCOVERED,
    UNCOVERED_AT_MOST,
    VERTICES_AT_MOST,
    PASSES_AT_LEAST,
    TUNED,
    FORMULA,
    PRECISION_AT_MOST,
    SHOTS_AT_LEAST,
    READOUT_AT_LEAST;

    /** The lab's, which is no {@link Explainer.Quantity}. */
    static final String ESTIMATE = "estimate";

    static Goal named(String key) {
        return new Value(key).choice(Goal.class);
    }

    /** All that {@link #holds} looks at. */
    static List<ObservableValue<?>> watched(Workbench workbench) {
        return List.of(
                workbench.selection.string,
                workbench.playback.step,
                workbench.analysis.stale,
                workbench.editor.adjusting,
                workbench.editor.optimiser.busy,
                workbench.study.building.busy,
                workbench.study.subject,
                workbench.precision,
                workbench.labShots,
                Explainer.of(workbench).topic,
                LabModel.of(workbench).singleShots.explaining);
    }

    boolean holds(Workbench workbench, Value value) {
        Storyboard story = workbench.playback.story();
        Evaluation evaluation = workbench.analysis.stale.get() || workbench.editor.adjusting.get()
                ? null
                : workbench.analysis.evaluation.get();
        Diagram diagram = workbench.editor.diagram();
        Explainer.Topic topic = Explainer.of(workbench).topic.get();
        int step = Math.min(workbench.playback.step.get(), workbench.playback.lastStep());
        return switch (this) {
            case SELECTED -> String.valueOf(workbench.selection.string.get()).equals(value.text());
            case REACHED -> story != null && step >= story.construction().lastStep(value.stage());
            case EVENT ->
                story != null
                        && story.construction().steps().subList(0, step + 1).stream()
                                .anyMatch(past ->
                                        past.event().getClass().getSimpleName().equalsIgnoreCase(value.text()));
            case METHOD ->
                evaluation != null
                        && !workbench.study.building.busy.get()
                        && workbench.study.settings().method().equals(value.method());
            case ESTIMATOR -> workbench.study.settings().estimator() == value.choice(Estimator.class);
            case FORMAT -> workbench.study.document().reading().format().equalsIgnoreCase(value.text());
            case QUBITS_AT_LEAST ->
                evaluation != null && workbench.study.hamiltonian().qubits() >= value.whole();
            case VARIANCE_BELOW -> evaluation != null && evaluation.variance() < value.number();
            case UNCOVERED -> evaluation != null && evaluation.isBiased() == value.flag();
            case UNCOVERED_AT_MOST -> evaluation != null && evaluation.uncovered().length <= value.whole();
            case VERTICES_AT_MOST -> evaluation != null && diagram != null && diagram.vertexCount() <= value.whole();
            case PASSES_AT_LEAST ->
                evaluation != null
                        && !workbench.editor.optimiser.busy.get()
                        && workbench.editor.passes.get() >= value.whole();
            case TUNED -> workbench.variants.bench().active().tunedOn().isEmpty() != value.flag();
            case FORMULA ->
                value.text().equalsIgnoreCase(ESTIMATE)
                        ? LabModel.of(workbench).singleShots.explaining.get()
                        : topic != null && topic.quantity().name().equalsIgnoreCase(value.text());
            case PRECISION_AT_MOST -> workbench.precision.get() <= value.number();
            case SHOTS_AT_LEAST -> workbench.labShots.get() >= value.whole();
            case READOUT_AT_LEAST ->
                evaluation != null
                        && !workbench.variants.isSliding()
                        && workbench.variants.device().rate() >= value.number();
        };
    }
}
