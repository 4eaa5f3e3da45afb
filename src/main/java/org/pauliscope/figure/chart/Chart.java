package org.pauliscope.figure.chart;

import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Palette;

/** Numbers that can be drawn at any size, or written out. */
public sealed interface Chart permits BarChart, LineChart {
    Drawing draw(double width, double height, Palette palette);

    /** The plotted numbers in full, with a header row. */
    String csv();
}
