package org.pauliscope.ui.charts;

import java.util.List;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.method.Methods;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Workbench;
import org.pauliscope.ui.model.internal.ComparisonRows;

/** This diagram beside every method. Pointing at a bar explains its method, and clicking shows its diagram. */
final class ComparePane extends VBox {
    private static final String KEY =
            "Shorter is better. H is the Hamiltonian and ref the reference state; no method sees the ground state. Point at a bar to learn its method, or click to open it.";

    private final ChartView view;
    private List<ComparisonRows.Row> rows = List.of();

    ComparePane(Workbench bench, ObservableBooleanValue showing) {
        getStyleClass().add("chart-pane");
        view = new ChartView(bench, "compare", "Variance of each method");
        Label explanation = Controls.paragraph(KEY, "text-muted", "text-small", "explanation");
        Button search = Controls.styled(
                Controls.button("compare-searches", "Run both searches", bench.comparison::includeSearches), "small");
        getChildren().addAll(view, explanation, Controls.row(search, Controls.spacer(), view.exportMenu));
        view.onPointing((x, y, width, height, clicked) -> {
            int bar = view.chart() instanceof BarChart chart ? chart.barAt(y, height) : -1;
            explanation.setText(bar < 0 ? KEY : rows.get(bar).explanation());
            if (clicked && bar > 0) {
                rows.get(bar).open().run();
            }
            return bar > 0;
        });
        Controls.dimWhile(view, bench.analysis.stale);
        ComparisonRows source = new ComparisonRows(
                bench.variants, bench.variantScores, bench.analysis, bench.comparison, bench::showMethod);
        Runnable update = () -> {
            if (showing.get()) {
                rows = source.rows();
                view.show(Charts.comparison(rows, bench.study.settings().estimator()), "");
                search.setVisible(!Methods.all().stream().allMatch(bench.comparison::isExpected));
            }
        };
        bench.variants.follow(update);
        Controls.follow(
                update,
                showing,
                bench.variantScores.scores,
                bench.study.subject,
                bench.analysis.evaluation,
                bench.comparison.variances,
                bench.comparison.lane.busy);
    }
}
