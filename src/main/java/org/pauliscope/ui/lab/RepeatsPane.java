package org.pauliscope.ui.lab;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.pauliscope.ui.charts.ChartView;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.NumberField;

/** The same experiment many times over, as a histogram under the predicted bell curve. */
final class RepeatsPane extends VBox {

    RepeatsPane(LabModel lab, ChartView view, NumberField seed) {
        super(6);
        NumberField runs = Controls.styled(NumberField.whole("lab-runs", "Runs", 500, 10, 100_000), "small");
        NumberField shots =
                Controls.styled(NumberField.whole("lab-run-shots", "Shots in each run", 1000, 1, 10_000_000), "small");
        Label summary = Controls.identified(Controls.styled(new Label(), "text-small"), "repeats-summary");
        summary.setWrapText(true);
        Button run = Controls.button(
                "lab-repeat", "Run", () -> lab.repeat(runs.intValue(), shots.longValue(), seed.longValue()));
        Controls.styled(run, "accent", "small").disableProperty().bind(lab.ready.not());
        getChildren()
                .addAll(
                        Controls.row(
                                run,
                                runs,
                                Controls.label("runs of", "text-muted"),
                                shots,
                                Controls.label("shots", "text-muted")),
                        view,
                        Controls.row(summary, Controls.spacer(), view.exportMenu));
        Controls.follow(
                () -> {
                    LabModel.Repeats repeats = lab.repeats.get();
                    summary.setText(repeats == null ? "" : repeats.summary());
                    view.show(
                            repeats == null ? null : repeats.chart(),
                            "Repeat the whole experiment to see how its answer scatters, against what the variance predicts.");
                },
                lab.repeats);
    }
}
