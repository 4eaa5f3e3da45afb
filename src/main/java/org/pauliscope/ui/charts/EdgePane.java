package org.pauliscope.ui.charts;

import java.util.Optional;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.EdgeCurve;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Workbench;

/** The variance against the selected edge's weight. {@code name} tells two of these panes apart. */
final class EdgePane extends VBox {

    EdgePane(Workbench workbench, String name, ObservableBooleanValue showing) {
        Study study = workbench.study;
        Editor editor = workbench.editor;
        Selection selection = workbench.selection;
        ObservableValue<@Nullable EdgeCurve> curve = workbench.sensitivity.curve;
        Analysis analysis = workbench.analysis;
        getStyleClass().add("chart-pane");
        ChartView view = new ChartView(workbench, name, "Variance against the selected edge's weight");
        Button best = Controls.smallButton(
                name + "-minimum",
                "Go to the minimum",
                () -> Optional.ofNullable(curve.getValue())
                        .ifPresent(traced -> editor.setWeight(selection.adjustableEdge(), traced.bestWeight())));
        best.disableProperty().bind(view.exportMenu.disableProperty());
        getChildren().addAll(view, Controls.row(best, Controls.spacer(), view.exportMenu));
        Controls.follow(
                () -> {
                    if (showing.get()) {
                        view.show(
                                Charts.edge(
                                        curve.getValue(),
                                        analysis.evaluation.get(),
                                        editor.diagram(),
                                        selection.adjustableEdge(),
                                        study.names()),
                                absence(study, selection, curve.getValue()));
                    }
                },
                showing,
                selection.edge,
                curve,
                analysis.evaluation);
    }

    private static String absence(Study study, Selection selection, @Nullable EdgeCurve curve) {
        if (study.splits()) {
            return "There is no curve where coefficients are split, since each weight needs a fit of its own. Drag an edge, and History traces the variance.";
        }
        if (selection.edge.get() < 0) {
            return "Select an edge to see the variance against its weight.";
        }
        if (selection.adjustableEdge() < 0) {
            return "This edge has no siblings, so its weight is always 1. Select an edge that has a number.";
        }
        return curve == null ? "Tracing the curve…" : "No weight on this edge gives a finite variance.";
    }
}
