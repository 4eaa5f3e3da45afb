package org.pauliscope.format.internal;

import java.nio.file.Path;

/** Tells a lesson's file from a Hamiltonian's. */
public final class LessonMark {
    public static final String FORMAT = "pauliscope-lesson";

    private LessonMark() {}

    /** By its name, or by how it begins. */
    public static boolean isOn(Path file) {
        return FileMark.isOn(
                file,
                ".lesson.json",
                4096,
                opening -> opening.matches("(?s)[^{#]{0,8}\\{.*\"format\"\\s*:\\s*\"" + FORMAT + "\".*"));
    }
}
