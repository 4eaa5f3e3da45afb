package org.pauliscope.diagram;

import java.util.Arrays;
import org.pauliscope.task.Progress;

/**
 * Walks a trie and a diagram together from one end to the middle level. For each trie node it finds the sparse vector
 * of probabilities, over vertices, of the part-walks that cover the node's letters.
 */
final class HalfSweep {
    /** One sparse vector per trie node, end to end. */
    record Layer(int[] start, int[] vertex, double[] value) {}

    private static final Layer RELEASED = new Layer(new int[0], new int[0], new double[0]);

    private final LetterTrie trie;
    private final Layer[] layers;

    /** The arcs that leave vertex v with letter code c, in the sweep's direction, start at arcStart[4v + c]. */
    private final int[] arcStart;

    private final int[] arcEdge;
    private final int[] arcEnd;
    private final double[] arcWeight;

    HalfSweep(Diagram diagram, LetterTrie trie, boolean downwards, boolean keepLayers, Progress progress) {
        this.trie = trie;
        int[] edges = diagram.edges();
        arcStart = new int[diagram.edgeSlots() + 1];
        arcEdge = new int[edges.length];
        arcEnd = new int[edges.length];
        arcWeight = new double[edges.length];
        for (int edge : edges) {
            arcStart[downwards ? edge : 4 * diagram.target(edge) + (edge & 3)]++;
        }
        for (int key = 1; key < arcStart.length; key++) {
            arcStart[key] += arcStart[key - 1];
        }
        for (int edge : edges) {
            int arc = --arcStart[downwards ? edge : 4 * diagram.target(edge) + (edge & 3)];
            arcEdge[arc] = edge;
            arcEnd[arc] = downwards ? diagram.target(edge) : Diagram.source(edge);
            arcWeight[arc] = diagram.weight(edge);
        }

        layers = new Layer[trie.layers.length + 1];
        layers[0] = new Layer(new int[] {0, 1}, new int[] {downwards ? 0 : diagram.terminal()}, new double[] {1});
        int[] entryOf = new int[diagram.vertexCount()];
        Arrays.fill(entryOf, -1);
        for (int depth = 0; depth < trie.layers.length; depth++) {
            progress.report("Computing ζ", -1);
            layers[depth + 1] = advance(layers[depth], trie.layers[depth], entryOf);
            if (!keepLayers) {
                layers[depth] = RELEASED;
            }
        }
    }

    Layer middle() {
        return layers[layers.length - 1];
    }

    private Layer advance(Layer from, int[] links, int[] entryOf) {
        int[] start = new int[links.length + 1];
        int[] vertex = new int[Math.max(16, 2 * from.start[from.start.length - 1])];
        double[] value = new double[vertex.length];
        int size = 0;
        for (int node = 0; node < links.length; node++) {
            int parent = links[node] >> 2;
            int code = links[node] & 3;
            int span = code == 0 ? 4 : 1;
            int first = size;
            for (int i = from.start[parent]; i < from.start[parent + 1]; i++) {
                int key = 4 * from.vertex[i] + code;
                for (int arc = arcStart[key]; arc < arcStart[key + span]; arc++) {
                    int end = arcEnd[arc];
                    if (entryOf[end] < first) {
                        if (size == vertex.length) {
                            vertex = Arrays.copyOf(vertex, size + size / 2);
                            value = Arrays.copyOf(value, vertex.length);
                        }
                        vertex[size] = end;
                        entryOf[end] = size++;
                    }
                    value[entryOf[end]] += from.value[i] * arcWeight[arc];
                }
            }
            start[node + 1] = size;
        }
        return new Layer(start, vertex, value);
    }

    /** Carries derivatives by the middle layer's values back to the weights, adding them to {@code gradient}. */
    void pullBack(double[] middleAdjoint, double[] gradient) {
        double[] adjoint = middleAdjoint;
        double[] byVertex = new double[gradient.length / 4];
        for (int depth = trie.layers.length - 1; depth >= 0; depth--) {
            Layer from = layers[depth];
            Layer to = layers[depth + 1];
            int[] links = trie.layers[depth];
            double[] earlier = new double[from.start[from.start.length - 1]];
            for (int node = 0; node < links.length; node++) {
                for (int i = to.start[node]; i < to.start[node + 1]; i++) {
                    byVertex[to.vertex[i]] = adjoint[i];
                }
                int parent = links[node] >> 2;
                int code = links[node] & 3;
                int span = code == 0 ? 4 : 1;
                for (int i = from.start[parent]; i < from.start[parent + 1]; i++) {
                    int key = 4 * from.vertex[i] + code;
                    for (int arc = arcStart[key]; arc < arcStart[key + span]; arc++) {
                        earlier[i] += byVertex[arcEnd[arc]] * arcWeight[arc];
                        gradient[arcEdge[arc]] += byVertex[arcEnd[arc]] * from.value[i];
                    }
                }
            }
            adjoint = earlier;
        }
    }
}
