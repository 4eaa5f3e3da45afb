package org.pauliscope.task;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Input that cannot be used. The message names the cause, and {@link #note} has the same as a value. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Note note;

    public InputException(String message) {
        super(message);
        note = Note.refusal(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
        note = Note.refusal(message);
    }

    /**
     * For a refusal that has a remedy.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public InputException(Note note) {
        super(note.text());
        this.note = note;
    }

    /** The cause, and what can be done about it. */
    public Note note() {
        return note;
    }

    /**
     * The same refusal, said of this file.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public InputException in(String file) {
        InputException placed = new InputException(note.after("In " + file + ": "));
        placed.initCause(this);
        return placed;
    }
}
