package org.pauliscope.format.internal.counts;

import org.pauliscope.task.InputException;

/** Counts that can be read once the user supplies one more thing. */
public final class CountsNeed extends InputException {
    public enum Missing {
        BASIS,
        SCHEDULE,
        SHOTS
    }

    private static final long serialVersionUID = 1L;

    private final Missing missing;

    public CountsNeed(Missing missing, String message) {
        super(message);
        this.missing = missing;
    }

    public Missing missing() {
        return missing;
    }
}
