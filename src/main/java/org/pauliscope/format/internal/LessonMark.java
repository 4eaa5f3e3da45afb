package org.pauliscope.format.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Tells a lesson's file from a Hamiltonian's. */
public final class LessonMark {
    public static final String FORMAT = "pauliscope-lesson";

    private LessonMark() {}

    /** By its name, or by how it begins. */
    public static boolean isOn(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return file.toString().toLowerCase(Locale.ROOT).endsWith(".lesson.json")
                    || new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1)
                            .replace("\0", "")
                            .matches("(?s)[^{#]{0,8}\\{.*\"format\"\\s*:\\s*\"" + FORMAT + "\".*");
        } catch (IOException e) {
            // The Hamiltonian reader will meet the same fault, and name it.
            return false;
        }
    }
}
