package org.pauliscope.figure.diagram;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The space that a laid-out diagram takes: across in layout units, and down in levels.
 *
 * @param depths how far down each row of vertices lies, where an uncrowded level is 1 high; empty when all are alike
 */
public record Extent(double left, double right, int levels, List<Double> depths) {
    public Extent(double left, double right, int levels) {
        this(left, right, levels, List.of());
    }

    public double width() {
        return right - left;
    }
    /** The whole height, in uncrowded levels. */
    public double height() {
        return depth(levels);
    }

    double depth(double level) {
        if (depths.isEmpty()) {
            return level;
        }
        int row = (int) Math.max(0, Math.min(levels - 1, level));
        return depths.get(row) + (level - row) * (depths.get(row + 1) - depths.get(row));
    }
    /** How many times the usual height a level has. */
    double crowding(int level) {
        return depth(level + 1) - depth(level);
    }

    Extent towards(Extent other, double amount) {
        return new Extent(
                left + amount * (other.left - left),
                right + amount * (other.right - right),
                other.levels,
                depths.isEmpty() && other.depths.isEmpty()
                        ? depths
                        : IntStream.rangeClosed(0, other.levels)
                                .mapToObj(row -> depth(row) + amount * (other.depth(row) - depth(row)))
                                .toList());
    }
}
