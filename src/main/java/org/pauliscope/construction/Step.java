package org.pauliscope.construction;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a construction: what happened, and the few vertices it changed. */
public final class Step {
    /** A null stands for a vertex that does not exist at that time. */
    record Change(int id, @Nullable Vertex before, @Nullable Vertex after) {}

    private final Stage stage;
    private final Event event;
    private final List<Change> changes;

    Step(Stage stage, Event event, List<Change> changes) {
        this.stage = stage;
        this.event = event;
        this.changes = List.copyOf(changes);
    }

    public Stage stage() {
        return stage;
    }

    public Event event() {
        return event;
    }

    List<Change> changes() {
        return changes;
    }
}
