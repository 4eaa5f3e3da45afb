package org.pauliscope.figure.diagram;

/**
 * What part of a diagram is in view, independent of the window's size.
 *
 * @param zoom 1 fits the whole diagram
 * @param across the centre of the view, from 0 at the diagram's left to 1 at its right
 * @param down likewise from root to terminal
 */
public record Camera(double zoom, double across, double down) {
    public static final Camera FIT = new Camera(1, 0.5, 0.5);
}
