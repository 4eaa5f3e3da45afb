package org.pauliscope.ui.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.Numbers;
import org.pauliscope.method.Method;
import org.pauliscope.ui.model.Jobs;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.usecase.Sweep;

/** The latest sweep, filled in as it runs. */
@API(status = INTERNAL)
public final class Sweeping {
    public record Run(Sweep sweep, List<Sweep.Result> results) {
        /** Which state the figures are on, and from where on another had to stand in. */
        public String states() {
            List<String> parts = new ArrayList<>();
            for (int i = 0; i < results.size(); i++) {
                if (i == 0 || !results.get(i).state().equals(results.get(i - 1).state())) {
                    parts.add((i == 0
                                    ? "On the "
                                    : "from "
                                            + Numbers.trimmed(
                                                    sweep.stops().get(i).x()) + " on the ")
                            + results.get(i).state().description());
                }
            }
            return parts.isEmpty() ? "" : String.join(", and ", parts) + ".";
        }
    }

    /** Absent until there has been a sweep. */
    public final ObjectProperty<@Nullable Run> run = new SimpleObjectProperty<>();

    public final Lane lane;

    private final Runnable show;
    private final BiConsumer<Sweep.Stop, Method> opener;

    /** {@code show} turns to the chart, and {@code opener} opens one of its points. */
    public Sweeping(Jobs jobs, Runnable show, BiConsumer<Sweep.Stop, Method> opener) {
        lane = jobs.lane(Lane.Kind.ASKED);
        this.show = show;
        this.opener = opener;
    }

    public void start(Sweep sweep) {
        run.set(new Run(sweep, List.of()));
        show.run();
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
            opener.accept(
                    shown.sweep().stops().get(stop), shown.sweep().methods().get(method));
        }
    }
}
