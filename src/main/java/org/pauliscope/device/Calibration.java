package org.pauliscope.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.pauliscope.task.InputException;

/**
 * A device's readout errors, by its own numbers for its qubits. Some of them may be too poor to use.
 *
 * @param name of the file that it came from
 * @param notes what was guessed in reading it
 */
@API(status = INTERNAL)
public record Calibration(String name, NavigableMap<Integer, Misreading> byQubit, List<String> notes) {
    /** A qubit is very poor from this rate on, or from the lower one if it is far behind the device's others. */
    private static final double POOR = 0.1;

    private static final double POOR_AMONG_GOOD = 0.03;
    private static final double FAR_BEHIND = 5;

    public Calibration {
        byQubit = Collections.unmodifiableNavigableMap(new TreeMap<>(byQubit));
        notes = List.copyOf(notes);
        if (byQubit.values().stream().noneMatch(Misreading::canBeUndone)) {
            throw new InputException(name + " has no qubit whose readout errors can be undone.");
        }
    }

    /** Of the qubits that can be used. */
    public double medianRate() {
        double[] rates = byQubit.values().stream()
                .filter(Misreading::canBeUndone)
                .mapToDouble(Misreading::mean)
                .sorted()
                .toArray();
        return (rates[rates.length / 2] + rates[(rates.length - 1) / 2]) / 2;
    }

    /** Names those of these qubits that are very poor, if any is. */
    public Optional<String> poorAmong(List<Integer> used) {
        double poor = Math.min(POOR, Math.max(POOR_AMONG_GOOD, FAR_BEHIND * medianRate()));
        List<String> named = byQubit.entrySet().stream()
                .filter(qubit -> qubit.getValue().mean() >= poor && used.contains(qubit.getKey()))
                .map(qubit -> qubit.getKey() + " ("
                        + Device.of(qubit.getValue().mean(), 0).rates() + " on average)")
                .toList();
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of("The layout uses " + (named.size() == 1 ? "a very poor qubit: " : "very poor qubits: ")
                        + String.join(", ", named) + ". The median readout error in " + name + " is "
                        + Device.of(medianRate(), 0).rates() + ".");
    }

    /** Whether this is one figure for a whole device, so that the choice of qubits makes no difference. */
    public boolean isUniform() {
        return byQubit.size() > 1
                && byQubit.lastKey() == byQubit.size() - 1
                && Set.copyOf(byQubit.values()).size() == 1;
    }
}
