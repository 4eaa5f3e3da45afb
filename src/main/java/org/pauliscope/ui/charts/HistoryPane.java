package org.pauliscope.ui.charts;

import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.layout.VBox;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.model.Analysis;

/** Variance and cost over everything that has been done to the diagram. */
final class HistoryPane extends VBox {
    HistoryPane(ChartView view, Analysis analysis, FloorProof floor, ObservableBooleanValue showing) {
        getStyleClass().add("chart-pane");

        getChildren()
                .addAll(
                        view,
                        Controls.paragraph(
                                Glossary.COST
                                        + " The true variance can rise while it falls. The floor bounds the cost alone.",
                                "text-muted",
                                "text-small"),
                        Controls.row(Controls.spacer(), view.exportMenu));
        Controls.dimWhile(view, analysis.stale);
        Controls.follow(
                () -> {
                    if (showing.get()) {
                        view.show(
                                Charts.history(analysis.history.get(), floor.proven.get()),
                                "Change a weight, optimise or search, and its effect is traced here.");
                    }
                },
                showing,
                analysis.history,
                floor.proven.value);
    }
}
