package org.pauliscope.ui.charts;

import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.pauliscope.estimation.EdgeCurve;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Workbench;

/** The variance against the selected edge's weight. {@code name} tells two of these panes apart. */
final class EdgePane extends VBox {
    EdgePane(Workbench bench, String name, ObservableBooleanValue showing) {
        getStyleClass().add("chart-pane");
        ChartView view = new ChartView(bench, name, "Variance against the selected edge's weight");
        Button best = Controls.styled(
                Controls.button(name + "-minimum", "Go to the minimum", () -> {
                    EdgeCurve curve = bench.sensitivity.curve.get();
                    if (curve != null) {
                        bench.editor.setWeight(bench.selection.adjustableEdge(), curve.bestWeight());
                    }
                }),
                "small");
        best.disableProperty().bind(view.exportMenu.disableProperty());
        getChildren().addAll(view, Controls.row(best, Controls.spacer(), view.exportMenu));
        Controls.follow(
                () -> {
                    if (showing.get()) {
                        view.show(Charts.edge(bench), absence(bench));
                    }
                },
                showing,
                bench.selection.edge,
                bench.sensitivity.curve,
                bench.analysis.evaluation);
    }

    private static String absence(Workbench bench) {
        if (bench.study.splits()) {
            return "There is no curve where coefficients are split, since each weight needs a fit of its own. Drag an edge, and History traces the variance.";
        }
        if (bench.selection.edge.get() < 0) {
            return "Select an edge to see the variance against its weight.";
        }
        if (bench.selection.adjustableEdge() < 0) {
            return "This edge has no siblings, so its weight is always 1. Select an edge that has a number.";
        }
        return bench.sensitivity.curve.get() == null
                ? "Tracing the curve…"
                : "No weight on this edge gives a finite variance.";
    }
}
