package org.pauliscope.state;

import java.util.Objects;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.internal.Amplitudes;
import org.pauliscope.task.Progress;

/** Prepares the state that a choice names. */
public final class States {
    private States() {}

    /** Throws TooLargeException, before any work, for a ground state that is out of reach. */
    public static State prepare(Hamiltonian hamiltonian, StateChoice choice, Progress progress) {
        choice.requireFits(hamiltonian.qubits());
        return switch (choice.kind()) {
            case GROUND -> GroundSolver.solve(hamiltonian, progress);
            case REFERENCE -> new BasisState(choice, ReferenceSearch.lowest(hamiltonian, progress));
            case MIXED -> new MixedState();
            case BITS -> new BasisState(choice, choice.bits());
            case FILE -> of(choice, Objects.requireNonNull(choice.amplitudes()));
        };
    }

    private static State of(StateChoice choice, Amplitudes amplitudes) {
        // The narrow form pays for a table of every basis state, and is then quicker on states with many amplitudes.
        boolean dense = amplitudes.qubits() <= SparseState.MOST_QUBITS
                && (long) amplitudes.size() * amplitudes.size() > 1L << amplitudes.qubits();
        return dense ? SparseState.of(choice, amplitudes) : new WideState(choice, amplitudes);
    }
}
