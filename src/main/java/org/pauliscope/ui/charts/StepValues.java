package org.pauliscope.ui.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.Replay;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.chart.StageChart;
import org.pauliscope.figure.chart.StageChart.Point;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.task.Progress;
import org.pauliscope.ui.model.Derived;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Workbench;

/** The size and the variance of the diagram along its construction. They are worked out once someone steps into it. */
@API(status = INTERNAL)
public final class StepValues {
    public final ObjectProperty<@Nullable StageChart> chart = new SimpleObjectProperty<>();

    private final Playback playback;
    private final Scoring scoring;
    private final Derived<List<Point>> trace;
    private final Lane following;

    private boolean wanted;

    public static StepValues of(Workbench workbench) {
        return workbench.feature(StepValues.class, StepValues::new);
    }

    private StepValues(Workbench workbench) {
        playback = workbench.playback;
        scoring = workbench.scoring;
        trace = new Derived<>(workbench.jobs, "");
        following = workbench.jobs.lane(Lane.Kind.QUIET);
        List.of(workbench.study.built, scoring.scorer)
                .forEach(value -> value.addListener((property, old, now) -> {
                    following.cancel();
                    chart.set(null);
                }));
        List.of(playback.scene, scoring.scorer, trace.value)
                .forEach(value -> value.addListener((property, old, now) -> update()));
    }

    /** Whether the chart is on screen. */
    public void want(boolean showing) {
        wanted = showing;
        update();
    }

    private void update() {
        Storyboard story = playback.story();
        Variance variance = scoring.variance();
        if (!wanted || story == null) {
            following.cancel();
            chart.set(null);
            return;
        }
        trace.from(Arrays.asList(story, variance), job -> trace(story, variance, job));
        List<Point> points = Objects.requireNonNullElse(trace.get(), List.of());
        int step = Math.min(playback.step.get(), story.lastStep());
        following.runNext(
                job -> point(story, step, story.diagramAfter(step), variance, job),
                now -> chart.set(new StageChart(points, now)));
    }

    /** The values at each place where playing comes to rest. */
    public static List<Point> trace(Storyboard story, @Nullable Variance variance, Progress progress) {
        Replay replay = new Replay(story.construction());
        List<Point> points = new ArrayList<>();
        for (int step = -1; step < story.lastStep(); ) {
            progress.report("", -1);
            step = story.beatAfter(step);
            points.add(point(story, step, replay.after(step), variance, progress));
        }
        return points;
    }

    /** From the end of Normalise the weights are probabilities, and an I edge measures nothing. */
    private static Point point(
            Storyboard story, int step, Diagram diagram, @Nullable Variance variance, Progress progress) {
        Construction construction = story.construction();
        Stage stage = story.stageAt(step);
        int first = construction.firstStep(stage);
        boolean listed = stage == Stage.REDUCED;
        return new Point(
                stage.ordinal() + (step - first + 1.0) / (construction.lastStep(stage) - first + 1),
                listed ? 0 : diagram.vertexCount(),
                listed ? 0 : diagram.edgeCount(),
                variance == null || step < construction.lastStep(Stage.NORMALISED)
                        ? Double.NaN
                        : variance.of(diagram, progress).variance());
    }
}
