package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.InputException;

/**
 * Like {@link Counts}, for all that devices return: a basis may leave a qubit unmeasured with I, after error mitigation
 * a count may be fractional or negative, and there may be calibration circuits.
 */
@API(status = INTERNAL)
public record Tally(Map<Circuit, Map<String, Double>> byCircuit) {
    public static Tally of(Counts counts) {
        return ofBases(mapped(counts.byBasis(), bits -> bits, (bits, count) -> (double) count, Double::sum));
    }

    public static Tally ofBases(Map<PauliString, Map<String, Double>> byBasis) {
        Map<Circuit, Map<String, Double>> byCircuit = new LinkedHashMap<>();
        byBasis.forEach((basis, outcomes) -> byCircuit.put(Circuit.of(basis), outcomes));
        return new Tally(byCircuit);
    }

    /** Without the calibration. */
    public Map<PauliString, Map<String, Double>> byBasis() {
        Map<PauliString, Map<String, Double>> byBasis = new LinkedHashMap<>();
        byCircuit.forEach((circuit, outcomes) ->
                Optional.ofNullable(circuit.basis()).ifPresent(basis -> byBasis.put(basis, outcomes)));
        return byBasis;
    }

    public boolean calibrates() {
        return Circuit.CALIBRATING.stream().anyMatch(byCircuit::containsKey);
    }

    /** Refuses what {@link Counts} cannot hold. */
    public Counts asCounts() {
        if (calibrates()) {
            throw new InputException("These counts hold a calibration, which only the estimate command can use.");
        }
        return new Counts(mapped(
                byBasis(),
                bits -> bits,
                (bits, count) -> {
                    if (count < 0 || count != Math.rint(count)) {
                        throw new InputException(
                                "The count of " + bits + " is " + count + ", not a whole number of shots.");
                    }
                    return count.longValue();
                },
                Long::sum));
    }

    public Tally withBitsReversed() {
        return withBits(bits -> new StringBuilder(bits).reverse().toString());
    }

    /** Outcomes that become alike add up. */
    public Tally withBits(UnaryOperator<String> newBits) {
        return new Tally(mapped(byCircuit, newBits, (bits, count) -> count, Double::sum));
    }

    /** Bases and bits both from their other end, for results without a calibration. */
    public Tally mirrored() {
        Map<PauliString, Map<String, Double>> mirrored = new LinkedHashMap<>();
        withBitsReversed().byBasis().forEach((basis, outcomes) -> mirrored.put(basis.mirrored(), outcomes));
        return ofBases(mirrored);
    }

    /** With the idle letters put in where a basis leaves them out, for results without a calibration. */
    public Tally widened(ActiveLetters letters) {
        if (!letters.anyIdle() || byBasis().keySet().stream().anyMatch(basis -> basis.length() != letters.count())) {
            return this;
        }
        Map<PauliString, Map<String, Double>> wide = new LinkedHashMap<>();
        withBits(bits -> Outcomes.text(letters.widened(Outcomes.ones(bits)), letters.qubits()))
                .byBasis()
                .forEach((basis, outcomes) -> wide.put(letters.widened(basis), outcomes));
        return ofBases(wide);
    }

    Map<PauliString, Double> shotsByBasis() {
        Map<PauliString, Double> shots = new LinkedHashMap<>();
        byBasis().keySet().forEach(basis -> shots.put(basis, shots(Circuit.of(basis))));
        return shots;
    }

    /** Without the calibration's. */
    public double shots() {
        return shotsByBasis().values().stream().mapToDouble(count -> count).sum();
    }

    public double shots(Circuit circuit) {
        return outcomes(circuit).values().stream().mapToDouble(count -> count).sum();
    }

    Map<String, Double> outcomes(Circuit circuit) {
        return byCircuit.getOrDefault(circuit, Map.of());
    }

    private static <K, A, B> Map<K, Map<String, B>> mapped(
            Map<K, Map<String, A>> byKey,
            UnaryOperator<String> newBits,
            BiFunction<String, A, B> newCount,
            BinaryOperator<B> sum) {
        Map<K, Map<String, B>> result = new LinkedHashMap<>();
        byKey.forEach((key, outcomes) -> {
            Map<String, B> changed = new TreeMap<>();
            outcomes.forEach((bits, count) -> changed.merge(newBits.apply(bits), newCount.apply(bits, count), sum));
            result.put(key, changed);
        });
        return result;
    }
}
