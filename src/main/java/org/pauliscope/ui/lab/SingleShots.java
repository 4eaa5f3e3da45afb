package org.pauliscope.ui.lab;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Checkpoint;
import org.pauliscope.experiment.Lab;
import org.pauliscope.experiment.Run;
import org.pauliscope.experiment.Shot;
import org.pauliscope.explanation.Formula;
import org.pauliscope.explanation.Formulas;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Jobs;
import org.pauliscope.ui.model.Lane;

/** An experiment that is taken one shot at a time. */
@API(status = INTERNAL)
public final class SingleShots {
    /** {@code latest} is the term's value in the latest shot, or 0 if that did not cover it. */
    public record Row(String label, int latest, long shots, double estimate, double exact) {}

    /** Rows that the latest shot covered come first.  */
    public record Result(Shot shot, Checkpoint estimates, Formula formula, double exact, List<Row> rows) {}

    public final ObjectProperty<@Nullable Result> latest = new SimpleObjectProperty<>();

    /** Whether the estimate is shown as its formula. */
    public final BooleanProperty explaining = new SimpleBooleanProperty();

    private final Supplier<@Nullable LabSubject> subject;
    private final Lane lane;
    private AtomicReference<@Nullable Run> run = new AtomicReference<>();

    SingleShots(Supplier<@Nullable LabSubject> subject, Jobs jobs) {
        this.subject = subject;
        lane = jobs.lane(Lane.Kind.QUIET);
    }

    public void reset() {
        lane.cancel();
        run = new AtomicReference<>();
        latest.set(null);
    }

    /** Reads the same shots again, by the estimator that is now chosen. */
    void reread() {
        LabSubject setup = subject.get();
        Result last = latest.get();
        Run going = run.get();
        if (setup != null && last != null && going != null) {
            lane.runNext(job -> summarise(setup, going, last.shot()), latest::set);
        }
    }

    public void shoot(int count, long seed) {
        LabSubject setup = subject.get();
        AtomicReference<@Nullable Run> holder = run;
        if (setup != null) {
            lane.runNext(
                    job -> {
                        Run going = holder.get();
                        if (going == null) {
                            going = new Lab(setup.scheme(), setup.variance(), job).start(seed);
                            holder.set(going);
                        }
                        Shot shot = going.shoot();
                        for (int i = 1; i < count; i++) {
                            job.report("", -1);
                            shot = going.shoot();
                        }
                        return summarise(setup, going, shot);
                    },
                    latest::set);
        }
    }

    private static Result summarise(LabSubject setup, Run run, Shot shot) {
        Document document = setup.document();
        Variance variance = setup.variance();
        List<Row> rows = new ArrayList<>();
        for (int term = 0; term < document.hamiltonian().terms().size(); term++) {
            int at = Arrays.binarySearch(shot.terms(), term);
            double estimate = run.count(term) == 0 ? Double.NaN : run.estimate(term, variance.estimator());
            int latest = at < 0 ? 0 : shot.values()[at];
            rows.add(new Row(document.termLabel(term), latest, run.count(term), estimate, variance.mean(term)));
        }
        rows.sort(Comparator.comparing(row -> row.latest() == 0));
        return new Result(
                shot,
                run.checkpoint(),
                new Formulas(variance, document.names()).estimate(run),
                variance.energy(),
                rows);
    }
}
