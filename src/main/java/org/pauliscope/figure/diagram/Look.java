package org.pauliscope.figure.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.QubitNames;

/**
 * How a figure is dressed.
 *
 * @param unit scales type and lines; 1 suits a desk, more a lecture hall
 * @param sideways whether the levels run from left to right
 * @param largestLabel caps the size of the edges' labels, so that the panels of a figure can agree on one
 */
public record Look(
        Palette palette,
        boolean transparent,
        boolean labels,
        double unit,
        QubitNames names,
        boolean sideways,
        double largestLabel) {
    public Look(Palette palette, boolean transparent, boolean labels, double unit, QubitNames names) {
        this(palette, transparent, labels, unit, names, false, Double.POSITIVE_INFINITY);
    }

    public Colour background() {
        return transparent ? Colour.NONE : palette.paper();
    }

    @API(status = INTERNAL)
    public Look with(QubitNames others) {
        return new Look(palette, transparent, labels, unit, others, sideways, largestLabel);
    }

    @API(status = INTERNAL)
    public Look turned(boolean leftToRight) {
        return new Look(palette, transparent, labels, unit, names, leftToRight, largestLabel);
    }

    @API(status = INTERNAL)
    public Look withLabelsUpTo(double size) {
        return new Look(palette, transparent, labels, unit, names, sideways, size);
    }
}
