package org.pauliscope.figure;

import java.util.List;

/** A picture that belongs to no toolkit. The window and every export paint these, so they cannot disagree. */
public record Drawing(double width, double height, Colour background, List<Shape> shapes) {}
