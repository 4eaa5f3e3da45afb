package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.estimation.Variance;
import org.pauliscope.format.Reading;
import org.pauliscope.plausibility.Doubt;
import org.pauliscope.plausibility.Electrons;
import org.pauliscope.plausibility.Plausibility;
import org.pauliscope.state.Amplitudes;

/** Whether the state that is scored on is the one that was meant, and the ways to fix it. */
@API(status = INTERNAL)
public final class StateDoubt {
    public final Derived<Optional<Doubt>> doubt;

    private final Study study;
    private final Scoring scoring;
    private final Variants variants;

    public static StateDoubt of(Workbench workbench) {
        return workbench.feature(StateDoubt.class, StateDoubt::new);
    }

    private StateDoubt(Workbench workbench) {
        study = workbench.study;
        scoring = workbench.scoring;
        variants = workbench.variants;
        doubt = new Derived<>(workbench.jobs, "");
        scoring.scorer.addListener((property, old, now) -> update());
        update();
    }

    private void update() {
        Variance variance = scoring.variance();
        Reading reading = study.document().reading();
        if (variance == null) {
            doubt.clear();
            return;
        }
        Amplitudes own = variance.conditions().state().amplitudes();
        doubt.from(
                List.of(new IdentityKey(variance.table())),
                job -> own != null ? Plausibility.of(reading, own, job) : Electrons.doubt(reading, variance));
    }

    public void fix(Doubt found) {
        Reading reading =
                Objects.requireNonNullElse(found.other(), study.document().reading());
        Amplitudes own = study.settings().state().amplitudes();
        if (own == null) {
            variants.switchTo(reading);
        } else {
            variants.reread(own, found.mirrored() ? own.reversed() : own, reading);
        }
    }

    /** Reads the user's own state from its other end. */
    public void reverse() {
        fix(new Doubt("", true, null));
    }
}
