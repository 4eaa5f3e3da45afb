package org.pauliscope.ui.lab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pauliscope.experiment.Checkpoint;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.ui.charts.ChartView;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.lab.LabCharts.Trace;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Workbench;

/** Many shots at once: the running estimates of several methods, inside their predicted bands. */
final class ConvergencePane extends VBox {
    private static final String INTRODUCTION =
            "Run the experiment to watch each estimate close in on the exact energy. The bands are two predicted standard errors, so a line is inside its band 95 % of the time.";
    private static final List<Method> RIVALS = List.of(Methods.UNIFORM, Methods.LBCS, Methods.LDF, Methods.DD);

    private final Workbench bench;
    private final ChartView view;
    private final Lane lane;
    private final Map<Method, CheckBox> rivals = new LinkedHashMap<>();

    ConvergencePane(Workbench bench, NumberField seed) {
        super(6);
        this.bench = bench;
        lane = bench.jobs.lane(Lane.Kind.ASKED);
        view = new ChartView(bench, "convergence", "Running estimates of the energy");
        ChoiceBox<Long> shots = Controls.styled(
                Controls.choice(
                        "lab-shots",
                        "Shots",
                        List.of(1_000L, 10_000L, 100_000L, 1_000_000L),
                        n -> String.format(Locale.ROOT, "%,d shots", n)),
                "small");
        shots.setValue(1_000_000L);
        Button run = Controls.styled(
                Controls.button("lab-run", "Run", () -> run(shots.getValue(), seed.longValue())), "accent", "small");
        Setup.disableUntilReady(bench, run);
        HBox against = Controls.row(Controls.label("Against", "text-muted"));
        against.setSpacing(8);
        for (Method method : RIVALS) {
            CheckBox box = Controls.explained(new CheckBox(method.title()), method.description());
            box.setSelected(method.equals(Methods.LBCS) || method.equals(Methods.LDF));
            box.setMinWidth(USE_PREF_SIZE);
            rivals.put(method, box);
            against.getChildren().add(box);
        }
        getChildren()
                .addAll(
                        Controls.row(run, shots, Controls.spacer(), view.exportMenu),
                        Controls.styled(against, "text-small"),
                        view);
        Setup.whenChanged(bench, () -> {
            lane.cancel();
            view.show(null, INTRODUCTION);
        });
    }

    private void run(long shots, long seed) {
        Setup setup = Setup.of(bench);
        List<Method> chosen = rivals.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
        if (setup != null) {
            lane.run("Measuring", job -> measure(setup, chosen, shots, seed, job), chart -> view.show(chart, ""));
        }
    }

    private LineChart measure(Setup setup, List<Method> chosen, long shots, long seed, Lane.Job job) {
        List<Scheme> schemes = new ArrayList<>(List.of(setup.scheme()));
        List<Trace> traces = new ArrayList<>(
                List.of(new Trace("this diagram", 0, setup.spread(setup.scheme(), job), new ArrayList<>())));
        for (Method method : chosen) {
            Scheme scheme = setup.problem().scheme(method, job);
            double spread = setup.spread(scheme, job);
            if (Double.isFinite(spread)) {
                schemes.add(scheme);
                traces.add(new Trace(
                        method.title(), new int[] {5, 2, 3, 4}[RIVALS.indexOf(method)], spread, new ArrayList<>()));
            }
        }
        for (int i = 0; i < schemes.size(); i++) {
            List<Checkpoint> passed = traces.get(i).checkpoints();
            setup.lab(schemes.get(i), job)
                    .run(
                            shots,
                            seed + i,
                            checkpoint -> {
                                passed.add(checkpoint);
                                LineChart sofar = LabCharts.convergence(
                                        traces, shots, setup.table().energy(), setup.estimator());
                                job.publish(() -> view.show(sofar, ""));
                            },
                            job);
        }
        return LabCharts.convergence(traces, shots, setup.table().energy(), setup.estimator());
    }
}
