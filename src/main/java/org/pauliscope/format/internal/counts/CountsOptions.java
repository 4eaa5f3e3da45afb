package org.pauliscope.format.internal.counts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.pauli.PauliString;

/**
 * What a file of results may leave unsaid.
 *
 * @param basis of a single result that does not name its own
 * @param schedule the rows that a list of unnamed results belongs to, in order; may be empty
 * @param shots of each circuit, where the file gives probabilities; 0 when unknown
 * @param key the run or the register to read, of several; may be empty
 * @param formats the readings that the user has named, where the file could mean two things
 */
public record CountsOptions(
        @Nullable PauliString basis, List<ScheduleRows.Row> schedule, long shots, String key, List<String> formats) {
    public static final CountsOptions NONE = new CountsOptions(null, List.of(), 0, "", List.of());
}
