package org.pauliscope.diagram;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pauliscope.pauli.Pauli;

/**
 * An immutable decision diagram. Level k decides letter k of a basis.
 *
 * <p>Vertices are numbered level by level, from the root, 0, to the terminal. The edge that leaves vertex v with letter
 * code c is numbered 4v + c. Each vertex also has an id, which it keeps from one construction step to the next. A
 * diagram under construction may have identity edges, virtual edges and weights that do not sum to 1.
 */
public final class Diagram {
    private final int[] levelStart;
    private final int[] levels;
    private final int[] ids;
    private final int[] targets;
    private final boolean[] virtual;
    private final double[] weights;
    private final int[] edges;

    private Diagram(Diagram shape, double[] weights) {
        levelStart = shape.levelStart;
        levels = shape.levels;
        ids = shape.ids;
        targets = shape.targets;
        virtual = shape.virtual;
        edges = shape.edges;
        this.weights = weights;
    }

    Diagram(int[] levelStart, int[] levels, int[] ids, int[] targets, boolean[] virtual, double[] weights) {
        edges = IntStream.range(0, targets.length)
                .filter(edge -> targets[edge] >= 0)
                .toArray();
        this.levelStart = levelStart;
        this.levels = levels;
        this.ids = ids;
        this.targets = targets;
        this.virtual = virtual;
        this.weights = weights;
    }

    /** The chain that draws each qubit's letter independently; {@code probabilities[k]} is for X, Y and Z. */
    public static Diagram product(double[][] probabilities) {
        DiagramBuilder builder = new DiagramBuilder(probabilities.length);
        for (int k = 0; k < probabilities.length; k++) {
            builder.vertex(k, k);
            for (int code = 1; code <= 3; code++) {
                if (probabilities[k][code - 1] > 0) {
                    builder.edge(k, Pauli.ofCode(code), k + 1, probabilities[k][code - 1], false);
                }
            }
        }
        return builder.vertex(probabilities.length, probabilities.length).build();
    }

    public static int edge(int vertex, Pauli letter) {
        return 4 * vertex + letter.ordinal();
    }

    public static int source(int edge) {
        return edge >> 2;
    }

    public static Pauli letter(int edge) {
        return Pauli.ofCode(edge & 3);
    }

    public int qubits() {
        return levelStart.length - 2;
    }

    public int vertexCount() {
        return ids.length;
    }

    public int terminal() {
        return ids.length - 1;
    }

    /** The first vertex of a level; for the level below the terminal, the vertex count. */
    public int firstVertex(int level) {
        return levelStart[level];
    }

    public int level(int vertex) {
        return levels[vertex];
    }

    public int id(int vertex) {
        return ids[vertex];
    }

    /** The vertex with this id, or -1. Costs a pass over the vertices. */
    public int vertexWithId(int id) {
        return IntStream.range(0, ids.length)
                .filter(v -> ids[v] == id)
                .findFirst()
                .orElse(-1);
    }

    /** The length of an array indexed by edge number. */
    public int edgeSlots() {
        return targets.length;
    }

    public boolean hasEdge(int edge) {
        return targets[edge] >= 0;
    }

    /** The vertex an edge leads to, or -1 where there is no such edge. */
    public int target(int edge) {
        return targets[edge];
    }

    public double weight(int edge) {
        return weights[edge];
    }

    public boolean isVirtual(int edge) {
        return virtual[edge];
    }

    /** All edges, from the top down. */
    public int[] edges() {
        return edges.clone();
    }

    public int[] edgesFrom(int vertex) {
        int[] leaving = new int[4];
        int count = 0;
        for (int edge = 4 * vertex; edge < 4 * vertex + 4; edge++) {
            if (hasEdge(edge)) {
                leaving[count++] = edge;
            }
        }
        return Arrays.copyOf(leaving, count);
    }

    public int edgeCount() {
        return edges.length;
    }

    public BigInteger pathCount() {
        BigInteger[] paths = new BigInteger[vertexCount()];
        Arrays.fill(paths, BigInteger.ZERO);
        paths[0] = BigInteger.ONE;
        for (int edge : edges()) {
            paths[targets[edge]] = paths[targets[edge]].add(paths[source(edge)]);
        }
        return paths[terminal()];
    }

    /** A copy of the weights, by edge number. */
    public double[] weights() {
        return weights.clone();
    }

    public Diagram withWeights(double[] replacement) {
        if (replacement.length != weights.length) {
            throw new IllegalArgumentException("Expected " + weights.length + " weights");
        }
        return new Diagram(this, replacement.clone());
    }

    /**
     * Sets one weight and rescales its siblings to fill the rest, keeping their ratio. Siblings that are all zero share
     * the rest equally. An edge without siblings stays at 1.
     */
    public Diagram withWeight(int edge, double weight) {
        if (!(weight >= 0 && weight <= 1)) {
            throw new IllegalArgumentException("A weight lies between 0 and 1, unlike " + weight);
        }
        int[] family = edgesFrom(source(edge));
        if (family.length == 1) {
            return this;
        }
        double others = 0;
        for (int sibling : family) {
            others += sibling == edge ? 0 : weights[sibling];
        }
        double[] edited = weights.clone();
        for (int sibling : family) {
            edited[sibling] = (1 - weight) * (others > 0 ? weights[sibling] / others : 1.0 / (family.length - 1));
        }
        edited[edge] = weight;
        return new Diagram(this, edited);
    }

    /** Whether the two have the same vertices and edges, whatever their weights. */
    public boolean hasShapeOf(Diagram other) {
        return Arrays.equals(targets, other.targets)
                && Arrays.equals(ids, other.ids)
                && Arrays.equals(virtual, other.virtual);
    }

    /** Whether the two have the same vertices, edges and weights. */
    public boolean isSameAs(Diagram other) {
        return hasShapeOf(other) && Arrays.equals(weights, other.weights);
    }
}
