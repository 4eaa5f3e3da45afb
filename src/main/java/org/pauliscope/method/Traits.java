package org.pauliscope.method;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.state.Amplitudes;

/**
 * What a method declares of itself, so that nothing else has to know methods by name.
 *
 * @param settings all that its result depends on, beside the Hamiltonian
 */
@API(status = INTERNAL)
public record Traits(Family family, Knowledge knowledge, Set<Setting> settings, Effort effort) {
    public enum Effort {
        QUICK,
        /** It takes long enough to run only when asked for. */
        COSTLY,
        /** Likewise, and it has a diagram to show at every moment, so it can be watched and stopped. */
        SEARCH
    }

    public enum Family {
        SHADOWS("Shadows"),
        GROUPING("Grouping"),
        DIAGRAMS("The paper's diagrams"),
        SEARCHES("Searches"),
        SPLITTING("Splitting coefficients");

        public final String title;

        Family(String title) {
            this.title = title;
        }
    }

    public enum Knowledge {
        NOTHING("nothing"),
        HAMILTONIAN("H"),
        REFERENCE("H + ref"),
        GUESS("H + guess"),
        UNKNOWN("yours");

        /** For a chart's column. */
        public final String brief;

        Knowledge(String brief) {
            this.brief = brief;
        }
    }

    public enum Setting {
        CONSTRUCTION,
        SEARCH_SIZE,
        ESTIMATOR,
        GUESS,
        READOUT,
        MIXING
    }

    /** The safe assumption for a method that declares nothing: its result may depend on any setting. */
    public static final Traits UNDECLARED = quick(Family.DIAGRAMS, Knowledge.HAMILTONIAN, Setting.values());

    public static Traits quick(Family family, Knowledge knowledge, Setting... settings) {
        return new Traits(family, knowledge, Set.of(settings), Effort.QUICK);
    }

    public static Traits costly(Family family, Knowledge knowledge, Setting... settings) {
        return new Traits(family, knowledge, Set.of(settings), Effort.COSTLY);
    }

    public static Traits search(Family family, Knowledge knowledge, Setting... settings) {
        return new Traits(family, knowledge, Set.of(settings), Effort.SEARCH);
    }

    public boolean costly() {
        return effort != Effort.QUICK;
    }

    public boolean dependsOn(Setting setting) {
        return settings.contains(setting);
    }

    /** As much of a device as the method plans for. */
    public Device heeded(Device device) {
        return (dependsOn(Setting.READOUT) ? device : Device.PERFECT)
                .withMixing(dependsOn(Setting.MIXING) ? device.mixing() : 0);
    }

    /** Equal for two sets of settings exactly when the method gives the same result under both. */
    public List<Object> relevant(
            ConstructionOptions construction,
            SearchSize searchSize,
            Estimator estimator,
            @Nullable Amplitudes guess,
            Device device) {
        return Arrays.stream(Setting.values())
                .filter(this::dependsOn)
                .<Object>map(setting -> switch (setting) {
                    case CONSTRUCTION -> construction;
                    case SEARCH_SIZE -> searchSize;
                    case ESTIMATOR -> estimator;
                    case GUESS -> Optional.ofNullable(guess);
                    case READOUT -> device.readout();
                    case MIXING -> device.mixing();
                })
                .toList();
    }
}
