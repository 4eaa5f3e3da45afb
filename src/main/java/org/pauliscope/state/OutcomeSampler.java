package org.pauliscope.state;

import java.util.random.RandomGenerator;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;

/** Draws measurement outcomes with their exact probabilities. Not safe to share between threads. */
@FunctionalInterface
public interface OutcomeSampler {
    /** Measures every qubit in a full basis. Bit k of the result's words is set where letter k gave −1. */
    long[] measure(PauliString basis, RandomGenerator random);

    static OutcomeSampler of(State state) {
        if (state instanceof SparseState sparse) {
            return new SparseSampler(sparse);
        }
        if (state instanceof PaddedState padded) {
            return padded.sampler();
        }
        if (state instanceof WideState wide) {
            return new WideSampler(wide.amplitudes());
        }
        String bits = state instanceof BasisState basisState ? basisState.bits() : "";
        long[] ones = Outcomes.words(bits);
        return (basis, random) -> {
            long[] outcome = new long[PauliString.wordsFor(basis.length())];
            for (int w = 0; w < outcome.length; w++) {
                long flip = basis.flipWord(w);
                outcome[w] = bits.isEmpty()
                        ? random.nextLong() & (flip | basis.phaseWord(w))
                        : (random.nextLong() & flip) | (ones[w] & ~flip);
            }
            return outcome;
        };
    }
}
