package org.pauliscope.ui.charts;

import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.layout.VBox;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.model.Workbench;

/** Variance and cost over everything that has been done to the diagram. */
final class HistoryPane extends VBox {
    HistoryPane(Workbench bench, ObservableBooleanValue showing) {
        getStyleClass().add("chart-pane");
        ChartView view = new ChartView(bench, "history", "Variance and cost over edits and passes");
        getChildren()
                .addAll(
                        view,
                        Controls.paragraph(
                                Glossary.COST
                                        + " The true variance can rise while it falls. The floor bounds the cost alone.",
                                "text-muted",
                                "text-small"),
                        Controls.row(Controls.spacer(), view.exportMenu));
        Controls.dimWhile(view, bench.analysis.stale);
        Controls.follow(
                () -> {
                    if (showing.get()) {
                        view.show(
                                Charts.history(bench.analysis.history.get(), bench.floor.proven.get()),
                                "Change a weight, optimise or search, and its effect is traced here.");
                    }
                },
                showing,
                bench.analysis.history,
                bench.floor.proven);
    }
}
