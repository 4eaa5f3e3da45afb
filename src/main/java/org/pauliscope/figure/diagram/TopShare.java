package org.pauliscope.figure.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Numbers;

/** Finds the edges of the likeliest paths that together carry a share of the probability, without listing paths. */
@API(status = INTERNAL)
public final class TopShare {
    /** With more edges than this to a level, on average, paths cannot be followed by eye. */
    private static final int CROWDED = 14;

    /** So many to a level still can. */
    private static final int CLEAR = 10;

    private TopShare() {}

    /** The share that a diagram opens on: 1 unless it is crowded, and then the most that leaves it clear, but at least half. */
    public static double opening(Diagram diagram) {
        if (diagram.edgeCount() <= CROWDED * diagram.qubits()) {
            return 1;
        }
        double share = DoubleStream.of(0.95, 0.9, 0.8, 0.7, 0.6)
                .filter(each -> edges(diagram, each).cardinality() <= CLEAR * diagram.qubits())
                .findFirst()
                .orElse(0.5);
        // Where the shots are spread evenly, nothing stands out.
        return edges(diagram, share).cardinality() > 0.6 * diagram.edgeCount() ? 1 : share;
    }

    /** "12 paths with 81 % of the shots": those that are really lit, which may carry more than was asked. */
    static String described(Diagram diagram, double share) {
        BitSet lit = edges(diagram, share);
        double[] weights = diagram.weights();
        double[] present = new double[weights.length];
        Arrays.setAll(present, edge -> lit.get(edge) ? 1 : 0);
        Arrays.setAll(weights, edge -> present[edge] * weights[edge]);
        return Numbers.count(total(diagram.withWeights(present)), "path") + " with "
                + Numbers.percent(total(diagram.withWeights(weights)) / total(diagram)) + " of the shots";
    }

    private static double total(Diagram diagram) {
        return Arrays.stream(Walks.flow(diagram), 0, 4).sum();
    }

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
        return total(diagram.withWeights(weights));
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
