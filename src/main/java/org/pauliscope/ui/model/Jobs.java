package org.pauliscope.ui.model;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The background work of a window: what is running, and a way to stop it. Used on the interface thread only. */
public final class Jobs {
    /** What is being done; empty when nothing is. */
    public final StringProperty activity = new SimpleStringProperty("");

    public final DoubleProperty fraction = new SimpleDoubleProperty(-1);

    /** Whether the user stopped work that can be taken up again. */
    public final BooleanProperty resumable = new SimpleBooleanProperty();

    final Executor background;
    final Executor foreground;
    final Consumer<Throwable> onFailure;

    /** Only those that are running or can be resumed, so that a closed dialog's lane is not kept. */
    private final Set<Lane> lanes = new LinkedHashSet<>();

    public Jobs(Executor background, Executor foreground, Consumer<Throwable> onFailure) {
        this.background = background;
        this.foreground = foreground;
        this.onFailure = onFailure;
    }

    /** Runs on the interface thread, after what is happening there now. */
    public void later(Runnable action) {
        foreground.execute(action);
    }

    public Lane lane(Lane.Kind kind) {
        return new Lane(this, kind);
    }

    /** Stops everything that shows in the status bar. */
    public void stop() {
        List.copyOf(lanes).forEach(Lane::interrupt);
    }

    public void resume() {
        List.copyOf(lanes).forEach(Lane::resume);
    }

    public void shutDown() {
        List.copyOf(lanes).forEach(Lane::cancel);
    }

    public boolean isIdle() {
        return lanes.stream().noneMatch(lane -> lane.busy.get());
    }

    void refresh(Lane changed) {
        if (changed.busy.get() || changed.canResume()) {
            lanes.add(changed);
        } else {
            lanes.remove(changed);
        }
        Lane shown = lanes.stream()
                .filter(lane -> lane.kind != Lane.Kind.QUIET && lane.busy.get())
                .max(Comparator.comparing(lane -> lane.kind))
                .orElse(null);
        activity.set(shown == null ? "" : shown.activity);
        fraction.set(shown == null ? -1 : shown.fraction);
        resumable.set(lanes.stream().anyMatch(Lane::canResume));
    }
}
