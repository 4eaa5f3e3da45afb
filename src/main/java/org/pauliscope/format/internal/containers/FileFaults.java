package org.pauliscope.format.internal.containers;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Plain words for the file system's exceptions. */
public final class FileFaults {
    private FileFaults() {}

    public static String describe(IOException fault, String whenMissing) {
        if (fault instanceof NoSuchFileException) {
            return whenMissing;
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        return reason == null ? "the system gave no reason" : reason.toLowerCase(Locale.ROOT);
    }
}
