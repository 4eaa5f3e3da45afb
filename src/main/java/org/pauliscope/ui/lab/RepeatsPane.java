package org.pauliscope.ui.lab;

import java.util.Arrays;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.task.Progress;
import org.pauliscope.ui.charts.ChartView;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Workbench;

/** The same experiment many times over, as a histogram under the predicted bell curve. */
final class RepeatsPane extends VBox {
    private record Outcome(LineChart chart, String summary) {}

    RepeatsPane(Workbench bench, NumberField seed) {
        super(6);
        Lane lane = bench.jobs.lane(Lane.Kind.ASKED);
        ChartView view = new ChartView(bench, "repeats", "Histogram of the estimates of repeated runs");
        NumberField runs = Controls.styled(NumberField.whole("lab-runs", "Runs", 500, 10, 100_000), "small");
        NumberField shots =
                Controls.styled(NumberField.whole("lab-run-shots", "Shots in each run", 1000, 1, 10_000_000), "small");
        Label summary = Controls.identified(Controls.styled(new Label(), "text-small"), "repeats-summary");
        summary.setWrapText(true);
        Button run = Controls.button("lab-repeat", "Run", () -> {
            Setup setup = Setup.of(bench);
            int count = runs.intValue();
            long each = shots.longValue();
            long start = seed.longValue();
            if (setup != null) {
                lane.run("Repeating the experiment", job -> repeat(setup, count, each, start, job), outcome -> {
                    view.show(outcome.chart(), "");
                    summary.setText(outcome.summary());
                });
            }
        });
        Setup.disableUntilReady(bench, Controls.styled(run, "accent", "small"));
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
        Setup.whenChanged(bench, () -> {
            lane.cancel();
            summary.setText("");
            view.show(
                    null,
                    "Repeat the whole experiment to see how its answer scatters, against what the variance predicts.");
        });
    }

    private static Outcome repeat(Setup setup, int runs, long shots, long seed, Progress progress) {
        double[] estimates = setup.lab(setup.scheme(), progress).repeat(runs, shots, seed, progress).stream()
                .mapToDouble(result -> result.energy(setup.estimator()))
                .toArray();
        double exact = setup.table().energy();
        double predicted = setup.spread(setup.scheme(), progress) / Math.sqrt((double) shots);
        double seen = Math.sqrt(
                Arrays.stream(estimates).map(e -> (e - exact) * (e - exact)).sum() / runs);
        return new Outcome(
                LabCharts.histogram(estimates, exact, predicted),
                "Error " + Numbers.brief(seen) + ", predicted " + Numbers.brief(predicted));
    }
}
