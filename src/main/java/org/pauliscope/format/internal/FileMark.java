package org.pauliscope.format.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Predicate;

/** Tells our own kinds of file from a Hamiltonian's, before they are read. */
public final class FileMark {
    private FileMark() {}

    /** Whether the file's name has this ending, or else its first bytes pass the test. The zeros of UTF-16 and UTF-32 are left out. */
    public static boolean isOn(Path file, String ending, int bytes, Predicate<String> opening) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return file.toString().toLowerCase(Locale.ROOT).endsWith(ending)
                    || opening.test(new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1).replace("\0", ""));
        } catch (IOException e) {
            // The Hamiltonian reader will meet the same fault, and name it.
            return false;
        }
    }
}
