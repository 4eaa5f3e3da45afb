package org.pauliscope.figure.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pauliscope.diagram.Diagram;

/** Where each vertex lies across its level, by vertex id, in units of the usual gap between two vertices. */
public final class Layout {
    private static final double EDGES_THAT_FIT = 2.5;
    private static final double TALLEST_LEVEL = 3.2;

    private final Map<Integer, Double> positions = new HashMap<>();
    private final double left;
    private final double right;
    private final List<Double> depths;

    private Layout(Diagram diagram, double[] x, double[] room) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int v = 0; v < x.length; v++) {
            positions.put(diagram.id(v), x[v]);
            least = Math.min(least, x[v] - room[v] / 2);
            most = Math.max(most, x[v] + room[v] / 2);
        }
        left = least;
        right = most;
        depths = depths(diagram, x, most - least);
    }

    /** A level needs height by how many of its edges lie above one another, which is their total travel over the width. */
    private static List<Double> depths(Diagram diagram, double[] x, double width) {
        double[] travel = new double[diagram.qubits()];
        for (int edge : diagram.edges()) {
            travel[diagram.level(Diagram.source(edge))] += Math.abs(x[diagram.target(edge)] - x[Diagram.source(edge)]);
        }
        List<Double> depths = new ArrayList<>(List.of(0.0));
        for (int level = 0; level < travel.length; level++) {
            depths.add(depths.get(level)
                    + Math.max(1, Math.min(TALLEST_LEVEL, Math.sqrt(travel[level] / width / EDGES_THAT_FIT))));
        }
        return depths.get(travel.length) == travel.length ? List.of() : depths;
    }

    /** Orders each level for few crossings, then straightens the likely edges. */
    public static Layout of(Diagram diagram) {
        return arrange(diagram, depthFirstRanks(diagram), true);
    }

    /** A layout for a changed diagram, in which vertices that were here keep their order unless {@code reorder}. */
    public Layout followedBy(Diagram diagram, boolean reorder) {
        double[] keys = new double[diagram.vertexCount()];
        Arrays.setAll(keys, v -> positions.getOrDefault(diagram.id(v), Double.NaN));
        for (int edge : diagram.edges()) {
            if (Double.isNaN(keys[diagram.target(edge)])) {
                keys[diagram.target(edge)] = keys[Diagram.source(edge)] + 0.01 * ((edge & 3) - 2);
            }
        }
        return arrange(diagram, keys, reorder);
    }

    private static Layout arrange(Diagram diagram, double[] keys, boolean reorder) {
        LevelOrder order = new LevelOrder(diagram, keys);
        if (reorder) {
            order.reduceCrossings();
        }
        Placement placement = new Placement(diagram, order);
        double[] x = placement.positions();
        int[] first = diagram.edgesFrom(0);
        // A mirror image has the same crossings. Keeping X to the left of Z stops one stage from flipping the last.
        if (reorder && first.length > 1 && x[diagram.target(first[0])] > x[diagram.target(first[first.length - 1])]) {
            Arrays.setAll(x, v -> -x[v]);
        }
        return new Layout(diagram, x, placement.room());
    }

    /** A tree in this order has no crossings. */
    private static double[] depthFirstRanks(Diagram diagram) {
        double[] ranks = new double[diagram.vertexCount()];
        int[] stack = new int[diagram.edgeSlots() + 1];
        int height = 1;
        for (int rank = 1; height > 0; rank++) {
            int vertex = stack[--height];
            if (ranks[vertex] == 0) {
                ranks[vertex] = rank;
                for (int edge = 4 * vertex + 3; edge >= 4 * vertex; edge--) {
                    if (diagram.hasEdge(edge)) {
                        stack[height++] = diagram.target(edge);
                    }
                }
            }
        }
        return ranks;
    }

    double x(int id) {
        return positions.getOrDefault(id, 0.0);
    }

    Extent extent(int levels) {
        return new Extent(left, right, levels, depths);
    }
}
