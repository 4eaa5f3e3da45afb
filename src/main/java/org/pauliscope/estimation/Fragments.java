package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;

/**
 * A Hamiltonian as a sum of fragments, each measured in its own basis.
 *
 * @param strings the Hamiltonian's terms, and after them the ghosts, whose coefficients cancel
 */
@API(status = INTERNAL)
public record Fragments(List<PauliString> strings, int terms, List<Fragment> list) {
    /**
     * What one basis measures.
     *
     * @param share of the shots: a probability, or a count
     * @param members indices into the strings
     * @param guessedMean the fragment's mean on the guess
     * @param guessedVariance its variance there, blended with that of coin tosses as far as the guess is in doubt
     */
    public record Fragment(
            PauliString basis,
            double share,
            int[] members,
            double[] coefficients,
            double guessedMean,
            double guessedVariance) {}

    /** The terms that no fragment holds. */
    public int[] unmeasured() {
        BitSet held = new BitSet();
        list.forEach(fragment -> Arrays.stream(fragment.members()).forEach(held::set));
        return IntStream.range(0, terms).filter(term -> !held.get(term)).toArray();
    }

    /** A fragment's value in one shot. Bit k of the outcome is set where letter k gave −1. */
    public double value(Fragment fragment, long[] outcome) {
        double value = 0;
        for (int i = 0; i < fragment.members().length; i++) {
            value += fragment.coefficients()[i] * Outcomes.value(strings.get(fragment.members()[i]), outcome);
        }
        return value;
    }
}
