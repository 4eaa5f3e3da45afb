package org.pauliscope.ui.lesson;

import java.util.List;
import javafx.beans.value.ObservableValue;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.lab.LabModel;
import org.pauliscope.ui.model.Workbench;

/** What a lesson can notice the learner doing. */
final class Goal {
    private Goal() {}

    /** All that {@link #holds} looks at. */
    static List<ObservableValue<?>> watched(Workbench bench) {
        return List.of(
                bench.selection.string,
                bench.playback.step,
                bench.analysis.stale,
                bench.editor.adjusting,
                bench.editor.optimiser.busy,
                bench.study.building.busy,
                bench.precision,
                bench.labShots,
                Explainer.of(bench).topic,
                LabModel.of(bench).singleShots.explaining);
    }

    static boolean holds(Workbench bench, String condition, String value) {
        Storyboard story = bench.playback.story();
        Evaluation evaluation =
                bench.analysis.stale.get() || bench.editor.adjusting.get() ? null : bench.analysis.evaluation.get();
        Diagram diagram = bench.editor.diagram();
        Explainer.Topic topic = Explainer.of(bench).topic.get();
        int step = Math.min(bench.playback.step.get(), bench.playback.lastStep());
        return switch (condition) {
            case "selected" -> String.valueOf(bench.selection.string.get()).equals(value);
            case "reached" -> story != null && step >= story.construction().lastStep(Stage.byId(value));
            case "event" ->
                story != null
                        && story.construction().steps().subList(0, step + 1).stream()
                                .anyMatch(past ->
                                        past.event().getClass().getSimpleName().equals(value));
            case "method" ->
                evaluation != null
                        && !bench.study.building.busy.get()
                        && bench.study.settings().method().id().equals(value);
            case "qubitsAtLeast" ->
                evaluation != null && bench.study.hamiltonian().qubits() >= Integer.parseInt(value);
            case "format" -> bench.study.document().reading().format().equals(value);
            case "varianceBelow" -> evaluation != null && evaluation.variance() < Double.parseDouble(value);
            case "uncovered" -> evaluation != null && evaluation.isBiased() == Boolean.parseBoolean(value);
            case "passesAtLeast" ->
                evaluation != null
                        && !bench.editor.optimiser.busy.get()
                        && bench.editor.passes.get() >= Integer.parseInt(value);
            case "tuned" -> bench.variants.bench().active().tunedOn().isEmpty() != Boolean.parseBoolean(value);
            case "uncoveredAtMost" -> evaluation != null && evaluation.uncovered().length <= Integer.parseInt(value);
            case "verticesAtMost" ->
                evaluation != null && diagram != null && diagram.vertexCount() <= Integer.parseInt(value);
            case "estimator" -> bench.study.settings().estimator().name().equals(value);
            case "formula" ->
                value.equals("ESTIMATE")
                        ? LabModel.of(bench).singleShots.explaining.get()
                        : topic != null && topic.quantity().name().equals(value);
            case "precisionAtMost" -> bench.precision.get() <= Double.parseDouble(value);
            case "shotsAtLeast" -> bench.labShots.get() >= Long.parseLong(value);
            default -> throw new IllegalArgumentException("A lesson has the unknown goal '" + condition + "'");
        };
    }
}
