package org.pauliscope.format.internal.counts;

import java.util.List;
import org.pauliscope.task.InputException;

/** Counts that can be read once the user supplies one more thing. */
public final class CountsNeed extends InputException {
    public enum Missing {
        BASIS,
        SCHEDULE,
        SHOTS,
        KEY
    }

    private static final long serialVersionUID = 1L;

    private final Missing missing;
    private final String[] keys;

    public CountsNeed(Missing missing, String message) {
        super(message);
        this.missing = missing;
        keys = new String[0];
    }

    CountsNeed(String message, List<String> keys) {
        super(message);
        missing = Missing.KEY;
        this.keys = keys.toArray(String[]::new);
    }

    public Missing missing() {
        return missing;
    }

    /** Those to choose from, if a key is missing. */
    public List<String> keys() {
        return List.of(keys);
    }
}
