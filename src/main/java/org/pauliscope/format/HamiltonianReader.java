package org.pauliscope.format;

import java.nio.file.Path;
import java.util.List;
import org.pauliscope.format.internal.InputReader;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/**
 * Reads a Hamiltonian from a file or from text, telling the format by its content. Either all of the input is
 * understood, or an {@link InputException} gives the cause: a {@link FormatException} when it has a place.
 */
public final class HamiltonianReader {
    private HamiltonianReader() {}

    public static Reading read(Path file, ReadOptions options) {
        return ordered(InputReader.reading(file, options), options);
    }

    public static Reading read(String text, ReadOptions options) {
        return read(text, options, Progress.NONE);
    }

    static Reading read(String text, ReadOptions options, Progress progress) {
        return ordered(InputReader.reading(text, options, progress), options);
    }

    /** The entries of an HDF5 file, zipped or not, in sorted order. Other files have none. */
    public static List<String> keys(Path file) {
        return InputReader.keys(file);
    }

    private static Reading ordered(Reading reading, ReadOptions options) {
        return options.flipOrder() ? reading.mirrored() : reading;
    }
}
