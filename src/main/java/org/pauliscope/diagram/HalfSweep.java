package org.pauliscope.diagram;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.pauliscope.task.Progress;

/**
 * Walks a trie and a diagram together from one end to the middle level. For each trie node it finds the sparse vector
 * of probabilities, over vertices, of the part-walks that cover the node's letters. If asked to, it keeps a tape of its
 * multiplications, which gives the derivatives without walking again.
 */
final class HalfSweep {
    /** One sparse vector per trie node, end to end. */
    record Layer(int[] start, int[] vertex, double[] value) {}

    /** The edges that leave vertex v with letter code c, in the sweep's direction, start at {@code start[4v + c]}. */
    private record Arcs(int[] start, int[] edge, int[] end) {
        static Arcs of(Diagram diagram, boolean downwards) {
            int[] edges = diagram.edges();
            Arcs arcs = new Arcs(new int[diagram.edgeSlots() + 1], new int[edges.length], new int[edges.length]);
            for (int edge : edges) {
                arcs.start[downwards ? edge : 4 * diagram.target(edge) + (edge & 3)]++;
            }
            for (int key = 1; key < arcs.start.length; key++) {
                arcs.start[key] += arcs.start[key - 1];
            }
            for (int edge : edges) {
                int arc = --arcs.start[downwards ? edge : 4 * diagram.target(edge) + (edge & 3)];
                arcs.edge[arc] = edge;
                arcs.end[arc] = downwards ? diagram.target(edge) : Diagram.source(edge);
            }
            return arcs;
        }
    }

    private final double[] weights;
    private final Layer middle;

    /** By depth, in threes: an entry of the layer before, an edge, and the entry that their product is added to. */
    private final int[][] tapes;

    /** By depth, the values of the layer before it. Like the tapes, they are kept only if asked for. */
    private final double[][] values;

    HalfSweep(Diagram diagram, LetterTrie trie, boolean downwards, boolean taped, Progress progress) {
        weights = diagram.weights();
        tapes = new int[taped ? trie.layers.length : 0][];
        values = new double[tapes.length][];
        Arcs arcs = Arcs.of(diagram, downwards);
        Layer layer = new Layer(new int[] {0, 1}, new int[] {downwards ? 0 : diagram.terminal()}, new double[] {1});
        int[] entryOf = new int[diagram.vertexCount()];
        Arrays.fill(entryOf, -1);
        for (int depth = 0; depth < trie.layers.length; depth++) {
            progress.report("Computing ζ", -1);
            layer = advance(layer, trie.layers[depth], arcs, entryOf, taped ? depth : -1);
        }
        middle = layer;
    }

    /**
     * Lists the taped multiplications for a {@code ZetaTape}, giving the entries of all layers the slots from {@code free} on.
     * Returns the slot of the middle layer's first entry.
     */
    int listSteps(int free, IntConsumer steps) {
        int from = 0;
        int to = free;
        for (int depth = 0; depth < tapes.length; depth++) {
            for (int at = 0; at < tapes[depth].length; at += 3) {
                steps.accept(from + tapes[depth][at]);
                steps.accept(tapes[depth][at + 1]);
                steps.accept(to + tapes[depth][at + 2]);
            }
            from = to;
            to += depth + 1 < tapes.length ? values[depth + 1].length : 0;
        }
        return from;
    }

    Layer middle() {
        return middle;
    }

    /** {@code tapedDepth} is −1 when nothing is to be kept. */
    private Layer advance(Layer from, int[] links, Arcs arcs, int[] entryOf, int tapedDepth) {
        int[] arcStart = arcs.start;
        int[] start = new int[links.length + 1];
        int[] vertex = new int[Math.max(16, 2 * from.start[from.start.length - 1])];
        double[] value = new double[vertex.length];
        int[] tape = new int[tapedDepth < 0 ? 0 : 3 * vertex.length];
        int size = 0;
        int taped = 0;
        for (int node = 0; node < links.length; node++) {
            int parent = links[node] >> 2;
            int code = links[node] & 3;
            int span = code == 0 ? 4 : 1;
            int first = size;
            for (int i = from.start[parent]; i < from.start[parent + 1]; i++) {
                int key = 4 * from.vertex[i] + code;
                for (int arc = arcStart[key]; arc < arcStart[key + span]; arc++) {
                    int end = arcs.end[arc];
                    if (entryOf[end] < first) {
                        if (size == vertex.length) {
                            vertex = Arrays.copyOf(vertex, size + size / 2);
                            value = Arrays.copyOf(value, vertex.length);
                        }
                        vertex[size] = end;
                        entryOf[end] = size++;
                    }
                    value[entryOf[end]] += from.value[i] * weights[arcs.edge[arc]];
                    if (tapedDepth >= 0) {
                        tape = taped < tape.length ? tape : Arrays.copyOf(tape, 2 * taped);
                        tape[taped++] = i;
                        tape[taped++] = arcs.edge[arc];
                        tape[taped++] = entryOf[end];
                    }
                }
            }
            start[node + 1] = size;
        }
        if (tapedDepth < 0) {
            return new Layer(start, vertex, value);
        }
        tapes[tapedDepth] = Arrays.copyOf(tape, taped);
        values[tapedDepth] = from.value;
        return new Layer(start, vertex, Arrays.copyOf(value, size));
    }

    /** Carries derivatives by the middle layer's values back to the weights, adding them to {@code gradient}. */
    void pullBack(double[] middleAdjoint, double[] gradient) {
        double[] adjoint = middleAdjoint;
        for (int depth = tapes.length - 1; depth >= 0; depth--) {
            adjoint = pullBack(tapes[depth], values[depth], adjoint, gradient);
        }
    }

    private double[] pullBack(int[] tape, double[] from, double[] adjoint, double[] gradient) {
        double[] earlier = new double[from.length];
        for (int at = 0; at < tape.length; at += 3) {
            earlier[tape[at]] += adjoint[tape[at + 2]] * weights[tape[at + 1]];
            gradient[tape[at + 1]] += adjoint[tape[at + 2]] * from[tape[at]];
        }
        return earlier;
    }
}
