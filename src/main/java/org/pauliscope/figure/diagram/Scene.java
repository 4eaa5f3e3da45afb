package org.pauliscope.figure.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;

/** A frame, or a moment between two, as marks in layout units. */
record Scene(List<VertexMark> vertices, List<EdgeMark> edges) {
    /** How far apart parallel edges are at their middles. */
    private static final double FAN = 0.56;

    /** {@code index} is the vertex's number in the frame shown, or -1 while it fades away. */
    record VertexMark(int index, int level, double x, double reach, boolean lit, double ring, double opacity) {}

    /**
     * @param edge its number in the frame shown; while it fades away, a negative number with the same letter
     * @param weight NaN while the edge has none
     * @param bead how far a weight travelling up the edge has come, or NaN
     */
    record EdgeMark(
            int edge,
            int level,
            double fromX,
            double toX,
            double bend,
            Leans leans,
            double flow,
            double weight,
            boolean virtual,
            boolean lit,
            double glow,
            double opacity,
            double bead) {}

    static Scene of(Frame frame, Lens lens) {
        Diagram diagram = frame.diagram();
        double[] flow = Walks.relativeFlow(diagram);
        BitSet lit = lens.litEdges(diagram);
        double[] x = new double[diagram.vertexCount()];
        Arrays.setAll(x, v -> frame.layout().x(diagram.id(v)));
        Leans[] leans = Leans.of(diagram, x, flow, frame.extent());
        double[] reach = new double[x.length];
        reach[0] = 1;
        BitSet litVertices = new BitSet();
        litVertices.set(0);
        litVertices.set(diagram.terminal(), !lens.fadesAnything());
        List<EdgeMark> edges = new ArrayList<>();
        for (int edge : diagram.edges()) {
            int source = Diagram.source(edge);
            int target = diagram.target(edge);
            boolean bare = frame.bareEdges().get(edge);
            reach[target] += flow[edge];
            if (lit.get(edge)) {
                litVertices.set(target);
            }
            edges.add(new EdgeMark(
                    edge,
                    diagram.level(source),
                    x[source],
                    x[target],
                    bend(diagram, edge),
                    leans[edge],
                    bare ? 0 : flow[edge],
                    bare ? Double.NaN : diagram.weight(edge),
                    diagram.isVirtual(edge),
                    lit.get(edge),
                    frame.changedEdges().get(edge) ? 1 : 0,
                    1,
                    Double.NaN));
        }
        List<VertexMark> vertices = new ArrayList<>();
        for (int v = 0; v < x.length; v++) {
            double ring = frame.ringedIds().contains(diagram.id(v)) ? 1 : 0;
            vertices.add(new VertexMark(v, diagram.level(v), x[v], reach[v], litVertices.get(v), ring, 1));
        }
        return new Scene(vertices, edges);
    }

    /** How far an edge bows out, to keep clear of others with the same ends. */
    static double bend(Diagram diagram, int edge) {
        int before = 0;
        int after = 0;
        for (int sibling = edge & ~3; sibling <= (edge | 3); sibling++) {
            if (diagram.target(sibling) == diagram.target(edge)) {
                before += sibling < edge ? 1 : 0;
                after += sibling > edge ? 1 : 0;
            }
        }
        return FAN * (before - after) / 2;
    }
}
