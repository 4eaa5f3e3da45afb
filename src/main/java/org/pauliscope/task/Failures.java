package org.pauliscope.task;

/** Puts what went wrong into a sentence for the user. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException) {
                return String.valueOf(cause.getMessage());
            }
            if (cause instanceof OutOfMemoryError) {
                return "Out of memory, with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB. Choose a simpler state or method, or give Java more with -Xmx.";
            }
        }
        return "Something unexpected went wrong: " + failure;
    }
}
