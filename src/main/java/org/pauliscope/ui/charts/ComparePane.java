package org.pauliscope.ui.charts;

import java.util.List;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Comparison;
import org.pauliscope.ui.model.Workbench;

/** This diagram beside every method. Pointing at a bar explains its method, and clicking shows its diagram. */
final class ComparePane extends VBox {
    private static final String KEY =
            "Shorter is better. No method sees the ground state: only the Hamiltonian H, its reference state or a guess. Point at a bar to learn more, or click to open it.";

    private final ChartView view;
    private List<ComparisonRows.Row> rows = List.of();

    ComparePane(Workbench bench, ObservableBooleanValue showing) {
        getStyleClass().add("chart-pane");
        view = new ChartView(bench, "compare", "Variance of each method");
        Label explanation = Controls.paragraph(KEY, "text-muted", "text-small", "explanation");
        Button search = Controls.smallButton("compare-searches", "Run the rest", bench.comparison::includeSearches);
        getChildren()
                .addAll(
                        view,
                        explanation,
                        Controls.row(search, Controls.spacer(), chooser(bench.comparison), view.exportMenu));
        view.onPointing((x, y, width, height, clicked) -> {
            int bar = view.chart() instanceof BarChart chart ? chart.barAt(y, height) : -1;
            explanation.setText(bar < 0 ? KEY : rows.get(bar).explanation());
            if (clicked && bar > 0) {
                rows.get(bar).open().run();
            }
            return bar > 0;
        });
        Controls.dimWhile(view, bench.analysis.stale);
        ComparisonRows source =
                new ComparisonRows(bench.variants, bench.variantScores, bench.study, bench.comparison, bench.planning);
        Comparison comparison = bench.comparison;
        Runnable update = () -> {
            if (showing.get()) {
                rows = source.rows();
                view.show(Charts.comparison(rows, source.conditions()), "");
                search.setVisible(!comparison.charted.get().stream().allMatch(comparison::isExpected));
            }
        };
        bench.variantScores.follow(update);
        Controls.follow(update, showing, comparison.variances, comparison.charted, comparison.lane.busy);
    }

    private static MenuButton chooser(Comparison comparison) {
        MenuButton button = Controls.explained(
                Controls.styled(Controls.identified(new MenuButton("Bars"), "choose-bars"), "small"),
                "Chooses the methods to compare with.");
        button.setPopupSide(Side.LEFT);
        for (Method method : Methods.all()) {
            CheckBox box = Controls.identified(new CheckBox(method.title()), "bar-" + method.id());
            box.setSelected(comparison.charted.get().contains(method));
            box.setMouseTransparent(true);
            // The menu stays open, since bars are seldom chosen one at a time.
            CustomMenuItem item = new CustomMenuItem(new HBox(box), false);
            item.setOnAction(event -> {
                box.setSelected(!box.isSelected());
                comparison.chart(method, box.isSelected());
            });
            button.getItems().add(item);
        }
        return button;
    }
}
