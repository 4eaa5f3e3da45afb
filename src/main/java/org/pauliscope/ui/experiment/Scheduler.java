package org.pauliscope.ui.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Plan;
import org.pauliscope.api.ScheduleOptions;
import org.pauliscope.api.ShotSchedule;
import org.pauliscope.bench.Experiment;
import org.pauliscope.bench.TuningConditions;
import org.pauliscope.bench.Variant;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.figure.Numbers;
import org.pauliscope.method.Method;
import org.pauliscope.scheduling.CapCurve;
import org.pauliscope.scheduling.PlannedSchedule;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.ui.model.Derived;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Variants;
import org.pauliscope.ui.model.WindowRemedies;
import org.pauliscope.ui.model.Workbench;

/** Keeps the experiment's plan up with what is asked of it while it is looked at. */
@API(status = INTERNAL)
public final class Scheduler {
    /** A schedule with its notes, or why there is none. */
    record Outcome(@Nullable ShotSchedule schedule, List<String> notes, String fault) {}

    /** Absent while it is being made. */
    final Derived<Outcome> plan;

    final ObjectProperty<@Nullable CapCurve> curve = new SimpleObjectProperty<>();

    final DoubleProperty error;
    final Variants variants;

    private final Study study;
    private final Scoring scoring;

    private final ObservableBooleanValue wanted;
    private final Lane tracing;
    private List<?> traced = List.of();

    public Scheduler(Workbench workbench, ObservableBooleanValue wanted) {
        this.wanted = wanted;
        study = workbench.study;
        scoring = workbench.scoring;
        variants = workbench.variants;

        error = workbench.precision;
        plan = new Derived<>(workbench.jobs, "Planning the experiment");
        tracing = workbench.jobs.lane(Lane.Kind.QUIET);
        study.whenOpened(() -> {
            plan.clear();
            forgetCurve();
        });

        List.of(wanted, scoring.scorer, workbench.editor.current, error, plan.value)
                .forEach(value -> value.addListener((property, old, now) -> update()));
        variants.follow(this::update);
    }

    Experiment experiment() {
        return variants.bench().experiment();
    }

    Document document() {
        return study.document();
    }

    private void update() {
        Variance variance = scoring.variance();
        Plan own = scoring.plan();
        Variant active = variants.bench().active();
        Method method = experiment().method();
        if (!wanted.get()
                || variance == null
                || own == null
                || variants.isSliding()
                || (method == null && variants.isRunning(active))) {
            pause();
            return;
        }
        Function<Progress, Plan> planner = job -> method == null
                ? own.withProgress(job)
                : own.scenario()
                        .withEstimator(Estimator.AVERAGED)
                        .withProgress(job)
                        .plan(method);
        ScheduleRequest request = experiment().request();
        double goal = request.shots() > 0 ? 0 : error.get();

        List<Object> uncapped = List.of(
                method == null ? List.of(own.diagram(), active.settings()) : List.of(method, study.settings()),
                variance,
                new IdentityKey(document().reading()),
                request.withCap(Schedule.NO_CAP),
                goal);
        if (!uncapped.equals(traced)) {
            forgetCurve();
        }
        plan.from(List.of(uncapped, request), job -> make(planner, ScheduleOptions.of(request, goal), job));
        Outcome ready = plan.get();
        if (ready != null && traced.isEmpty()) {
            traced = uncapped;
            trace(planner, request, goal, request.maxCircuits() == Schedule.NO_CAP ? ready.schedule() : null);
        }
    }

    /** A finished plan is kept for as long as the dialog is closed, and used again if nothing has changed. */
    private void pause() {
        if (wanted.get() || plan.get() == null) {
            plan.clear();
        }
        if (wanted.get() || tracing.busy.get()) {
            forgetCurve();
        }
    }

    private void forgetCurve() {
        tracing.cancel();
        traced = List.of();
        curve.set(null);
    }

    private static Outcome make(Function<Progress, Plan> planner, ScheduleOptions options, Progress progress) {
        try {
            ShotSchedule schedule = planner.apply(progress).schedule(options);
            // The note on a hidden bias is left out here, because the page shows it beside the unmeasured terms.
            Optional<Note> hiddenBias = schedule.planned().hiddenBiasNote();
            return new Outcome(
                    schedule,
                    schedule.notes().stream()
                            .filter(note -> !hiddenBias.equals(Optional.of(note)))
                            .map(WindowRemedies::text)
                            .toList(),
                    "");
        } catch (InputException | OutOfMemoryError e) {
            return new Outcome(null, List.of(), WindowRemedies.text(e));
        }
    }

    /** Where there is no schedule even without a cap, the plan's own fault says why. */
    private void trace(
            Function<Progress, Plan> planner, ScheduleRequest request, double goal, @Nullable ShotSchedule known) {
        tracing.run(
                "",
                job -> {
                    Plan chosen = planner.apply(job);
                    ScheduleOptions unlimited = ScheduleOptions.of(request.withCap(Schedule.NO_CAP), goal);
                    return chosen.capCurve(
                            unlimited,
                            known != null ? known : chosen.schedule(unlimited),
                            soFar -> job.publish(() -> curve.set(soFar)));
                },
                curve::set,
                failure -> curve.set(null));
    }

    @Nullable
    ShotSchedule schedule() {
        Outcome ready = plan.get();
        return ready == null ? null : ready.schedule();
    }

    @Nullable
    PlannedSchedule planned() {
        ShotSchedule schedule = schedule();
        return schedule == null ? null : schedule.planned();
    }

    /** Those on show: the saved ones, or else the plan's. */
    @Nullable
    Circuits circuits() {
        Experiment.Saved saved = experiment().saved();
        PlannedSchedule planned = planned();
        return saved != null ? saved.circuits() : planned != null ? planned.circuits() : null;
    }

    /** What to know of the diagram on screen before running it. */
    public String caution() {
        Variant active = variants.bench().active();
        Device device = study.settings().device();
        if (experiment().method() != null || variants.isRunning(active) || variants.isSliding()) {
            return "";
        }
        if (active.isPlannedForAnotherThan(Estimator.AVERAGED) || active.isPlannedForAnotherThan(device)) {
            return "This diagram was planned for "
                    + (active.isPlannedForAnotherThan(device)
                            ? active.settings().device().nameBeside(device)
                            : "the weighted estimator, but counts are averaged")
                    + ". Choose " + active.method().title() + " above for a plan that suits this experiment.";
        }
        TuningConditions tuned = active.tuned();
        if (tuned != null && !tuned.isFor(study.settings().state())) {
            return "This diagram was tuned for the "
                    + tuned.stateBeside(study.settings().state()) + ", and not for the one that is scored now.";
        }
        return active.stopped()
                ? "This diagram's search was stopped before it had finished. Press Search for a better one."
                : active.tunedOn().isEmpty()
                        ? ""
                        : "This diagram is tuned, so its schedule knows the state too. On another state the error may be larger.";
    }

    /** A cap counts only the bases. */
    static String count(Circuits circuits) {
        return Numbers.count(circuits.schedule().circuits(), "circuit")
                + (circuits.calibrates() ? " and 2 to calibrate" : "");
    }
}
