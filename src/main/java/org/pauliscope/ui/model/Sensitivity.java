package org.pauliscope.ui.model;

import java.util.Arrays;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.EdgeCurve;
import org.pauliscope.estimation.Variance;
import org.pauliscope.estimation.VertexModel;
import org.pauliscope.task.Progress;

/** How the variance answers to the weights: the selected edge's whole curve, and every edge's slope. Neither is known where coefficients are split. */
public final class Sensitivity {
    /** By edge number, for diagrams of one shape. */
    public record Leverage(Diagram shape, double[] byEdge) {}

    private record Traced(Variance variance, Diagram diagram, int edge) {
        /** Moving along the curve does not change it. */
        boolean serves(Variance otherVariance, Diagram other, int otherEdge) {
            if (!variance.equals(otherVariance) || edge != otherEdge || !diagram.hasShapeOf(other)) {
                return false;
            }
            Diagram moved = diagram.withWeight(edge, Math.min(1, other.weight(edge)));
            return Arrays.stream(other.edges()).allMatch(e -> Math.abs(moved.weight(e) - other.weight(e)) < 1e-12);
        }
    }

    private static final int DEVICE_PAUSE_MILLIS = 100;

    /** Absent while it is being traced, and when no adjustable edge is selected. */
    public final ObjectProperty<@Nullable EdgeCurve> curve = new SimpleObjectProperty<>();

    public final ObjectProperty<@Nullable Leverage> leverage = new SimpleObjectProperty<>();

    private final Study study;
    private final Editor editor;
    private final Scoring scoring;
    private final Selection selection;
    private final Lane tracing;
    private final Lane differentiating;
    private @Nullable Traced traced;
    private @Nullable VertexModel model;

    Sensitivity(Study study, Editor editor, Scoring scoring, Selection selection, Jobs jobs) {
        this.study = study;
        this.editor = editor;
        this.scoring = scoring;
        this.selection = selection;
        tracing = jobs.lane(Lane.Kind.QUIET);
        differentiating = jobs.lane(Lane.Kind.QUIET);
        InvalidationListener both = unused -> {
            trace();
            differentiate();
        };
        editor.current.addListener(both);
        scoring.scorer.addListener(both);
        selection.edge.addListener((property, old, now) -> trace());
        selection.showLeverage.addListener((property, old, now) -> {
            differentiate();
            if (now && study.splits()) {
                editor.refuse(
                        "The gradient is not shown where coefficients are split. Optimise still tunes the shares.");
            }
        });
    }

    /** The model that makes a drag instant, once it is ready. */
    @Nullable
    VertexModel modelFitting(Variance variance, Diagram diagram) {
        int edge = selection.edge.get();
        return model != null && edge >= 0 && model.fits(variance, diagram, Diagram.source(edge)) ? model : null;
    }

    private void trace() {
        Diagram diagram = editor.diagram();
        Variance variance = scoring.variance();
        int edge = selection.adjustableEdge();
        if (diagram == null || variance == null || edge < 0 || study.splits()) {
            tracing.cancel();
            traced = null;
            model = null;
            curve.set(null);
        } else if (traced == null || !traced.serves(variance, diagram, edge)) {
            // While the device's slider moves, the variance itself comes first.
            boolean waits = traced != null && !traced.variance().device().equals(variance.device());
            traced = new Traced(variance, diagram, edge);
            curve.set(null);
            VertexModel ready = modelFitting(variance, diagram);
            tracing.run(
                    "",
                    job -> {
                        job.pause(waits ? DEVICE_PAUSE_MILLIS : 0);
                        VertexModel fitting =
                                ready != null ? ready : new VertexModel(variance, diagram, Diagram.source(edge), job);
                        job.publish(() -> model = fitting);
                        return EdgeCurve.of(fitting, diagram, edge, job);
                    },
                    curve::set);
        }
    }

    private void differentiate() {
        Diagram diagram = editor.diagram();
        Variance variance = scoring.variance();
        if (diagram == null || variance == null || !selection.showLeverage.get() || study.splits()) {
            differentiating.cancel();
            leverage.set(null);
        } else {
            differentiating.runNext(job -> new Leverage(diagram, leverageOf(variance, diagram, job)), leverage::set);
        }
    }

    /** The change in variance when a weight grows by a small factor and its vertex is renormalised. */
    private static double[] leverageOf(Variance variance, Diagram diagram, Progress progress) {
        double[] gradient = variance.gradient(diagram, progress);
        double[] leverage = new double[gradient.length];
        for (int edge : diagram.edges()) {
            double mean = 0;
            for (int sibling : diagram.edgesFrom(Diagram.source(edge))) {
                mean += diagram.weight(sibling) * gradient[sibling];
            }
            double slope = diagram.weight(edge) * (gradient[edge] - mean);
            leverage[edge] = Double.isFinite(slope) ? slope : 0;
        }
        return leverage;
    }
}
