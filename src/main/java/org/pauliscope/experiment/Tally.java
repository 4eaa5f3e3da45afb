package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.InputException;

/**
 * Like {@link Counts}, for all that devices return: a basis may leave a qubit unmeasured with I, and after error
 * mitigation a count may be fractional or negative.
 */
@API(status = INTERNAL)
public record Tally(Map<PauliString, Map<String, Double>> byBasis) {

    public static Tally of(Counts counts) {
        return new Tally(mapped(counts.byBasis(), bits -> bits, (bits, count) -> (double) count));
    }

    /** Refuses what {@link Counts} cannot hold. */
    public Counts asCounts() {
        return new Counts(mapped(byBasis, bits -> bits, (bits, count) -> {
            if (count < 0 || count != Math.rint(count)) {
                throw new InputException("The count of " + bits + " is " + count + ", not a whole number of shots.");
            }
            return count.longValue();
        }));
    }

    public Tally withBitsReversed() {
        return new Tally(mapped(byBasis, Tally::reversed, (bits, count) -> count));
    }

    /** Bases and bits both from their other end. */
    public Tally mirrored() {
        Map<PauliString, Map<String, Double>> mirrored = new LinkedHashMap<>();
        withBitsReversed().byBasis.forEach((basis, outcomes) -> mirrored.put(basis.mirrored(), outcomes));
        return new Tally(mirrored);
    }

    Map<PauliString, Double> shotsByBasis() {
        Map<PauliString, Double> shots = new LinkedHashMap<>();
        byBasis.forEach((basis, outcomes) -> shots.put(
                basis, outcomes.values().stream().mapToDouble(count -> count).sum()));
        return shots;
    }

    public double shots() {
        return shotsByBasis().values().stream().mapToDouble(count -> count).sum();
    }

    private static String reversed(String bits) {
        return new StringBuilder(bits).reverse().toString();
    }

    private static <A, B> Map<PauliString, Map<String, B>> mapped(
            Map<PauliString, Map<String, A>> byBasis,
            UnaryOperator<String> newBits,
            BiFunction<String, A, B> newCount) {
        Map<PauliString, Map<String, B>> result = new LinkedHashMap<>();
        byBasis.forEach((basis, outcomes) -> {
            Map<String, B> changed = new TreeMap<>();
            outcomes.forEach((bits, count) -> changed.put(newBits.apply(bits), newCount.apply(bits, count)));
            result.put(basis, changed);
        });
        return result;
    }
}
