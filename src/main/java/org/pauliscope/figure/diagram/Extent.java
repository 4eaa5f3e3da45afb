package org.pauliscope.figure.diagram;

/** The space that a laid-out diagram takes: across in layout units, and down in levels. */
public record Extent(double left, double right, int levels) {
    public double width() {
        return right - left;
    }

    Extent towards(Extent other, double amount) {
        return new Extent(left + amount * (other.left - left), right + amount * (other.right - right), other.levels);
    }
}
