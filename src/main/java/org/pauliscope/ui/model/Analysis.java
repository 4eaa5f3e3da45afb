package org.pauliscope.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Plan;
import org.pauliscope.bench.Variant;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.estimation.VertexModel;
import org.pauliscope.figure.Numbers;

/** The exact values of the user's diagram, kept up with every change, and those of its past versions. */
public final class Analysis {
    /** A past version's values. Both are NaN while they are being computed. */
    public record Point(double variance, double cost) {}

    /** Tables and charts redrawn at every frame of a drag would slow the drag itself. */
    private static final int DRAG_PAUSE_MILLIS = 30;

    private static final double NOTICEABLE = 1e-3;
    private static final Point PENDING = new Point(Double.NaN, Double.NaN);

    /** Never of another Hamiltonian, state or method; but it may be a moment behind the weights and the device. */
    public final ObjectProperty<@Nullable Evaluation> evaluation = new SimpleObjectProperty<>();

    /** Whether {@link #evaluation} is behind. */
    public final BooleanProperty stale = new SimpleBooleanProperty(true);

    public final ObjectProperty<List<Point>> history = new SimpleObjectProperty<>(List.of());

    /** Says so when an optimiser or a search has just lowered the cost and raised the variance; otherwise empty. */
    public final StringProperty remark = new SimpleStringProperty("");

    private final Study study;
    private final Lineage lineage;
    private final Editor editor;
    private final Scoring scoring;
    private final Sensitivity sensitivity;
    private final Lane live;
    private final Lane catchingUp;
    private final Map<Diagram, Point> points = new WeakHashMap<>();
    private final Variants variants;

    /** The variant and the settings that {@link #evaluation} belongs to. */
    private List<Object> owner = List.of();

    Analysis(
            Variants variants,
            Study study,
            Editor editor,
            Lineage lineage,
            Scoring scoring,
            Sensitivity sensitivity,
            Jobs jobs) {
        this.variants = variants;
        this.study = study;
        this.lineage = lineage;
        this.editor = editor;
        this.scoring = scoring;
        this.sensitivity = sensitivity;
        live = jobs.lane(Lane.Kind.QUIET);
        catchingUp = jobs.lane(Lane.Kind.QUIET);
        editor.current.addListener((property, old, now) -> update());
        scoring.scorer.addListener((property, old, now) -> {
            if (now != null && now.differsOnlyInDeviceFrom(old)) {
                catchingUp.cancel();
                points.clear();
            } else {
                forget();
            }
            update();
        });
    }

    private void forget() {
        live.cancel();
        catchingUp.cancel();
        points.clear();
        evaluation.set(null);
        history.set(List.of());
        remark.set("");
    }

    private void update() {
        Diagram diagram = editor.diagram();
        Variance variance = scoring.variance();
        Plan plan = scoring.plan();
        stale.set(true);
        if (diagram == null || variance == null || plan == null) {
            forget();
            return;
        }
        Variant active = variants.bench().active();
        if (!owner.equals(List.of(active.id(), active.settings()))) {
            owner = List.of(active.id(), active.settings());
            live.cancel();
            catchingUp.cancel();
            evaluation.set(null);
        }
        VertexModel model = sensitivity.modelFitting(variance, diagram);
        long pause = editor.adjusting.get() ? DRAG_PAUSE_MILLIS : 0;
        live.runNext(
                job -> {
                    job.pause(pause);
                    return model != null
                            ? model.evaluate(diagram)
                            : plan.withProgress(job).score().evaluation();
                },
                result -> {
                    if (!variance.equals(scoring.variance())) {
                        evaluation.set(result);
                        return;
                    }
                    points.put(diagram, new Point(result.variance(), result.cost()));
                    evaluation.set(result);
                    stale.set(!diagram.equals(editor.diagram()));
                    updateHistory(variance, result);
                });
    }

    /** While a drag is ahead of its values, the history ends on the latest that are known. */
    private void updateHistory(Variance variance, Evaluation latest) {
        List<Point> known = new ArrayList<>();
        Diagram missing = null;
        for (Diagram past : editor.past()) {
            Point point = points.get(past);
            if (point == null && past.equals(editor.diagram())) {
                point = new Point(latest.variance(), latest.cost());
            }
            missing = point == null && missing == null ? past : missing;
            known.add(point == null ? PENDING : point);
        }
        history.set(known);
        Diagram shown = editor.diagram();
        Lineage.Baseline baseline =
                shown == null || study.splits() ? null : lineage.baseline(shown).orElse(null);
        Point before = baseline == null ? null : points.get(baseline.diagram());
        missing = baseline != null && before == null ? baseline.diagram() : missing;
        boolean misled = before != null
                && latest.cost() < before.cost()
                && latest.variance() > before.variance() * (1 + NOTICEABLE);
        remark.set(
                baseline != null && before != null && misled
                        ? baseline.actor() + " cut the cost, but raised the variance from "
                                + Numbers.brief(before.variance()) + "."
                        : "");
        if (missing != null && !catchingUp.busy.get()) {
            catchUp(variance, missing);
        }
    }

    private void catchUp(Variance variance, Diagram diagram) {
        Plan plan = scoring.plan();
        if (plan == null) {
            return;
        }
        catchingUp.run(
                "", job -> plan.withDiagram(diagram).withProgress(job).score().evaluation(), result -> {
                    points.put(diagram, new Point(result.variance(), result.cost()));
                    catchingUp.cancel();
                    Evaluation latest = evaluation.get();
                    if (latest != null) {
                        updateHistory(variance, latest);
                    }
                });
    }
}
