package org.pauliscope.experiment;

import org.pauliscope.estimation.Estimator;

/** The energy, with its constant, as each estimator has it after some shots. */
public record Checkpoint(long shots, double weighted, double averaged) {
    public double energy(Estimator estimator) {
        return estimator == Estimator.WEIGHTED ? weighted : averaged;
    }
}
