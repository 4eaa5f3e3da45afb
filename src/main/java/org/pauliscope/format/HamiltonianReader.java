package org.pauliscope.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pauliscope.format.internal.TextReader;
import org.pauliscope.format.internal.containers.Hdf5Reader;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.task.FileFaults;
import org.pauliscope.task.InputException;
import org.pauliscope.task.TooLargeException;

/**
 * Reads a Hamiltonian from a file or from text, telling the format by its content. Either all of the input is
 * understood, or an {@link InputException} gives the cause: a {@link FormatException} when it has a place.
 */
public final class HamiltonianReader {
    private HamiltonianReader() {}

    public static Reading read(Path file, ReadOptions options) {
        try (InputFile input = new InputFile(file)) {
            Path hdf5 = input.hdf5();
            return hdf5 == null ? read(input.text(), options) : ordered(Hdf5Reader.read(hdf5, options), options);
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (OutOfMemoryError e) {
            throw outOfMemory();
        }
    }

    public static Reading read(String text, ReadOptions options) {
        try {
            return ordered(TextReader.read(text, options, 1), options);
        } catch (OutOfMemoryError e) {
            throw outOfMemory();
        }
    }

    /** The entries of an HDF5 file, zipped or not, in sorted order. Other files have none. */
    public static List<String> keys(Path file) {
        try (InputFile input = new InputFile(file)) {
            Path hdf5 = input.hdf5();
            return hdf5 == null ? List.of() : Hdf5Reader.keys(hdf5);
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (OutOfMemoryError e) {
            throw outOfMemory();
        }
    }

    private static Reading ordered(Reading reading, ReadOptions options) {
        return options.flipOrder() ? reading.mirrored() : reading;
    }

    private static InputException unreadable(Path file, IOException fault) {
        return new InputException(
                "Cannot read " + file + ": " + FileFaults.describe(fault, "there is no such file") + ".", fault);
    }

    /** What a failed reading allocated is garbage by now, so the program can go on. */
    private static TooLargeException outOfMemory() {
        return new TooLargeException("There is not enough memory to read this. Give Java more with -Xmx.");
    }
}
