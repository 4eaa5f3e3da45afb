package org.pauliscope.format;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.pauliscope.experiment.Counts;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.counts.CountsOptions;
import org.pauliscope.format.internal.counts.CountsReader;

/** Whole counts that name their bases: basis → bit string → count. A basis or an outcome that is given twice adds up. */
public final class CountsFile {
    private CountsFile() {}

    public static Counts read(Path file) {
        return read(InputFile.textOf(file));
    }

    public static Counts read(String text) {
        return CountsReader.read(text, CountsOptions.NONE, QubitOrder.LEFT)
                .tally()
                .asCounts();
    }

    /** One basis to a line. */
    public static String text(Counts counts) {
        return counts.byBasis().entrySet().stream()
                .map(circuit -> circuit.getValue().entrySet().stream()
                        .map(outcome -> "\"" + outcome.getKey() + "\": " + outcome.getValue())
                        .collect(Collectors.joining(", ", "  \"" + circuit.getKey() + "\": {", "}")))
                .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
    }
}
