package org.pauliscope.ui.lab;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Checkpoint;
import org.pauliscope.experiment.Lab;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Workbench;

/** The lab's experiments and their results, which last until the diagram or the state changes. */
@API(status = INTERNAL)
public final class LabModel {
    public record Repeats(LineChart chart, String summary) {}

    public static final List<Method> RIVALS = List.of(Methods.UNIFORM, Methods.LBCS, Methods.LDF, Methods.DD);

    private static final int[] RIVAL_HUES = {5, 2, 3, 4};

    /** False while something is still being prepared, and while a term is uncovered. */
    public final BooleanProperty ready = new SimpleBooleanProperty();

    public final ObjectProperty<@Nullable LineChart> convergence = new SimpleObjectProperty<>();
    public final ObjectProperty<@Nullable Repeats> repeats = new SimpleObjectProperty<>();
    public final SingleShots singleShots;

    private final Study study;
    private final Scoring scoring;
    private final Analysis analysis;
    private final Lane converging;
    private final Lane repeating;

    public static LabModel of(Workbench bench) {
        return bench.feature(LabModel.class, LabModel::new);
    }

    private LabModel(Workbench bench) {
        study = bench.study;
        scoring = bench.scoring;
        analysis = bench.analysis;
        converging = bench.jobs.lane(Lane.Kind.ASKED);
        repeating = bench.jobs.lane(Lane.Kind.ASKED);
        singleShots = new SingleShots(this::subject, bench.jobs);
        List.of(analysis.evaluation, analysis.stale)
                .forEach(value -> value.addListener((property, old, now) -> ready.set(subject() != null)));
        bench.editor.current.addListener((property, old, now) -> {
            forget();
            singleShots.reset();
        });
        scoring.scorer.addListener((property, old, now) -> {
            forget();
            // Another estimator is another reading of the same shots.
            if (old == null
                    || now == null
                    || !old.variance().table().equals(now.variance().table())) {
                singleShots.reset();
            }
        });
        ready.set(subject() != null);
        ready.addListener((property, old, now) -> singleShots.reread());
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
                : new LabSubject(study.document(), study.subject.get().problem(), scheme.ungrouped(), variance);
    }

    /** Many shots of this diagram and of some {@link #RIVALS}, charted as they are taken. */
    public void converge(List<Method> rivals, long shots, long seed) {
        LabSubject subject = subject();
        if (subject != null) {
            converging.run("Measuring", job -> measure(subject, rivals, shots, seed, job), convergence::set);
        }
    }

    private LineChart measure(LabSubject subject, List<Method> rivals, long shots, long seed, Lane.Job job) {
        List<Scheme> schemes = new ArrayList<>(List.of(subject.scheme()));
        List<LabCharts.Trace> traces = new ArrayList<>(List.of(
                new LabCharts.Trace("this diagram", 0, subject.spread(subject.scheme(), job), new ArrayList<>())));
        for (Method method : rivals) {
            Scheme scheme = subject.problem().scheme(method, job);
            double spread = subject.spread(scheme, job);
            if (Double.isFinite(spread)) {
                schemes.add(scheme);
                traces.add(new LabCharts.Trace(
                        method.title(), RIVAL_HUES[RIVALS.indexOf(method)], spread, new ArrayList<>()));
            }
        }
        Supplier<LineChart> chart = () -> LabCharts.convergence(
                traces,
                shots,
                subject.variance().table().energy(),
                subject.variance().estimator());
        for (int i = 0; i < schemes.size(); i++) {
            List<Checkpoint> passed = traces.get(i).checkpoints();
            Consumer<Checkpoint> draw = checkpoint -> {
                passed.add(checkpoint);
                LineChart soFar = chart.get();
                job.publish(() -> convergence.set(soFar));
            };
            new Lab(schemes.get(i), subject.variance(), job).run(shots, seed + i, draw, job);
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
                    double[] estimates = lab.repeat(runs, shots, seed, job).stream()
                            .mapToDouble(
                                    result -> result.energy(subject.variance().estimator()))
                            .toArray();
                    double exact = subject.variance().table().energy();
                    double predicted = subject.spread(subject.scheme(), job) / Math.sqrt((double) shots);
                    double seen = Math.sqrt(Arrays.stream(estimates)
                                    .map(e -> (e - exact) * (e - exact))
                                    .sum()
                            / runs);
                    return new Repeats(
                            LabCharts.histogram(estimates, exact, predicted),
                            "Error " + Numbers.brief(seen) + ", predicted " + Numbers.brief(predicted));
                },
                repeats::set);
    }
}
