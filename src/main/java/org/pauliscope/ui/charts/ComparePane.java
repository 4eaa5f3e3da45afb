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

    private final ChartView view;
    private List<ComparisonRows.Row> rows = List.of();
    private String key = "";
    private int pointed = -1;

    ComparePane(Workbench bench, ObservableBooleanValue showing) {
        getStyleClass().add("chart-pane");
        view = new ChartView(bench, "compare", "Variance of each method");
        Label explanation = Controls.notice("compare-key", "text-muted", "text-small", "explanation");
        Button search = Controls.smallButton("compare-searches", "Run the rest", bench.comparison::includeSearches);
        MenuButton bars = new MethodChooser("choose-bars", "bar-", bench.comparison.charted, bench.comparison::chart);
        bars.setText("Bars");
        getChildren()
                .addAll(
                        view,
                        explanation,
                        Controls.row(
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
        Controls.dimWhile(view, bench.analysis.stale.or(bench.comparison.stale).or(bench.variantScores.stale));
        ComparisonRows source = new ComparisonRows(
                bench.variants, bench.variantScores, bench.study, bench.scoring, bench.comparison, bench.planning);
        Comparison comparison = bench.comparison;
        Runnable update = () -> {
            if (showing.get()) {
                rows = source.rows();
                key = "Shorter is better. " + source.knowledge()
                        + " Point at a bar to learn more, or click to open it.";
                explanation.setText(explanation());
                view.show(Charts.comparison(rows, source.conditions()), "");
                search.setVisible(!comparison.charted.get().stream().allMatch(comparison::isExpected));
            }
        };
        bench.variantScores.follow(update);
        Controls.follow(update, showing, comparison.variances, comparison.charted, comparison.lane.busy);
    }

    private String explanation() {
        return pointed < 0 || pointed >= rows.size() ? key : rows.get(pointed).explanation();
    }
}
