package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A value that is worked out in the background, and is absent unless it is for the inputs that were given last. */
@API(status = INTERNAL)
public final class Derived<T> {
    private final ObjectProperty<@Nullable T> result = new SimpleObjectProperty<>();
    public final ReadOnlyObjectProperty<@Nullable T> value = result;

    private final Lane lane;
    private final String activity;
    private List<?> inputs = List.of();

    /** Work with an activity shows in the status bar, where it can be stopped. */
    public Derived(Jobs jobs, String activity) {
        this.activity = activity;
        lane = jobs.lane(activity.isEmpty() ? Lane.Kind.QUIET : Lane.Kind.NEEDED);
    }

    /** Starts the work, unless it has been started for equal inputs. */
    public void from(List<?> wanted, Function<Lane.Job, T> work) {
        if (!wanted.equals(inputs)) {
            inputs = wanted;
            lane.run(activity, work, result::set);
            result.set(null);
        }
    }

    public void clear() {
        inputs = List.of();
        lane.cancel();
        result.set(null);
    }

    public @Nullable T get() {
        return result.get();
    }
}
