package org.pauliscope.ui.charts;

import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Study;

/** Variance and cost over everything that has been done to the diagram. */
final class HistoryPane extends VBox {
    private static final String SPLIT_COST =
            "The diagonal cost Σ α²/ζ is for terms that are read whole. Here they are split, so it is not their variance on any state, and is not what was minimised.";

    HistoryPane(ChartView view, Study study, Analysis analysis, FloorProof floor, ObservableBooleanValue showing) {
        getStyleClass().add("chart-pane");

        Label explanation = Controls.notice("history-explanation", "text-muted", "text-small");
        getChildren().addAll(view, explanation, Controls.row(Controls.spacer(), view.exportMenu));
        Controls.dimWhile(view, analysis.stale);
        Controls.follow(
                () -> {
                    if (showing.get()) {
                        explanation.setText((study.splits()
                                        ? SPLIT_COST
                                        : Glossary.COST + " The true variance can rise while it falls.")
                                + " The floor bounds the cost alone.");
                        view.show(
                                Charts.history(analysis.history.get(), analysis.evaluation.get(), floor.proven.get()),
                                "Change a weight, optimise or search, and its effect is traced here.");
                    }
                },
                showing,
                analysis.history,
                analysis.evaluation,
                floor.proven.value);
    }
}
