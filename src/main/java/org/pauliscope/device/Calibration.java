package org.pauliscope.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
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
public record Calibration(String name, SortedMap<Integer, Misreading> byQubit, List<String> notes) {
    public Calibration {
        byQubit = Collections.unmodifiableSortedMap(new TreeMap<>(byQubit));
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
}
