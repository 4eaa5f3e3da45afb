package org.pauliscope.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.ReadoutEffects;
import org.pauliscope.estimation.Variance;
import org.pauliscope.format.Reading;
import org.pauliscope.plausibility.Electrons;
import org.pauliscope.state.BasisState;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Remedy;

/**
 * The state that a scenario really scores on, which is a simpler one where the one asked for is out of reach.
 *
 * @hidden
 */
@API(status = INTERNAL)
public record PreparedState(Reading reading, Variance variance, Progress progress) {
    public Conditions conditions() {
        return variance.conditions();
    }

    public double energy() {
        return variance.energy();
    }

    public boolean isDegenerate() {
        return variance.table().state().degenerate();
    }

    /** Absent unless the state is a single bit string. */
    public Optional<String> bits() {
        return variance.table().state() instanceof BasisState basis ? Optional.of(basis.bits()) : Optional.empty();
    }

    /** How far the energy would shift if the readout errors were not undone. Absent without any. */
    public OptionalDouble readoutBias() {
        return variance.device().misreads()
                ? OptionalDouble.of(new ReadoutEffects(variance).bias(progress))
                : OptionalDouble.empty();
    }

    public List<Note> notes() {
        return Stream.concat(
                        variance.remarks().stream(),
                        Electrons.doubt(reading, variance)
                                .map(doubt -> doubt.note(Remedy.Action.REVERSE_STATE))
                                .stream())
                .toList();
    }
}
