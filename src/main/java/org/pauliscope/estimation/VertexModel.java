package org.pauliscope.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.task.Progress;

/**
 * The exact variance as a function of one vertex's weights, in one pass over the pairs. A path visits a vertex at most
 * once, so every ζ is linear in its weights.
 */
public final class VertexModel {
    private final Variance variance;
    private final Diagram base;
    private final int vertex;
    private final int[] edges;

    /** For each edge of the vertex: every ζ when that edge has all the weight. */
    private final double[][] corners;

    public VertexModel(Variance variance, Diagram diagram, int vertex, Progress progress) {
        this.variance = variance;
        this.base = diagram;
        this.vertex = vertex;
        edges = diagram.edgesFrom(vertex);
        corners = Arrays.stream(edges)
                .mapToObj(edge -> variance.table().unions.zeta(diagram.withWeight(edge, 1), progress))
                .toArray(double[][]::new);
    }

    /** Whether this is the model of that vertex and variance, on a diagram that differs only in the vertex's weights. */
    public boolean fits(Variance other, Diagram diagram, int otherVertex) {
        return other.equals(variance)
                && otherVertex == vertex
                && diagram.hasShapeOf(base)
                && IntStream.range(0, base.edgeSlots())
                        .allMatch(edge -> Diagram.source(edge) == vertex || diagram.weight(edge) == base.weight(edge));
    }

    /** Evaluates a diagram that {@link #fits}. */
    public Evaluation evaluate(Diagram diagram) {
        double[] zeta = new double[corners[0].length];
        for (int i = 0; i < edges.length; i++) {
            double weight = diagram.weight(edges[i]);
            double[] corner = corners[i];
            for (int s = 0; s < zeta.length; s++) {
                zeta[s] += weight * corner[s];
            }
        }
        return variance.fromZeta(diagram, zeta);
    }
}
