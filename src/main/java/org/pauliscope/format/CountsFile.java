package org.pauliscope.format;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.pauliscope.experiment.Counts;
import org.pauliscope.format.internal.InputReader;

/** Whole counts that name their bases: basis → bit string → count. A basis or an outcome that is given twice adds up. */
public final class CountsFile {
    private CountsFile() {}

    /**
     * @deprecated Run {@code estimate --json} through {@code Commands.run}, which reads every form of result.
     */
    @Deprecated
    public static Counts read(Path file) {
        return InputReader.counts(file);
    }

    /**
     * @deprecated As {@link #read(Path)}.
     */
    @Deprecated
    public static Counts read(String text) {
        return InputReader.counts(text);
    }

    /** One basis to a line. */
    public static String text(Counts counts) {
        ObjectNode root = JsonText.object();
        counts.byBasis().forEach((basis, outcomes) -> outcomes.forEach(root.putObject(basis.toString())::put));
        return JsonText.of(root, 1);
    }
}
