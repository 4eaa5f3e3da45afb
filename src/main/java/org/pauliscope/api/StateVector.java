package org.pauliscope.api;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.amplitudes.StateFile;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/**
 * The amplitudes of a state, to score on or to use as the guess. They are normalised when they meet a Hamiltonian.
 *
 * <p>The first digit of a bit string belongs to the first letter of the Hamiltonian's labels. A whole vector lists its
 * amplitudes in the order 00, 01, 10, 11. A 1 means Z = −1.
 */
public final class StateVector {
    @FunctionalInterface
    private interface Reader {
        StateFile read(Reading reading, boolean reversed, Progress progress);
    }

    private final Reader reader;
    private final boolean reversed;

    private StateVector(Reader reader, boolean reversed) {
        this.reader = reader;
        this.reversed = reversed;
    }

    /** All 2ⁿ amplitudes, by their real and imaginary parts. */
    public static StateVector of(double[] real, double[] imaginary) {
        return of(List.of(), real, imaginary, real.length);
    }

    /** The amplitudes of these bit strings. All others are 0. */
    public static StateVector of(List<String> bitStrings, double[] real, double[] imaginary) {
        Set<String> seen = new HashSet<>();
        for (String bits : bitStrings) {
            if (!bits.matches("[01]+")) {
                throw new InputException(Source.quote(bits) + " is not a string of 0s and 1s.");
            }
            if (!seen.add(bits)) {
                throw new InputException("The bit string " + Source.quote(bits) + " is given twice.");
            }
        }
        return of(List.copyOf(bitStrings), real, imaginary, bitStrings.size());
    }

    private static StateVector of(List<String> bits, double[] real, double[] imaginary, int size) {
        if (real.length != size || imaginary.length != size) {
            throw new InputException("There are " + real.length + " real and " + imaginary.length
                    + " imaginary parts for " + size + " amplitudes.");
        }
        double[] ownReal = real.clone();
        double[] ownImaginary = imaginary.clone();
        return new StateVector(
                (reading, reversed, progress) -> StateFile.of(bits, ownReal, ownImaginary, reading, reversed, progress),
                false);
    }

    /** The amplitudes in a file, which is read when they meet a Hamiltonian. */
    public static StateVector read(Path file) {
        return new StateVector(
                (reading, reversed, progress) -> StateFile.read(file, reading, reversed, progress), false);
    }

    /** The same amplitudes, with their qubits running the other way. */
    public StateVector reversed() {
        return new StateVector(reader, !reversed);
    }

    StateFile on(Reading reading, Progress progress) {
        return reader.read(reading, reversed, progress);
    }
}
