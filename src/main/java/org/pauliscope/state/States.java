package org.pauliscope.state;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** Prepares the state that a choice names. */
public final class States {
    private States() {}

    /** Throws TooLargeException, before any work, for a ground state that is out of reach. */
    public static State prepare(Hamiltonian hamiltonian, StateChoice choice, Progress progress) {
        choice.requireFits(hamiltonian.qubits());
        return switch (choice.kind()) {
            case GROUND -> GroundSolver.solve(hamiltonian, progress);
            case REFERENCE -> reference(hamiltonian, progress);
            case GUESS -> of(choice, judgedGuess(hamiltonian, progress).asStandIn());
            case MIXED -> new MixedState();
            case BITS -> new BasisState(choice, choice.bits());
            case FILE -> of(choice, Objects.requireNonNull(choice.amplitudes()));
        };
    }

    /** The bit string of lowest energy. Methods call this, and never {@link #prepare}, which can reach the ground state. */
    public static BasisState reference(Hamiltonian hamiltonian, Progress progress) {
        return new BasisState(StateChoice.REFERENCE, ReferenceSearch.lowest(hamiltonian, progress));
    }

    /** The user's own guess, or else the one that the Hamiltonian gives. */
    public static Amplitudes guess(Hamiltonian hamiltonian, @Nullable Amplitudes given, Progress progress) {
        if (given == null) {
            return GuessSolver.solve(hamiltonian, ReferenceSearch.lowest(hamiltonian, progress), progress)
                    .amplitudes();
        }
        StateChoice.of(given).requireFits(hamiltonian.qubits());
        return given;
    }

    /** The guess that the Hamiltonian gives, with what it says against it. */
    public static Guess judgedGuess(Hamiltonian hamiltonian, Progress progress) {
        String reference = ReferenceSearch.lowest(hamiltonian, progress);
        GuessSolver.Solution found = GuessSolver.solve(hamiltonian, reference, progress);
        return new Guess(
                found.amplitudes(),
                Doubts.leakage(hamiltonian, found.amplitudes(), progress),
                Doubts.rivalry(hamiltonian, reference, found, true, progress));
    }

    /** From 0 to 1: how likely the ground state is to lie about another bit string than this one; 0 where that is too costly to tell. */
    public static double rivalry(Hamiltonian hamiltonian, BasisState reference, Progress progress) {
        try {
            return Doubts.rivalry(
                    hamiltonian,
                    reference.bits(),
                    GuessSolver.solve(hamiltonian, reference.bits(), progress),
                    false,
                    progress);
        } catch (TooLargeException e) {
            return 0;
        }
    }

    private static State of(StateChoice choice, Amplitudes amplitudes) {
        // The narrow form pays for a table of every basis state, and is then quicker on states with many amplitudes.
        boolean dense = amplitudes.qubits() <= SparseState.MOST_QUBITS
                && (long) amplitudes.size() * amplitudes.size() > 1L << amplitudes.qubits();
        return dense ? SparseState.of(choice, amplitudes) : new WideState(choice, amplitudes);
    }
}
