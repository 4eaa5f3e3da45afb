package org.pauliscope.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.state.StateChoice;

/**
 * What a variant's weights were tuned for.
 *
 * @param state as it is called after "the"
 * @param stateIdentity as {@link StateChoice#identity} gives it
 * @param estimator absent in a workspace that did not record it
 * @param finished whether the tuning ran to its end, and nothing has changed the weights since
 */
@API(status = INTERNAL)
public record TuningConditions(
        String state, String stateIdentity, @Nullable Estimator estimator, Device device, boolean finished) {
    /** The start of a tuning under these conditions. */
    public static TuningConditions under(Conditions conditions) {
        return new TuningConditions(
                conditions.state().description(),
                conditions.state().identity(),
                conditions.estimator(),
                conditions.device(),
                false);
    }

    public TuningConditions finished(boolean now) {
        return new TuningConditions(state, stateIdentity, estimator, device, now);
    }

    public boolean isFor(StateChoice other) {
        return stateIdentity.equals(other.identity());
    }

    /** What the state is called after "the", where it may have to be told from another of the same name. */
    public String stateBeside(StateChoice other) {
        return !isFor(other) && state.equals(other.description()) ? "earlier " + state : state;
    }

    /** Its estimator, state and device, as far as they are not those of these conditions. */
    public List<String> apartFrom(Conditions conditions) {
        List<String> parts = new ArrayList<>();
        if (estimator != null && estimator != conditions.estimator()) {
            parts.add(estimator.id());
        }
        if (!isFor(conditions.state())) {
            parts.add(stateBeside(conditions.state()));
        }
        if (!device.equals(conditions.device())) {
            parts.add(device.nameBeside(conditions.device()));
        }
        return parts;
    }

    /** For use in a sentence. */
    public String descriptionBeside(StateChoice other) {
        return "the " + stateBeside(other) + (device.isPerfect() ? "" : " with " + device.description())
                + (estimator == null ? "" : " and the " + estimator.id() + " estimator");
    }
}
