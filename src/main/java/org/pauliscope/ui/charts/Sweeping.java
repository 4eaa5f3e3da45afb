package org.pauliscope.ui.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.sweep.Crossing;
import org.pauliscope.sweep.Sweep;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Workbench;

/** The latest sweep, filled in as it runs. */
@API(status = INTERNAL)
public final class Sweeping {
    public record Run(Sweep sweep, List<Sweep.Result> results) {
        public String states() {
            return results.isEmpty()
                    ? ""
                    : "Scored " + sweep.states(results) + "." + Crossing.summary(Crossing.along(sweep, results));
        }
    }

    /** Absent until there has been a sweep. */
    public final ObjectProperty<@Nullable Run> run = new SimpleObjectProperty<>();

    public final Lane lane;

    private final Display display;
    private final Opening opening;

    public static Sweeping of(Workbench workbench) {
        return workbench.feature(Sweeping.class, Sweeping::new);
    }

    private Sweeping(Workbench workbench) {
        lane = workbench.jobs.lane(Lane.Kind.ASKED);
        display = workbench.display;
        opening = workbench.opening;
    }

    public void start(Sweep sweep) {
        run.set(new Run(sweep, List.of()));
        display.tab.set("sweep");
        lane.run(
                "Sweeping",
                job -> {
                    List<Sweep.Result> results = new ArrayList<>();
                    sweep.run(
                            result -> {
                                results.add(result);
                                Run soFar = new Run(sweep, List.copyOf(results));
                                job.publish(() -> run.set(soFar));
                            },
                            job);
                    return sweep;
                },
                finished -> {});
    }

    public void open(int method, int stop) {
        Run shown = run.get();
        if (shown != null) {
            display.enlargedChart.set("");
            opening.sweepStop(
                    shown.sweep().stops().get(stop), shown.sweep().methods().get(method));
        }
    }
}
