package org.pauliscope.figure.diagram;

import java.util.Arrays;
import java.util.BitSet;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;

/** Finds the edges of the likeliest paths that together carry a share of the probability, without listing paths. */
final class TopShare {
    private TopShare() {}

    /** Ranks edges by the likeliest path through them, and bisects for the shortest list that carries enough. */
    static BitSet edges(Diagram diagram, double share) {
        int[] edges = diagram.edges();
        double[] merit = logBestPathThrough(diagram, edges);
        double[] thresholds =
                Arrays.stream(edges).mapToDouble(edge -> merit[edge]).sorted().toArray();
        double needed = share * carried(diagram, merit, Double.NEGATIVE_INFINITY);
        int enough = 0;
        int tooFew = thresholds.length;
        while (tooFew - enough > 1) {
            int middle = (enough + tooFew) / 2;
            if (carried(diagram, merit, thresholds[middle]) >= needed) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        BitSet kept = new BitSet();
        for (int edge : edges) {
            kept.set(edge, passes(merit[edge], thresholds[enough]));
        }
        return kept;
    }

    /** Edges of one path get the same merit only up to rounding. */
    private static boolean passes(double merit, double threshold) {
        return merit >= threshold - 1e-9;
    }

    private static double carried(Diagram diagram, double[] merit, double threshold) {
        double[] weights = diagram.weights();
        Arrays.setAll(weights, edge -> passes(merit[edge], threshold) ? weights[edge] : 0);
        return Arrays.stream(Walks.flow(diagram.withWeights(weights)), 0, 4).sum();
    }

    private static double[] logBestPathThrough(Diagram diagram, int[] edges) {
        double[] logWeight = Arrays.stream(diagram.weights()).map(Math::log).toArray();
        double[] above = new double[diagram.vertexCount()];
        double[] below = new double[above.length];
        Arrays.fill(above, 1, above.length, Double.NEGATIVE_INFINITY);
        Arrays.fill(below, 0, below.length - 1, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < edges.length; i++) {
            int down = edges[i];
            int up = edges[edges.length - 1 - i];
            above[diagram.target(down)] =
                    Math.max(above[diagram.target(down)], above[Diagram.source(down)] + logWeight[down]);
            below[Diagram.source(up)] = Math.max(below[Diagram.source(up)], below[diagram.target(up)] + logWeight[up]);
        }
        double[] merit = new double[logWeight.length];
        for (int edge : edges) {
            merit[edge] = above[Diagram.source(edge)] + logWeight[edge] + below[diagram.target(edge)];
        }
        return merit;
    }
}
