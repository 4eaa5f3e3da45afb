package org.pauliscope.figure.diagram;

import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.QubitNames;

/**
 * How a figure is dressed.
 *
 * @param unit scales type and lines; 1 suits a desk, more a lecture hall
 */
public record Look(Palette palette, boolean transparent, boolean labels, double unit, QubitNames names) {
    public Colour background() {
        return transparent ? Colour.NONE : palette.paper();
    }
}
