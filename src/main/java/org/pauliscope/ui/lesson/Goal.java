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
    static List<ObservableValue<?>> watched(Workbench bench) {
        return List.of(
                bench.selection.string,
                bench.playback.step,
                bench.analysis.stale,
                bench.editor.adjusting,
                bench.editor.optimiser.busy,
                bench.study.building.busy,
                bench.study.subject,
                bench.precision,
                bench.labShots,
                Explainer.of(bench).topic,
                LabModel.of(bench).singleShots.explaining);
    }

    boolean holds(Workbench bench, Value value) {
        Storyboard story = bench.playback.story();
        Evaluation evaluation =
                bench.analysis.stale.get() || bench.editor.adjusting.get() ? null : bench.analysis.evaluation.get();
        Diagram diagram = bench.editor.diagram();
        Explainer.Topic topic = Explainer.of(bench).topic.get();
        int step = Math.min(bench.playback.step.get(), bench.playback.lastStep());
        return switch (this) {
            case SELECTED -> String.valueOf(bench.selection.string.get()).equals(value.text());
            case REACHED -> story != null && step >= story.construction().lastStep(value.stage());
            case EVENT ->
                story != null
                        && story.construction().steps().subList(0, step + 1).stream()
                                .anyMatch(past ->
                                        past.event().getClass().getSimpleName().equalsIgnoreCase(value.text()));
            case METHOD ->
                evaluation != null
                        && !bench.study.building.busy.get()
                        && bench.study.settings().method().equals(value.method());
            case ESTIMATOR -> bench.study.settings().estimator() == value.choice(Estimator.class);
            case FORMAT -> bench.study.document().reading().format().equalsIgnoreCase(value.text());
            case QUBITS_AT_LEAST ->
                evaluation != null && bench.study.hamiltonian().qubits() >= value.whole();
            case VARIANCE_BELOW -> evaluation != null && evaluation.variance() < value.number();
            case UNCOVERED -> evaluation != null && evaluation.isBiased() == value.flag();
            case UNCOVERED_AT_MOST -> evaluation != null && evaluation.uncovered().length <= value.whole();
            case VERTICES_AT_MOST -> evaluation != null && diagram != null && diagram.vertexCount() <= value.whole();
            case PASSES_AT_LEAST ->
                evaluation != null && !bench.editor.optimiser.busy.get() && bench.editor.passes.get() >= value.whole();
            case TUNED -> bench.variants.bench().active().tunedOn().isEmpty() != value.flag();
            case FORMULA ->
                value.text().equalsIgnoreCase(ESTIMATE)
                        ? LabModel.of(bench).singleShots.explaining.get()
                        : topic != null && topic.quantity().name().equalsIgnoreCase(value.text());
            case PRECISION_AT_MOST -> bench.precision.get() <= value.number();
            case SHOTS_AT_LEAST -> bench.labShots.get() >= value.whole();
            case READOUT_AT_LEAST ->
                evaluation != null
                        && !bench.variants.isSliding()
                        && bench.variants.device().rate() >= value.number();
        };
    }
}
