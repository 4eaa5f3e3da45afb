package org.pauliscope.state;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** Prepares the state that a choice names. Idle qubits are left out of every search, and stay at 0. */
public final class States {
    private States() {}

    /** Throws TooLargeException, before any work, for a ground state that is out of reach. */
    public static State prepare(Hamiltonian hamiltonian, StateChoice choice, Progress progress) {
        choice.requireFits(hamiltonian.qubits());
        return switch (choice.kind()) {
            case GROUND -> ground(hamiltonian, progress);
            case REFERENCE -> reference(hamiltonian, progress);
            case GUESS -> of(choice, judgedGuess(hamiltonian, progress).asStandIn());
            case MIXED -> new MixedState();
            case BITS -> new BasisState(choice, choice.bits());
            case FILE -> of(choice, Objects.requireNonNull(choice.amplitudes()));
        };
    }

    private static State ground(Hamiltonian hamiltonian, Progress progress) {
        ActiveLetters letters = ActiveLetters.of(hamiltonian);
        SparseState narrow = GroundSolver.solve(letters.narrowed(hamiltonian), progress);
        return letters.anyIdle() ? new PaddedState(narrow, letters) : narrow;
    }

    /** The bit string of lowest energy. Methods call this, and never {@link #prepare}, which can reach the ground state. */
    public static BasisState reference(Hamiltonian hamiltonian, Progress progress) {
        ActiveLetters letters = ActiveLetters.of(hamiltonian);
        BitSet ones = Outcomes.ones(ReferenceSearch.lowest(letters.narrowed(hamiltonian), progress));
        return new BasisState(StateChoice.REFERENCE, Outcomes.text(letters.widened(ones), hamiltonian.qubits()));
    }

    /** The user's own guess, or else the one that the Hamiltonian gives. */
    public static Amplitudes guess(Hamiltonian hamiltonian, @Nullable Amplitudes given, Progress progress) {
        if (given == null) {
            ActiveLetters letters = ActiveLetters.of(hamiltonian);
            Hamiltonian narrow = letters.narrowed(hamiltonian);
            return GuessSolver.solve(narrow, ReferenceSearch.lowest(narrow, progress), progress)
                    .amplitudes()
                    .widened(letters);
        }
        StateChoice.of(given).requireFits(hamiltonian.qubits());
        return given;
    }

    /** The guess that the Hamiltonian gives, with what it says against it. */
    public static Guess judgedGuess(Hamiltonian hamiltonian, Progress progress) {
        ActiveLetters letters = ActiveLetters.of(hamiltonian);
        Hamiltonian narrow = letters.narrowed(hamiltonian);
        String reference = ReferenceSearch.lowest(narrow, progress);
        GuessSolver.Solution found = GuessSolver.solve(narrow, reference, progress);
        return new Guess(
                found.amplitudes().widened(letters),
                GuessQuality.leakage(narrow, found.amplitudes(), progress),
                GuessQuality.rivalry(narrow, reference, found, true, progress));
    }

    /** From 0 to 1: how likely the ground state is to lie about another bit string than this one; 0 where that is too costly to tell. */
    public static double rivalry(Hamiltonian hamiltonian, BasisState reference, Progress progress) {
        ActiveLetters letters = ActiveLetters.of(hamiltonian);
        Hamiltonian narrow = letters.narrowed(hamiltonian);
        String bits = Outcomes.text(letters.narrowed(Outcomes.ones(reference.bits())), letters.count());
        try {
            return GuessQuality.rivalry(narrow, bits, GuessSolver.solve(narrow, bits, progress), false, progress);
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
