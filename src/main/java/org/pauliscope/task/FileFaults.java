package org.pauliscope.task;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import org.apiguardian.api.API;

/** Plain words for the file system's exceptions. */
@API(status = INTERNAL)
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
