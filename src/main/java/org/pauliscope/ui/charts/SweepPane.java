package org.pauliscope.ui.charts;

import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.sweep.Crossing;
import org.pauliscope.ui.common.Controls;

/** The latest sweep. Clicking a point opens it. */
final class SweepPane extends VBox {
    private static final String INVITATION = " Click a point to open it.";

    SweepPane(Sweeping sweeping, ChartView view) {
        getStyleClass().add("chart-pane");
        Label explanation = Controls.identified(
                Controls.paragraph("", "text-muted", "text-small", "explanation"), "sweep-explanation");
        getChildren().addAll(view, explanation, Controls.row(Controls.spacer(), view.exportMenu));
        view.onPointing((x, y, width, height, clicked) -> {
            Sweeping.Run run = sweeping.run.get();
            int[] point = view.chart() instanceof LineChart chart ? chart.pointAt(x, y, width, height) : new int[0];
            if (run == null) {
                return false;
            }
            if (point.length > 0 && point[0] >= run.sweep().methods().size()) {
                explanation.setText(
                        Crossing.along(run.sweep(), run.results()).get(point[1]).description());
                return false;
            }
            explanation.setText(
                    point.length == 0
                            ? run.states() + INVITATION
                            : run.sweep().methods().get(point[0]).title() + " on "
                                    + run.sweep().stops().get(point[1]).title() + ": "
                                    + Numbers.brief(run.results().get(point[1]).variances()[point[0]])
                                    + ". Click to open it.");
            if (clicked && point.length > 0) {
                sweeping.open(point[0], point[1]);
            }
            return point.length > 0;
        });
        Controls.follow(
                () -> {
                    Sweeping.Run run = sweeping.run.get();
                    boolean busy = sweeping.lane.busy.get();
                    boolean empty = run == null || run.results().isEmpty();
                    view.show(
                            run == null || empty ? null : run.sweep().chart(run.results()),
                            busy ? "Sweeping…" : "The sweep ended before its first point.");
                    boolean cut = !busy
                            && run != null
                            && run.results().size() < run.sweep().stops().size();
                    explanation.setText(
                            run == null || empty ? "" : run.states() + (cut ? " It ended early." : "") + INVITATION);
                },
                sweeping.run,
                sweeping.lane.busy);
    }
}
