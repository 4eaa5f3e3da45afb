package org.pauliscope.format.internal.counts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuit;

/**
 * One circuit's outcomes as a file gives them.
 *
 * @param circuit absent when the file does not name it
 */
record CircuitResult(@Nullable Circuit circuit, List<Outcome> outcomes) {

    /** {@code quoted} tells the string "11" from the number 11. */
    record Outcome(String key, boolean quoted, double count) {}

    double total() {
        return outcomes.stream().mapToDouble(Outcome::count).sum();
    }

    boolean isWhole() {
        return outcomes.stream()
                .allMatch(outcome -> outcome.count() >= 0 && outcome.count() == Math.rint(outcome.count()));
    }
}
