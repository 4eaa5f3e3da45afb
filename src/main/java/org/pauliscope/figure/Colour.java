package org.pauliscope.figure;

import java.util.Locale;

/** A colour as 0xRRGGBB, with an opacity from 0 to 1. */
public record Colour(int rgb, double opacity) {
    public static final Colour NONE = new Colour(0, 0);

    static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    public Colour faded(double factor) {
        return new Colour(rgb, opacity * Math.max(0, Math.min(1, factor)));
    }

    public Colour towards(Colour other, double amount) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            double channel = (1 - amount) * ((rgb >> shift) & 255) + amount * ((other.rgb >> shift) & 255);
            mixed |= (int) Math.round(channel) << shift;
        }
        return new Colour(mixed, opacity);
    }

    public boolean isVisible() {
        return opacity > 0.004;
    }

    public String hex() {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }
}
