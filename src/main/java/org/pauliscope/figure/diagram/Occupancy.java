package org.pauliscope.figure.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rectangles already taken by vertices and labels, on a coarse grid. */
final class Occupancy {
    private static final int CELL = 48;

    private final Map<Integer, List<Rectangle2D>> cells = new HashMap<>();

    void take(Rectangle2D area) {
        for (int cell : cellsOf(area)) {
            cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(area);
        }
    }

    boolean isFree(Rectangle2D area) {
        for (int cell : cellsOf(area)) {
            for (Rectangle2D taken : cells.getOrDefault(cell, List.of())) {
                if (taken.intersects(area)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static List<Integer> cellsOf(Rectangle2D area) {
        List<Integer> cells = new ArrayList<>(4);
        for (int column = (int) area.getMinX() / CELL; column <= (int) area.getMaxX() / CELL; column++) {
            for (int row = (int) area.getMinY() / CELL; row <= (int) area.getMaxY() / CELL; row++) {
                cells.add(column * 4099 + row);
            }
        }
        return cells;
    }
}
