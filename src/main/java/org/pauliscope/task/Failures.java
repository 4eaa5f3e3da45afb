package org.pauliscope.task;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.InvalidPathException;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** Puts what went wrong into a sentence for the user. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        return note(failure).text();
    }

    @API(status = INTERNAL)
    public static Note note(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException refusal) {
                return refusal.note();
            }
            if (cause instanceof InvalidPathException path) {
                return Note.refusal(
                        path.getInput().chars().anyMatch(c -> c > 127)
                                ? "The file name " + path.getInput()
                                        + " has letters that this locale cannot encode. Use a UTF-8 locale, for example with LC_ALL=C.UTF-8, or rename the file."
                                : "That is not a file name: " + path.getReason() + ".");
            }
            if (cause instanceof OutOfMemoryError) {
                return Note.refusal(
                        "Out of memory, with a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB. "
                                + (cause instanceof AvoidableShortage
                                        ? "Choose a simpler " + cause.getMessage() + ", or give"
                                        : "Give")
                                + " Java more with -Xmx.");
            }
        }
        return Note.refusal("Something unexpected went wrong: " + failure);
    }

    /**
     * Does work whose need of memory depends on a choice, such as "state" or "method". If it runs out, the message says so.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static <T> T dependingOn(String choice, Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            throw e instanceof AvoidableShortage ? e : new AvoidableShortage(choice);
        }
    }

    /** Its message is the choice. */
    private static final class AvoidableShortage extends OutOfMemoryError {
        private static final long serialVersionUID = 1L;

        AvoidableShortage(String choice) {
            super(choice);
        }
    }
}
