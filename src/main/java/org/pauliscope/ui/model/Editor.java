package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.TuningConditions;
import org.pauliscope.bench.Variant;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.edit.Reshaping;
import org.pauliscope.method.Optimiser;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/** The active variant's diagram as it is shown, and the changes that are made to it. */
public final class Editor {
    /** Improves a diagram pass by pass. */
    @FunctionalInterface
    interface Improver {
        void run(Diagram start, Optimiser.Listener listener, Progress progress);
    }

    private static final int SLOW_PASSES = 14;
    private static final double LEAST_SHARE = 1e-6;

    /** Absent while a method's diagram is being built. */
    public final ObjectProperty<@Nullable Version> current = new SimpleObjectProperty<>();

    public final BooleanProperty canUndo;
    public final BooleanProperty canRedo;

    /** Whether the diagram differs from its method's. */
    public final BooleanProperty edited = new SimpleBooleanProperty();

    /** Whether a weight is being dragged. */
    public final BooleanProperty adjusting = new SimpleBooleanProperty();

    /** The passes that the latest optimiser run has made. */
    public final IntegerProperty passes = new SimpleIntegerProperty();

    public final Lane optimiser;

    private final BenchHistory history;
    private final Lineage lineage;
    private final Notices notices;

    /** The version on the bench, from which {@link #current} differs during a drag. */
    private @Nullable Version recorded;

    private Runnable beforeEdit = () -> {};
    private boolean passing;
    private int improvedId = Bench.NONE;

    /** Of the history, when the running optimiser began or last wrote to it. */
    private int revision;

    Editor(BenchHistory history, Lineage lineage, Jobs jobs, Notices notices) {
        this.notices = notices;
        this.history = history;
        this.lineage = lineage;
        canUndo = history.canUndo;
        canRedo = history.canRedo;
        optimiser = jobs.lane(Lane.Kind.ASKED);
    }

    void beforeEdit(Runnable action) {
        beforeEdit = action;
    }

    public @Nullable Diagram diagram() {
        Version version = current.get();
        return version == null ? null : version.diagram();
    }

    /** The diagrams that led to the current one, which may be in the middle of a drag, and that one. */
    List<Diagram> past() {
        Diagram shown = diagram();
        if (recorded == null || shown == null) {
            return List.of();
        }
        List<Diagram> past = lineage.trail(recorded.diagram());
        if (!shown.equals(recorded.diagram())) {
            past.add(shown);
        }
        return past;
    }

    /** Called whenever the bench changes. Any step but its own ends an optimiser's run; looking at another variant does not. */
    void show(@Nullable Version version) {
        if (!passing) {
            if (history.revision() != revision) {
                optimiser.cancel();
            }
            if (!optimiser.busy.get() && !Objects.equals(version, recorded)) {
                passes.set(0);
            }
        }
        if (adjusting.get() && Objects.equals(version, recorded)) {
            return;
        }
        recorded = version;
        edited.set(version != null && history.active().edited());
        current.set(version);
        adjusting.set(false);
    }

    /** Shows a weight without recording it. Always from the recorded version, so that siblings keep their ratio. */
    public void preview(int edge, double weight) {
        if (recorded != null) {
            Version base = recorded;
            takeOver();
            adjusting.set(true);
            edited.set(true);
            current.set(base.with(base.diagram().withWeight(edge, weight)));
        }
    }

