package org.pauliscope.task;

import java.nio.file.InvalidPathException;

/** Puts what went wrong into a sentence for the user. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException) {
                return String.valueOf(cause.getMessage());
            }
            if (cause instanceof InvalidPathException path) {
                return path.getInput().chars().anyMatch(c -> c > 127)
                        ? "The file name " + path.getInput()
                                + " has letters that this locale cannot encode. Use a UTF-8 locale, for example with LC_ALL=C.UTF-8, or rename the file."
                        : "That is not a file name: " + path.getReason() + ".";
            }
            if (cause instanceof OutOfMemoryError) {
                return "Out of memory, with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB. Choose a simpler state or method, or give Java more with -Xmx.";
            }
        }
        return "Something unexpected went wrong: " + failure;
    }
}
