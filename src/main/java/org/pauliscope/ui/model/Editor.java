package org.pauliscope.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.method.Optimiser;
import org.pauliscope.pauli.Hamiltonian;

/** The user's diagram and its past: edits, optimiser passes and a search's improvements, with undo. */
public final class Editor {
    private static final int SLOW_PASSES = 14;

    /** Absent while a method's diagram is being built. */
    public final ObjectProperty<@Nullable Version> current = new SimpleObjectProperty<>();

    public final BooleanProperty canUndo = new SimpleBooleanProperty();
    public final BooleanProperty canRedo = new SimpleBooleanProperty();

    /** Whether the diagram differs from its method's. */
    public final BooleanProperty edited = new SimpleBooleanProperty();

    /** Whether a weight is being dragged. */
    public final BooleanProperty adjusting = new SimpleBooleanProperty();

    /** The passes that the latest optimiser run has made. */
    public final IntegerProperty passes = new SimpleIntegerProperty();

    public final Lane optimiser;

    private final List<Version> timeline = new ArrayList<>();

    /** The places in the timeline that undo stops at. A whole optimiser run is one step. */
    private final TreeSet<Integer> stops = new TreeSet<>();

    private int cursor = -1;
    private @Nullable Version original;
    private Runnable beforeEdit = () -> {};

    Editor(Jobs jobs) {
        optimiser = jobs.lane(Lane.Kind.ASKED);
    }

    void beforeEdit(Runnable action) {
        beforeEdit = action;
    }

    public @Nullable Diagram diagram() {
        Version version = current.get();
        return version == null ? null : version.diagram();
    }

    /** Every version up to the current one, which may be in the middle of a drag. */
    List<Version> past() {
        List<Version> past = new ArrayList<>(timeline.subList(0, cursor + 1));
        Version shown = current.get();
        if (shown != null && !past.isEmpty() && !shown.equals(past.get(cursor))) {
            past.add(shown);
        }
        return past;
    }

    void clear() {
        optimiser.cancel();
        timeline.clear();
        stops.clear();
        cursor = -1;
        original = null;
        adjusting.set(false);
        passes.set(0);
        show(null);
    }

    /** The method's own diagram, or a search's better one, which takes the last one's place as what Reset gives. */
    void begin(Version version) {
        original = version;
        append(version, true);
    }

    void restore(Version version) {
        append(version, false);
    }

    /** Shows a weight without recording it. Always from the last recorded version, so that siblings keep their ratio. */
    public void preview(int edge, double weight) {
        if (cursor >= 0) {
            takeOver();
            Version base = timeline.get(cursor);
            adjusting.set(true);
            show(base.with(base.diagram().withWeight(edge, weight)));
        }
    }

    public void commit() {
        Version shown = current.get();
        if (adjusting.get() && shown != null && !timeline.get(cursor).isSameAs(shown.diagram())) {
            append(shown, false);
        } else if (cursor >= 0) {
            show(timeline.get(cursor));
        }
        adjusting.set(false);
    }

    public void setWeight(int edge, double weight) {
        preview(edge, weight);
        commit();
    }

    public void undo() {
        moveTo(stops.lower(cursor));
    }

    public void redo() {
        moveTo(stops.higher(cursor));
    }

    public void reset() {
        if (original != null && edited.get()) {
            takeOver();
            append(original, false);
        }
    }

    /** Runs the optimiser slowly enough to watch. Stopping keeps the passes made so far. */
    void optimise(Hamiltonian hamiltonian, Optimiser.Plan plan) {
        commit();
        Version start = current.get();
        if (start == null) {
            return;
        }
        takeOver();
        passes.set(0);
        optimiser.run(
                "Optimising the weights",
                job -> new Optimiser(hamiltonian)
                        .run(
                                start.diagram(),
                                plan,
                                (pass, diagram) -> {
                                    job.publish(() -> {
                                        append(start.with(diagram), pass > 1);
                                        passes.set(pass);
                                    });
                                    job.pause(pass <= SLOW_PASSES ? 130 : 15);
                                },
                                job),
                finished -> {});
    }

    private void takeOver() {
        if (optimiser.busy.get()) {
            optimiser.cancel();
        }
        beforeEdit.run();
    }

    private void moveTo(@Nullable Integer stop) {
        if (stop != null && !adjusting.get()) {
            takeOver();
            cursor = stop;
            show(timeline.get(cursor));
        }
    }

    private void append(Version version, boolean continuesStep) {
        timeline.subList(cursor + 1, timeline.size()).clear();
        stops.tailSet(cursor, continuesStep).clear();
        timeline.add(version);
        stops.add(++cursor);
        show(version);
    }

    private void show(@Nullable Version version) {
        canUndo.set(stops.lower(cursor) != null);
        canRedo.set(stops.higher(cursor) != null);
        edited.set(version != null && original != null && !original.isSameAs(version.diagram()));
        current.set(version);
    }
}
