package org.pauliscope.ui.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.charset.StandardCharsets;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Variant;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.method.Method;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.Failures;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Exports;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Variants;
import org.pauliscope.ui.model.Workbench;
import org.pauliscope.usecase.PlannedSchedule;
import org.pauliscope.usecase.Planner;

/** Plans a schedule for the window's diagram or a method's, and writes it. */
@API(status = INTERNAL)
public final class Scheduler {
    /** {@code notes} are the method's. */
    public record Plan(ScheduleRequest request, PlannedSchedule planned, List<String> notes) {}

    /** Absent while it is being made, and when it failed. */
    public final ObjectProperty<@Nullable Plan> plan = new SimpleObjectProperty<>();

    /** Why there is no plan; empty while one is on its way. */
    public final StringProperty fault = new SimpleStringProperty("");

    private final Study study;
    private final Editor editor;
    private final Scoring scoring;
    private final Variants variants;
    private final Opening opening;
    private final Exports exports;
    private final Lane lane;
    private Runnable again = () -> {};

    /** The diagram or the state may still be on its way when a plan is first asked for. */
    private final InvalidationListener arrival = unused -> again.run();

    public Scheduler(Workbench bench) {
        study = bench.study;
        editor = bench.editor;
        scoring = bench.scoring;
        variants = bench.variants;
        opening = bench.opening;
        exports = bench.exports;
        lane = bench.jobs.lane(Lane.Kind.ASKED);
        scoring.scorer.addListener(arrival);
        editor.current.addListener(arrival);
    }

    public void close() {
        plan.set(null);
        lane.cancel();
        scoring.scorer.removeListener(arrival);
        editor.current.removeListener(arrival);
    }

    public Document document() {
        return study.document();
    }

    /** What to know of the diagram on screen before running it. */
    public String caution() {
        Variant active = variants.bench().active();
        if (active.isPlannedForAnotherThan(Estimator.AVERAGED)) {
            return "This diagram was planned for the weighted estimator, but counts are averaged. Choose "
                    + active.method().title() + " above for a plan that suits them.";
        }
        return active.stopped()
                ? variants.isRunning(active)
                        ? "This diagram's search is still running."
                        : "This diagram's search was stopped before it had finished. Press Search for a better one."
                : active.tunedOn().isEmpty()
                        ? ""
                        : "This diagram is tuned, so its schedule knows the state too. On another state the error may be larger.";
    }

    /** {@code method} is absent for the diagram on screen. */
    public void request(@Nullable Method method, ScheduleRequest request) {
        again = () -> request(method, request);
        Scheme own = study.currentScheme();
        Variance variance = scoring.variance();
        Problem problem = study.subject
                .get()
                .problem()
                .with(Estimator.AVERAGED, study.settings().searchSize());

        boolean tuned = method == null && !variants.bench().active().tunedOn().isEmpty();
        plan.set(null);
        fault.set("");
        if (own != null && variance != null) {
            lane.run(
                    "Planning the schedule",
                    job -> {
                        Scheme scheme = method == null ? own : problem.scheme(method, job);
                        return new Plan(
                                request, new Planner(scheme, tuned, variance).plan(request, 0, job), scheme.notes());
                    },
                    plan::set,
                    failure -> fault.set(Failures.describe(failure)));
        }
    }

    public void save(ScheduleFile file) {
        Plan ready = plan.get();
        if (ready != null && (!file.namesQubits() || opening.settleQubitOrder())) {
            QubitOrder order = document().reading().order();
            exports.ask(
                    "Save the schedule",
                    "-schedule",
                    file.format().extension(),
                    progress -> ready.planned().encode(file, order));
        }
    }

    public void saveSimulatedCounts() {
        Plan ready = plan.get();
        if (ready != null) {
            exports.ask(
                    "Save simulated counts",
                    "-counts",
                    "json",
                    progress -> ready.planned()
                            .simulate(ready.request().seed(), progress)
                            .getBytes(StandardCharsets.UTF_8));
        }
    }
}
