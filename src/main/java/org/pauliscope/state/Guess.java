package org.pauliscope.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.task.Note;

/**
 * A state that methods may know, with what the Hamiltonian says against it.
 *
 * @param leakage about how much of the ground state it lacks, from its residual
 * @param rivalry from 0 to 1, how likely the ground state is to lie about another bit string altogether
 */
@API(status = INTERNAL)
public record Guess(Amplitudes amplitudes, double leakage, double rivalry) {
    /** About where splitting stops trusting a guess. */
    private static final double MOST_LEAKAGE = 0.15;

    private static final double MOST_RIVALRY = 0.3;

    /** The amplitudes to score on, with a note if they are a poor stand-in for the ground state. */
    public Amplitudes asStandIn() {
        return leakage <= MOST_LEAKAGE && rivalry <= MOST_RIVALRY
                ? amplitudes
                : amplitudes.noting(Note.caveat(
                        "The guess may be far from the ground state, whose variances can be quite different."));
    }
}
