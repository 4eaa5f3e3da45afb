package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.figure.Palette;

/** How a figure looks, whatever it shows. {@code speed} is that of a GIF. */
@API(status = INTERNAL)
public record FigureStyle(
        Palette palette,
        boolean transparent,
        boolean labels,
        boolean legend,
        double textScale,
        boolean sideways,
        double speed) {
    public static final double SLOWEST = 0.25;
    public static final double FASTEST = 8;
    public static final double SMALLEST_TEXT = 0.4;
    public static final double LARGEST_TEXT = 4;
}
