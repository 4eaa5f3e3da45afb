package org.pauliscope.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.device.Device;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;

/** The values of strings in an outcome, with a device's readout errors undone. */
final class Correction {
    private final PauliString[] strings;
    /** By string, its value when every qubit is read as 0. */
    private final double[] allZeros;
    /** By letter, what reading a 1 does to the size of a value. Absent where that is always 1. */
    private final double @Nullable [] ratios;

    Correction(List<PauliString> strings, Device device) {
        this.strings = strings.toArray(PauliString[]::new);
        allZeros = strings.stream()
                .mapToDouble(string -> !device.misreads()
                        ? 1
                        : Arrays.stream(string.support())
                                .mapToDouble(k -> device.at(k).corrected(1))
                                .reduce(1, (a, b) -> a * b))
                .toArray();
        ratios = !device.leans() || strings.isEmpty()
                ? null
                : IntStream.range(0, strings.get(0).length())
                        .mapToDouble(
                                k -> -device.at(k).corrected(-1) / device.at(k).corrected(1))
                        .toArray();
    }

    double value(int string, long[] outcome) {
        double value = allZeros[string] * Outcomes.value(strings[string], outcome);
        for (int w = 0; ratios != null && w < outcome.length; w++) {
            long ones = (strings[string].flipWord(w) | strings[string].phaseWord(w)) & outcome[w];
            for (; ones != 0; ones &= ones - 1) {
                value *= ratios[(w << 6) + Long.numberOfTrailingZeros(ones)];
            }
        }
        return value;
    }

    /** The greatest size that a string's value can have. */
    static double largest(PauliString string, Device device) {
        return Arrays.stream(string.support())
                .mapToDouble(
                        k -> Math.max(device.at(k).corrected(1), -device.at(k).corrected(-1)))
                .reduce(1, (a, b) -> a * b);
    }
}