    /** Likewise for one path's share of the shots. The other paths keep their ratio, which may take copies of its vertices. */
    @API(status = INTERNAL)
    public void previewShare(PauliString basis, double share) {
        Version base = recorded;
        Version shown = current.get();
        if (base == null || shown == null || !hasAdjustablePath(basis)) {
            return;
        }
        Diagram changed =
                Reshaping.withShare(base.diagram(), basis, Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, share)));
        takeOver();
        adjusting.set(true);
        edited.set(true);
        current.set(
                changed.hasShapeOf(shown.diagram())
                        ? shown.with(changed)
                        : new Version(changed, base.layout().followedBy(changed, false)));
    }

    /** Whether this is one of several paths, and so has others to trade its share with. */
    @API(status = INTERNAL)
    public boolean hasAdjustablePath(PauliString basis) {
        Diagram diagram = diagram();
        return diagram != null && Reshaping.hasPath(diagram, basis) && diagram.edgeCount() > diagram.qubits();
    }

    public void commit() {
        Diagram shown = diagram();
        if (adjusting.get() && recorded != null && shown != null && !recorded.isSameAs(shown)) {
            if (shown.hasShapeOf(recorded.diagram())) {
                lineage.record(recorded.diagram(), shown);
            } else {
                lineage.recordReshaped(recorded.diagram(), shown);
            }
            history.apply(history.bench().with(history.active().with(shown)));
        }
        if (adjusting.get()) {
            adjusting.set(false);
            show(recorded);
        }
    }

    public void setWeight(int edge, double weight) {
        preview(edge, weight);
        commit();
    }

    /** Makes a diagram of another shape the active variant's, as one step to undo. */
    void reshape(Diagram changed) {
        if (recorded != null) {
            lineage.recordReshaped(recorded.diagram(), changed);
            takeOver();
            history.apply(history.bench().with(history.active().with(changed)));
        }
    }

    public void undo() {
        if (!adjusting.get()) {
            history.undo();
        }
    }

    public void redo() {
        if (!adjusting.get()) {
            history.redo();
        }
    }

    public void reset() {
        if (recorded != null && !adjusting.get()) {
            history.apply(history.bench().with(history.active().with(null)).replanned());
        }
    }

    /**
     * Runs slowly enough to watch, as one step to undo. Stopping keeps the passes made so far.
     *
     * @param tuned what the improver tunes for; absent for the paper's optimiser
     * @param idle called if the run ends without having changed anything
     */
    void improve(Improver improver, @Nullable TuningConditions tuned, Runnable idle) {
        commit();
        Diagram start = diagram();
        if (start == null) {
            return;
        }
        takeOver();
        passes.set(0);
        improvedId = history.bench().activeId();
        revision = history.revision();
        optimiser.run(
                "Optimising the weights",
                job -> {
                    improver.run(
                            start,
                            (pass, diagram) -> {
                                job.publish(() -> recordPass(start, diagram, tuned));
                                job.pause(pass <= SLOW_PASSES ? 130 : 15);
                            },
                            job);
                    return start;
                },
                finished -> {
                    Variant variant = history.bench().variant(improvedId).orElseThrow();
                    if (tuned != null
                            && variant.tuned() != null
                            && (passes.get() > 0 || !tuned.finished(true).equals(variant.tuned()))) {
                        write(variant.tuned(variant.diagram(), tuned.finished(true)));
                    } else if (passes.get() == 0) {
                        idle.run();
                    }
                });
    }

    int improvedId() {
        return improvedId;
    }

    private void recordPass(Diagram start, Diagram diagram, @Nullable TuningConditions tuned) {
        Variant variant = history.bench().variant(improvedId).orElseThrow();
        lineage.record(Objects.requireNonNull(variant.diagram()), diagram);
        if (tuned == null) {
            lineage.record(diagram, new Lineage.Baseline("The optimiser", start));
        }
        Variant next = tuned == null ? variant.with(diagram) : variant.tuned(diagram, tuned);
        if (!next.equals(variant)) {
            write(next);
            passes.set(passes.get() + 1);
        }
    }

    /** A whole run is one step to undo. */
    private void write(Variant improved) {
        passing = true;
        if (passes.get() == 0) {
            history.apply(history.bench().with(improved));
        } else {
            history.extend(history.bench().with(improved));
        }
        revision = history.revision();
        passing = false;
    }

    /** Says why something cannot be done, until the diagram next changes. */
    @API(status = INTERNAL)
    public void refuse(String why) {
        notices.warn(why);
        notices.dismissWhen(current);
    }

    private void takeOver() {
        optimiser.cancel();
        beforeEdit.run();
    }
}
