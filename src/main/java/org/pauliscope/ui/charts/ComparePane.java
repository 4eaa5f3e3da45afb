package org.pauliscope.ui.charts;

import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Workbench;

/** This diagram beside every method. Pointing at a bar explains its method, and clicking shows its diagram. */
final class ComparePane extends VBox {
    private static final String KEY =
            "Shorter is better. H is the Hamiltonian and ref the reference state; no method sees the ground state. Point at a bar to learn its method, or click to open it.";

    private final ChartView view;

    ComparePane(Workbench bench, ObservableBooleanValue showing) {
        getStyleClass().add("chart-pane");
        view = new ChartView(bench, "compare", "Variance of each method");
        Label explanation = Controls.paragraph(KEY, "text-muted", "text-small", "explanation");
        Button search = Controls.styled(
                Controls.button("compare-searches", "Run both searches", bench.comparison::includeSearches), "small");
        getChildren().addAll(view, explanation, Controls.row(search, Controls.spacer(), view.exportMenu));
        view.setOnMouseMoved(event -> {
            Method method = methodAt(event.getY());
            view.setCursor(method == null ? Cursor.DEFAULT : Cursor.HAND);
            explanation.setText(method == null ? KEY : method.description() + " It knows " + method.knows() + ".");
        });
        view.setOnMouseExited(event -> explanation.setText(KEY));
        view.setOnMouseClicked(event -> {
            Method method = methodAt(event.getY());
            if (method != null) {
                bench.change(bench.study.settings().with(method));
            }
        });
        Controls.dimWhile(view, bench.analysis.stale);
        Controls.follow(
                () -> {
                    if (showing.get()) {
                        view.show(Charts.comparison(bench), "");
                        search.setVisible(!Methods.all().stream().allMatch(bench.comparison::isExpected));
                    }
                },
                showing,
                bench.study.subject,
                bench.analysis.evaluation,
                bench.comparison.variances,
                bench.comparison.lane.busy);
    }

    private @Nullable Method methodAt(double y) {
        int bar = view.chart() instanceof BarChart chart
                ? chart.barAt(y / view.magnification(), view.getHeight() / view.magnification())
                : -1;
        return bar < 1 ? null : Methods.all().get(bar - 1);
    }
}
