package org.pauliscope.ui.lab;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.ReadoutEffects;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Checkpoint;
import org.pauliscope.experiment.Lab;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.figure.chart.Series;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.ui.lab.LabCharts.Trace;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Workbench;

/** The lab's experiments and their results, which last until the diagram or the state changes. */
@API(status = INTERNAL)
public final class LabModel {
    public record Repeats(LineChart chart, String summary) {}

    /** The palette's hues, less those of the user's diagram and the exact energy. Each serves once solid and once dashed. */
    private static final int[] RIVAL_HUES = {2, 3, 4, 5, 6};

    static final int MOST_RIVALS = 2 * RIVAL_HUES.length;

    /** False while something is still being prepared, and while a term is uncovered. */
    public final BooleanProperty ready = new SimpleBooleanProperty();

    public final ObjectProperty<@Nullable LineChart> convergence = new SimpleObjectProperty<>();
    public final ObjectProperty<@Nullable Repeats> repeats = new SimpleObjectProperty<>();
    public final SingleShots singleShots;

    private final ObjectProperty<List<Method>> chosen = new SimpleObjectProperty<>(List.of(Methods.LBCS, Methods.LDF));
    final ReadOnlyObjectProperty<List<Method>> rivals = chosen;

    private final Study study;
    private final Scoring scoring;
    private final Analysis analysis;
    private final Lane converging;
    private final Lane repeating;

    public static LabModel of(Workbench workbench) {
        return workbench.feature(LabModel.class, LabModel::new);
    }

    private LabModel(Workbench workbench) {
        study = workbench.study;
        scoring = workbench.scoring;
        analysis = workbench.analysis;
        converging = workbench.jobs.lane(Lane.Kind.ASKED);
        repeating = workbench.jobs.lane(Lane.Kind.ASKED);
        singleShots = new SingleShots(this::subject, workbench.jobs);
        workbench.study.subject.addListener((property, old, now) -> forget());
        List.of(analysis.evaluation, analysis.stale)
                .forEach(value -> value.addListener((property, old, now) -> ready.set(subject() != null)));
        workbench.editor.current.addListener((property, old, now) -> {
            forget();
            singleShots.reset();
        });
        scoring.scorer.addListener((property, old, now) -> {
            forget();
            // Another estimator is another reading of the same shots.
            if (old == null
                    || now == null
                    || !old.variance().table().equals(now.variance().table())
                    || !old.variance().device().equals(now.variance().device())) {
                singleShots.reset();
            }
        });
        ready.set(subject() != null);
        ready.addListener((property, old, now) -> singleShots.reread());
    }

    public void race(Method method, boolean taking) {
        List<Method> wanted = Methods.all().stream()
                .filter(each -> each.equals(method) ? taking : rivals.get().contains(each))
                .toList();
        chosen.set(wanted.size() <= MOST_RIVALS ? wanted : rivals.get());
    }

    private void forget() {
        converging.cancel();
        repeating.cancel();
        convergence.set(null);
        repeats.set(null);
    }

    private @Nullable LabSubject subject() {
        Scheme scheme = study.currentScheme();
        Variance variance = scoring.variance();
        Evaluation evaluation = analysis.evaluation.get();
        return scheme == null
                        || variance == null
                        || evaluation == null
                        || !Double.isFinite(evaluation.variance())
                        || analysis.stale.get()
                ? null
                // The diagram on screen is what is measured, even when it came from a grouping.
                : new LabSubject(
                        study.document(),
                        study.scenario().preparedAs(variance),
                        scheme.ungrouped(),
                        variance,
                        Math.sqrt(evaluation.variance()));
    }

    /** Many shots of this diagram and of the {@link #rivals}, charted as they are taken. */
    public void converge(long shots, long seed) {
        List<Method> racing = rivals.get();
        LabSubject subject = subject();
        if (subject != null) {
            converging.run("Measuring", job -> measure(subject, racing, shots, seed, job), convergence::set);
        }
    }

    /** A method that is too large to build or to score keeps its place in the legend, which says so. */
    private LineChart measure(LabSubject subject, List<Method> rivals, long shots, long seed, Lane.Job job) {
        Variance variance = subject.variance();
        List<Trace> traces = new ArrayList<>();
        double bias = variance.device().misreads() ? new ReadoutEffects(variance).bias(job) : 0;
        Supplier<LineChart> chart =
                () -> LabCharts.convergence(traces, shots, variance.energy(), bias, variance.conditions());
        BiConsumer<Trace, Scheme> race = (trace, scheme) -> new Lab(scheme, variance, job)
                .run(
                        shots,
                        seed + traces.size() - 1,
                        checkpoint -> {
                            trace.checkpoints().add(checkpoint);
                            LineChart soFar = chart.get();
                            job.publish(() -> convergence.set(soFar));
                        },
                        job);
        traces.add(new Trace("this diagram", Series.Style.LINE, 0, subject.spread(), new ArrayList<>()));
        race.accept(traces.get(0), subject.scheme());
        for (int i = 0; i < rivals.size(); i++) {
            Method method = rivals.get(i);
            double spread = Math.sqrt(subject.scenario().withProgress(job).varianceOf(method));
            traces.add(new Trace(
                    method.title() + (Double.isFinite(spread) ? "" : " (too large)"),
                    i < RIVAL_HUES.length ? Series.Style.LINE : Series.Style.DASHED,
                    RIVAL_HUES[i % RIVAL_HUES.length],
                    spread,
                    new ArrayList<>()));
            if (Double.isFinite(spread)) {
                race.accept(
                        traces.get(i + 1),
                        subject.scenario().withProgress(job).plan(method).scheme());
            }
        }
        return chart.get();
    }

    public void repeat(int runs, long shots, long seed) {
        LabSubject subject = subject();
        if (subject == null) {
            return;
        }
        repeating.run(
                "Repeating the experiment",
                job -> {
                    Lab lab = new Lab(subject.scheme(), subject.variance(), job);
                    List<Checkpoint> results = lab.repeat(runs, shots, seed, job);
                    ToDoubleFunction<Checkpoint> energy =
                            result -> result.energy(subject.variance().estimator());
                    double[] estimates = results.stream().mapToDouble(energy).toArray();
                    double[] uncorrected = results.stream()
                            .map(Checkpoint::uncorrected)
                            .filter(Objects::nonNull)
                            .mapToDouble(energy)
                            .toArray();
                    double exact = subject.variance().energy();
                    double predicted = subject.spread() / Math.sqrt((double) shots);

                    return new Repeats(
                            LabCharts.histogram(
                                    estimates,
                                    uncorrected,
                                    exact,
                                    predicted,
                                    subject.variance().conditions()),
                            "Error " + Numbers.brief(miss(estimates, exact))
                                    + (subject.variance().device().leans() ? ", predicted roughly " : ", predicted ")
                                    + Numbers.brief(predicted)
                                    + (subject.variance().estimator() == Estimator.AVERAGED
                                            ? " once even the rarest term or path has many shots"
                                            : "")
                                    + (uncorrected.length == 0
                                            ? ""
                                            : ". Uncorrected, the error is " + Numbers.brief(miss(uncorrected, exact))
                                                    + "."));
                },
                repeats::set);
    }

    /** The root mean square. */
    private static double miss(double[] estimates, double exact) {
        return Math.sqrt(Arrays.stream(estimates)
                .map(e -> (e - exact) * (e - exact))
                .average()
                .orElse(0));
    }
}
