package org.pauliscope.task;

/** Work that is refused because it would not fit in memory or finish in reasonable time. */
public final class TooLargeException extends InputException {
    private static final long serialVersionUID = 1L;

    public TooLargeException(String message) {
        super(message);
    }
}
