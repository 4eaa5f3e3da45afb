package org.pauliscope.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.pauliscope.experiment.Counts;
import org.pauliscope.experiment.Tally;
import org.pauliscope.format.internal.InputReader;

/** Whole counts that name their bases: basis → bit string → count. A basis or an outcome that is given twice adds up. */
public final class CountsFile {
    private CountsFile() {}

    /**
     * @deprecated Call {@link org.pauliscope.api.Measurements#read(Path)}, which takes every form of result.
     */
    @Deprecated
    public static Counts read(Path file) {
        return InputReader.counts(file);
    }

    /**
     * @deprecated Call {@link org.pauliscope.api.Measurements#parse}, which takes every form of result.
     */
    @Deprecated
    public static Counts read(String text) {
        return InputReader.counts(text);
    }

    /** One basis to a line. */
    public static String text(Counts counts) {
        return text(Tally.of(counts));
    }

    /** Likewise, for whole counts with a calibration. */
    @API(status = INTERNAL)
    public static String text(Tally tally) {
        ObjectNode root = JsonText.object();
        tally.byCircuit().forEach((circuit, outcomes) -> {
            ObjectNode counts = root.putObject(circuit.toString());
            outcomes.forEach((bits, count) -> counts.put(bits, count.longValue()));
        });
        return JsonText.of(root, 1);
    }
}
