package org.pauliscope.state;

import org.pauliscope.pauli.Hamiltonian;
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
        };
    }
}
