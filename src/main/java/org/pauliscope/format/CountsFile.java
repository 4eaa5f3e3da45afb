package org.pauliscope.format;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.pauliscope.experiment.Counts;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.counts.CountsOptions;
import org.pauliscope.format.internal.counts.CountsReader;
import org.pauliscope.format.internal.text.JsonText;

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
        ObjectNode root = JsonText.object();
        counts.byBasis().forEach((basis, outcomes) -> outcomes.forEach(root.putObject(basis.toString())::put));
        return JsonText.of(root, 1);
    }
}
