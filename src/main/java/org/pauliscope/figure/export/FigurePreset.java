package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A size, type and resolution that suit where a figure will go. */
@API(status = INTERNAL)
public enum FigurePreset {
    NATURAL("What suits the diagram", null, null, 1, 192),
    SLIDE("A slide, 16:9", 1280.0, 720.0, 1.5, 144),
    /** 8.6 cm wide, with type of about 7 points. */
    COLUMN("A journal column", 325.0, null, 0.8, 600);

    public final String title;
    public final @Nullable Double width;
    public final @Nullable Double height;
    public final double textScale;
    private final double dpi;

    FigurePreset(String title, @Nullable Double width, @Nullable Double height, double textScale, double dpi) {
        this.title = title;
        this.width = width;
        this.height = height;
        this.textScale = textScale;
        this.dpi = dpi;
    }

    public double dpi(FigureFormat format) {
        return format == FigureFormat.GIF ? 96 : dpi;
    }
}
