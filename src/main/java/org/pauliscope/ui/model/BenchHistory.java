package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Workspace;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.Variant;

/** The bench, and the one undo history of everything that is done to it. */
@API(status = INTERNAL)
public final class BenchHistory {
    static final int MOST_STEPS = 500;

    private record Step(Bench before, Bench after) {}

    public final BooleanProperty canUndo = new SimpleBooleanProperty();
    public final BooleanProperty canRedo = new SimpleBooleanProperty();

    /** A listener may make a view that adds another. */
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    private final List<Step> steps = new ArrayList<>();
    private int done;
    private int revision;
    private Bench bench;

    /** Remembers what has been worked out since the bench was opened. */
    private Workspace opened;

    /** As a file or an example has it, or absent when nothing does. */
    private @Nullable Bench settled;

    public BenchHistory(Bench first) {
        bench = first;
        opened = Workspace.of(first);
        settled = first;
    }

    public Bench bench() {
        return bench;
    }

    /** The present bench as a workspace of the API, which gives its scenarios, plans and energy. */
    public Workspace workspace() {
        return opened.with(bench);
    }

    public Variant active() {
        return bench.active();
    }

    /** Not a property: telling two benches apart would compare whole Hamiltonians. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Changes with every step that is taken, undone or redone, but not with what is on show. */
    int revision() {
        return revision;
    }

    /** Starts afresh. {@code inNoFile} marks a bench that exists nowhere else. */
    public void open(Bench next, boolean inNoFile) {
        opened = Workspace.of(next);
        steps.clear();
        done = 0;
        revision++;
        settled = inNoFile ? null : next;
        show(next);
    }

    public @Nullable Bench settled() {
        return settled;
    }

    void unsettle() {
        settled = null;
    }

    public void settle() {
        settle(bench);
    }

    /** For a bench that a file now holds, which the user may have changed meanwhile. */
    void settle(Bench saved) {
        settled = saved;
    }

    /** One step to undo, unless it changes nothing. */
    public void apply(Bench next) {
        if (!next.equals(bench)) {
            steps.subList(done, steps.size()).clear();
            steps.add(new Step(bench, next));
            steps.subList(0, Math.max(0, steps.size() - MOST_STEPS)).clear();
            done = steps.size();
            revision++;
        }
        show(next);
    }

    /** Carries the latest step further, as an optimiser's passes do. */
    public void extend(Bench next) {
        steps.set(done - 1, new Step(steps.get(done - 1).before(), next));
        show(next);
    }

    /** For a change of what is on show, which is nothing to undo. */
    public void show(Bench next) {
        bench = next;
        canUndo.set(done > 0);
        canRedo.set(done < steps.size());
        listeners.forEach(Runnable::run);
    }

    /** Fills in what has just been worked out, in the past and the future too. */
    public void amend(UnaryOperator<Variant> change) {
        steps.replaceAll(
                step -> new Step(step.before().map(change), step.after().map(change)));
        // What a search has found since is not in the file.
        settled = settled == null
                ? null
                : settled.map(variant -> variant.method().traits().costly() ? variant : change.apply(variant));
        show(bench.map(change));
    }

    public void undo() {
        if (done > 0) {
            revision++;
            show(steps.get(--done).before());
        }
    }

    public void redo() {
        if (done < steps.size()) {
            revision++;
            show(steps.get(done++).after());
        }
    }
}
