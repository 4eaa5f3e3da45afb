package org.pauliscope.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/** A diagram as a JGraphT graph. */
@API(status = INTERNAL)
public final class DiagramGraph {
    private DiagramGraph() {}

    /** It cannot be changed. Vertices keep their numbers, and {@code edges} makes each edge from its number. */
    public static <E> Graph<Integer, E> of(Diagram diagram, IntFunction<E> edges) {
        Graph<Integer, E> graph = new DirectedWeightedMultigraph<>(null, null);
        for (int vertex = 0; vertex < diagram.vertexCount(); vertex++) {
            graph.addVertex(vertex);
        }
        for (int number : diagram.edges()) {
            E edge = edges.apply(number);
            graph.addEdge(Diagram.source(number), diagram.target(number), edge);
            graph.setEdgeWeight(edge, diagram.weight(number));
        }
        return new AsUnmodifiableGraph<>(graph);
    }
}
