package org.pauliscope.experiment;

import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Estimator;

/**
 * The energy, with its constant, as each estimator has it after some shots.
 *
 * @param uncorrected from the same shots without undoing the readout errors; absent where there are none
 */
public record Checkpoint(
        long shots,
        double weighted,
        double averaged,
        @Nullable Checkpoint uncorrected) {
    public Checkpoint(long shots, double weighted, double averaged) {
        this(shots, weighted, averaged, null);
    }

    public double energy(Estimator estimator) {
        return estimator == Estimator.WEIGHTED ? weighted : averaged;
    }
}
