package org.pauliscope.figure.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.pauli.PauliString;

/**
 * What to bring out in a diagram.
 *
 * @param term only the paths that cover this string stay lit; for a full basis, that is its one path
 * @param vertexId only the paths through this vertex stay lit, unless negative
 * @param topShare only the likeliest paths that carry this share of the probability stay lit
 * @param leverage by edge number: how much raising a weight changes the variance; replaces the letters' colours
 * @param litLevels how far down the lit paths are drawn, to show a walk in progress
 * @param misreading shown beside the levels
 * @param sources where the variance comes from; replaces the letters' colours
 */
public record Lens(
        @Nullable PauliString term,
        int vertexId,
        double topShare,
        double @Nullable [] leverage,
        int selectedEdge,
        int hoveredEdge,
        double litLevels,
        @Nullable LevelBars misreading,
        @Nullable EdgeSources sources) {
    public Lens(
            @Nullable PauliString term,
            int vertexId,
            double topShare,
            double @Nullable [] leverage,
            int selectedEdge,
            int hoveredEdge,
            double litLevels) {
        this(term, vertexId, topShare, leverage, selectedEdge, hoveredEdge, litLevels, null, null);
    }

    public static final Lens PLAIN = new Lens(null, -1, 1, null, -1, -1, Double.POSITIVE_INFINITY);

    public static Lens covering(PauliString term) {
        return new Lens(term, -1, 1, null, -1, -1, Double.POSITIVE_INFINITY);
    }

    /** The same, without the marks that only serve the pointer. */
    public Lens forExport() {
        return new Lens(term, vertexId, topShare, leverage, -1, -1, Double.POSITIVE_INFINITY, misreading, sources);
    }

    @API(status = INTERNAL)
    public Lens withMisreading(@Nullable LevelBars bars) {
        return new Lens(term, vertexId, topShare, leverage, selectedEdge, hoveredEdge, litLevels, bars, sources);
    }

    @API(status = INTERNAL)
    public Lens withSources(@Nullable EdgeSources others) {
        return new Lens(term, vertexId, topShare, leverage, selectedEdge, hoveredEdge, litLevels, misreading, others);
    }

    @API(status = INTERNAL)
    public Lens withTopShare(double share) {
        return new Lens(term, vertexId, share, leverage, selectedEdge, hoveredEdge, litLevels, misreading, sources);
    }

    /** Without what belongs to the finished diagram alone: its vertices, edges, gradient and variance. */
    public Lens forEarlierSteps() {
        return new Lens(term, -1, topShare, null, -1, hoveredEdge, litLevels);
    }

    public boolean fadesAnything() {
        return term != null || vertexId >= 0 || topShare < 1;
    }

    /** The edges that stay lit, by edge number. */
    public BitSet litEdges(Diagram diagram) {
        int vertex = vertexId < 0 ? -1 : diagram.vertexWithId(vertexId);
        BitSet lit = new BitSet();
        if (term != null || vertex >= 0) {
            // Weight 1 everywhere, so that a long unlikely path cannot underflow into the dark.
            double[] present = diagram.weights();
            Arrays.setAll(present, edge -> present[edge] > 0 ? 1 : 0);
            Diagram shape = diagram.withWeights(present);
            double[] flow = term != null ? Walks.flowCovering(shape, term) : Walks.flowVia(shape, vertex);
            for (int edge = 0; edge < flow.length; edge++) {
                lit.set(edge, flow[edge] > 0 && diagram.level(Diagram.source(edge)) < litLevels);
            }
        } else if (topShare < 1) {
            lit = TopShare.edges(diagram, topShare);
        } else {
            lit.set(0, diagram.edgeSlots());
        }
        return lit;
    }
}
