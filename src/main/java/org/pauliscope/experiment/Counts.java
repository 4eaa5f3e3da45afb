package org.pauliscope.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.pauliscope.estimation.Variance;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.DrawnCounts;
import org.pauliscope.state.State;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/**
 * How often each outcome came up in each basis. Digit k of a bit string belongs to letter k, and 1 is the outcome −1.
 * Anything else is refused with an InputException.
 */
public record Counts(Map<PauliString, Map<String, Long>> byBasis) {
    public Counts {
        Map<PauliString, Map<String, Long>> copy = new LinkedHashMap<>();
        byBasis.forEach((basis, outcomes) -> {
            if (basis.weight() < basis.length()) {
                throw new InputException("The basis " + basis + " has an I. A basis gives X, Y or Z for every qubit.");
            }
            outcomes.forEach((bits, count) -> check(basis, bits, count));
            copy.put(basis, Collections.unmodifiableMap(new TreeMap<>(outcomes)));
        });
        byBasis = Collections.unmodifiableMap(copy);
    }

    /** What a device would return for a schedule, under the conditions of {@code variance}. */
    public static Counts simulate(Schedule schedule, Variance variance, long seed, Progress progress) {
        return simulate(schedule, variance::counts, seed, progress);
    }

    /** @deprecated Call {@link #simulate(Schedule, Variance, long, Progress)}, which follows all the conditions and not the state alone. */
    @Deprecated
    public static Counts simulate(Schedule schedule, State state, long seed, Progress progress) {
        return simulate(
                schedule,
                (basis, shots, simulation) -> DrawnCounts.of(state, basis, shots, simulation),
                seed,
                progress);
    }

    @FunctionalInterface
    private interface Measurement {
        DrawnCounts of(PauliString basis, long shots, DrawnCounts.Simulation simulation);
    }

    private static Counts simulate(Schedule schedule, Measurement measurement, long seed, Progress progress) {
        Map<PauliString, Map<String, Long>> byBasis = new LinkedHashMap<>();
        int qubits = schedule.shotsByBasis().keySet().stream()
                .mapToInt(PauliString::length)
                .findFirst()
                .orElse(0);
        DrawnCounts.Simulation simulation = new DrawnCounts.Simulation(
                qubits,
                new SplittableRandom(seed),
                () -> progress.report("Measuring", byBasis.size() / (double) schedule.circuits()));
        schedule.shotsByBasis().forEach((basis, shots) -> {
            simulation.report();
            byBasis.put(basis, measurement.of(basis, shots, simulation).spelt(qubits));
        });
        return new Counts(byBasis);
    }

    /**
     * The same counts with every bit string read from its other end. The bases stay as they are.
     *
     * @deprecated Call {@link org.pauliscope.api.Measurements#withBitsReversed}.
     */
    @Deprecated
    public Counts withBitsReversed() {
        return Tally.of(this).withBitsReversed().asCounts();
    }

    public long shots() {
        return byBasis.values().stream()
                .flatMap(outcomes -> outcomes.values().stream())
                .reduce(0L, Math::addExact);
    }

    private static void check(PauliString basis, String bits, long count) {
        if (!bits.chars().allMatch(digit -> digit == '0' || digit == '1')) {
            throw new InputException(
                    "The outcome '" + bits + "' of the basis " + basis + " is not a string of 0s and 1s.");
        }
        if (bits.length() != basis.length()) {
            throw new InputException("The outcome '" + bits + "' has " + bits.length() + " bits, but its basis " + basis
                    + " has " + basis.length() + " letters.");
        }
        if (count < 0) {
            throw new InputException("The count of " + bits + " in the basis " + basis + " is negative.");
        }
    }
}
