package org.pauliscope.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;

/** Input that is not a Hamiltonian. The message gives the place, where there is one, and the cause. */
public final class FormatException extends InputException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    public FormatException(String cause) {
        this(0, 0, cause);
    }

    public FormatException(int line, int column, String cause) {
        this(line, column, Note.refusal(cause));
    }

    /**
     * For a fault that has a remedy.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public FormatException(int line, int column, Note cause) {
        super(line == 0 ? cause : cause.after("Line " + line + ", column " + column + ": "));
        this.line = line;
        this.column = column;
    }

    /** Counted from 1, or 0 when the fault has no place. */
    public int line() {
        return line;
    }

    /** Counted from 1, or 0 when the fault has no place. */
    public int column() {
        return column;
    }
}
