package org.pauliscope.figure.diagram;

import java.util.Arrays;
import org.pauliscope.diagram.Diagram;

/**
 * How far an edge's two control points lie sideways of its ends, in layout units. In a large diagram the likeliest edges
 * into and out of a vertex share a tangent, so that a path reads as one line.
 */
record Leans(double from, double to) {
    /** How far down a level its control points lie. */
    static final double DROP = 0.42;

    private static final int SMOOTHED_FROM = 30;

    static Leans plain(double fromX, double toX) {
        return new Leans(0.22 * (toX - fromX), 0.22 * (toX - fromX));
    }

    Leans towards(Leans other, double t) {
        return new Leans(from + t * (other.from - from), to + t * (other.to - to));
    }

    /** By edge number. */
    static Leans[] of(Diagram diagram, double[] x, double[] flow, Extent extent) {
        Leans[] leans = new Leans[flow.length];
        int[] mainIn = new int[x.length];
        int[] mainOut = new int[x.length];
        Arrays.fill(mainIn, -1);
        Arrays.fill(mainOut, -1);
        double[] slope = new double[flow.length];
        for (int edge : diagram.edges()) {
            int source = Diagram.source(edge);
            int target = diagram.target(edge);
            leans[edge] = plain(x[source], x[target]);
            slope[edge] = (x[target] - x[source]) / extent.crowding(diagram.level(source));
            mainIn[target] = mainIn[target] < 0 || flow[edge] > flow[mainIn[target]] ? edge : mainIn[target];
            mainOut[source] = mainOut[source] < 0 || flow[edge] > flow[mainOut[source]] ? edge : mainOut[source];
        }
        for (int v = 0; v < x.length && x.length >= SMOOTHED_FROM; v++) {
            int in = mainIn[v];
            int out = mainOut[v];
            if (in >= 0 && out >= 0) {
                // The harmonic mean never overshoots either neighbour .
                double shared = slope[in] * slope[out] <= 0 ? 0 : 2 * slope[in] * slope[out] / (slope[in] + slope[out]);
                leans[in] = new Leans(leans[in].from, DROP * shared * extent.crowding(diagram.level(v) - 1));
                leans[out] = new Leans(DROP * shared * extent.crowding(diagram.level(v)), leans[out].to);
            }
        }
        return leans;
    }
}
