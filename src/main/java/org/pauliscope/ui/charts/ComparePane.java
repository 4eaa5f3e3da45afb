package org.pauliscope.ui.charts;

import java.util.List;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.MethodChooser;
import org.pauliscope.ui.model.Comparison;
import org.pauliscope.ui.model.Workbench;

/** This diagram beside every method. Pointing at a bar explains its method, and clicking shows its diagram. */
final class ComparePane extends VBox {

    private static final String NAMES =
            "LBCS is locally-biased classical shadows, LDF is largest-degree-first grouping, and DD is the paper's decision diagram.";

    private final ChartView view;
    private List<ComparisonRows.Row> rows = List.of();
    private String key = "";
    private int pointed = -1;

    ComparePane(Workbench workbench, ObservableBooleanValue showing) {
        getStyleClass().add("chart-pane");
        view = new ChartView(workbench, "compare", "Variance of each method");
        Label explanation = Controls.notice("compare-key", "text-muted", "text-small", "explanation");
        Comparison comparison = workbench.comparison;
        Button search = Controls.smallButton("compare-searches", "Run the rest", comparison::includeSearches);
        Button todays =
                Controls.smallButton("compare-todays", "", () -> comparison.chartTodays(!comparison.chartsTodays()));
        MenuButton bars =
                new MethodChooser("choose-bars", "bar-", workbench.comparison.charted, workbench.comparison::chart);
        bars.setText("Bars");
        getChildren()
                .addAll(
                        view,
                        explanation,
                        Controls.row(
                                todays,
                                search,
                                Controls.spacer(),
                                Controls.explained(bars, "Chooses the methods to compare with."),
                                view.exportMenu));
        view.onPointing((x, y, width, height, clicked) -> {
            int bar = view.chart() instanceof BarChart chart ? chart.barAt(y, height) : -1;
            pointed = bar;
            explanation.setText(explanation());
            if (clicked && bar > 0) {
                rows.get(bar).open().run();
            }
            return bar > 0;
        });
        Controls.dimWhile(
                view, workbench.analysis.stale.or(workbench.comparison.stale).or(workbench.variantScores.stale));
        ComparisonRows source = new ComparisonRows(
                workbench.variants,
                workbench.variantScores,
                workbench.study,
                workbench.scoring,
                workbench.comparison,
                workbench.planning);
        Runnable update = () -> {
            if (showing.get()) {
                rows = source.rows();
                key = "Shorter is better. " + (comparison.chartsTodays() ? source.knowledge() : NAMES)
                        + " Point at a bar to learn more, or click to open it.";
                explanation.setText(explanation());
                view.show(Charts.comparison(rows, source.conditions()), "");
                boolean waiting = !comparison.charted.get().stream().allMatch(comparison::isExpected);
                Controls.setShown(search, waiting);
                Controls.setShown(todays, !waiting || !comparison.chartsTodays());
                todays.setText(comparison.chartsTodays() ? "Fewer methods" : "Add today's methods");
            }
        };
        workbench.variantScores.follow(update);
        Controls.follow(update, showing, comparison.variances, comparison.charted, comparison.lane.busy);
    }

    private String explanation() {
        return pointed < 0 || pointed >= rows.size() ? key : rows.get(pointed).explanation();
    }
}
