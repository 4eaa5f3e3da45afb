package org.pauliscope.format.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Counts;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.containers.Hdf5Reader;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.containers.NpyArray;
import org.pauliscope.format.internal.counts.CountsOptions;
import org.pauliscope.format.internal.counts.CountsReader;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.Opened;
import org.pauliscope.task.FileFaults;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/** Hands a file or a text to its reader. The released types of {@code format} reach the readers through here alone. */
public final class InputReader {
    @FunctionalInterface
    private interface Use<T> {
        T of(InputFile input, @Nullable Path hdf5) throws IOException;
    }

    private InputReader() {}

    public static Opened read(Path file, ReadOptions options, Progress progress) {
        if (LessonMark.isOn(file)) {
            throw new InputException(file.getFileName() + " is a lesson. Open it in the window.");
        }
        return opened(
                file,
                progress,
                (input, hdf5) -> hdf5 == null
                        ? read(input.content(), options, progress)
                        : Hdf5Reader.read(
                                hdf5,
                                options,
                                (text, chosen, qubits) -> TextReader.read(text, chosen, qubits, progress),
                                progress));
    }

    public static Opened read(String text, ReadOptions options, Progress progress) {
        try {
            return TextReader.read(text, options, 1, progress);
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory();
        }
    }

    private static Opened read(InputFile.Content content, ReadOptions options, Progress progress) {
        NpyArray array = content.array();
        return array == null ? read(content.text(), options, progress) : TextReader.read(array, options, progress);
    }

    public static Reading reading(Path file, ReadOptions options) {
        return read(file, options, Progress.NONE).reading();
    }

    public static Reading reading(String text, ReadOptions options, Progress progress) {
        return read(text, options, progress).reading();
    }

    public static List<String> keys(Path file) {
        return opened(file, Progress.NONE, (input, hdf5) -> hdf5 == null ? List.of() : Hdf5Reader.keys(hdf5));
    }

    public static Counts counts(Path file) {
        return counts(CountsReader.textOf(file, Progress.NONE));
    }

    public static Counts counts(String text) {
        return CountsReader.read(text, CountsOptions.NONE, null, Progress.NONE)
                .tally()
                .asCounts();
    }

    private static <T> T opened(Path file, Progress progress, Use<T> use) {
        try (InputFile input = new InputFile(file, progress)) {
            return use.of(input, input.hdf5());
        } catch (IOException e) {
            throw new InputException(
                    "Cannot read " + file + ": " + FileFaults.describe(e, "there is no such file") + ".", e);
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory();
        }
    }
}
