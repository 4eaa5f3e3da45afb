package org.pauliscope.figure.diagram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;

/** The left-to-right order of each level's vertices, and the barycentre sweeps that reduce its crossings. */
final class LevelOrder {
    private static final int SWEEPS = 12;
    private static final int POLISHED_UP_TO = 5000;

    private final Diagram diagram;

    /** The vertices, level after level, each level from left to right. */
    private int[] order;

    /** Each vertex's index in {@link #order}. */
    private final int[] place;

    /** How much each edge counts: likely ones more, so that the main paths stay straight and clear. */
    private final double[] importance;

    LevelOrder(Diagram diagram, double[] keys) {
        this.diagram = diagram;
        importance = Arrays.stream(Walks.relativeFlow(diagram))
                .map(flow -> 1 + 60 * Math.sqrt(flow))
                .toArray();
        order = IntStream.range(0, diagram.vertexCount()).toArray();
        place = order.clone();
        for (int level = 1; level < diagram.qubits(); level++) {
            sort(level, keys);
        }
    }

    int[] level(int level) {
        return Arrays.copyOfRange(order, diagram.firstVertex(level), diagram.firstVertex(level + 1));
    }

    /** Keeps the best order seen, so it is never worse than the one it started from. */
    void reduceCrossings() {
        double fewest = crossings();
        int[] best = order.clone();
        for (int sweep = 0; sweep < SWEEPS && fewest > 0.5; sweep++) {
            boolean downwards = sweep % 2 == 1;
            double[] sums = new double[order.length];
            double[] counts = new double[order.length];
            for (int i = 1; i < diagram.qubits(); i++) {
                sortByNeighbours(downwards ? i : diagram.qubits() - i, downwards, sums, counts);
            }
            double crossings = crossings();
            if (crossings < fewest - 0.5) {
                fewest = crossings;
                best = order.clone();
            }
        }
        order = best;
        for (int i = 0; i < order.length; i++) {
            place[order[i]] = i;
        }
        if (fewest > 0.5 && order.length <= POLISHED_UP_TO) {
            swapNeighbours();
        }
    }

    /** Barycentres only estimate. This swaps two neighbours wherever that truly uncrosses their edges. */
    private void swapNeighbours() {
        int[][] entering = new int[order.length][];
        int[] counts = new int[order.length];
        int[] edges = diagram.edges();
        Arrays.stream(edges).forEach(edge -> counts[diagram.target(edge)]++);
        Arrays.setAll(entering, v -> new int[counts[v]]);
        Arrays.stream(edges).forEach(edge -> entering[diagram.target(edge)][--counts[diagram.target(edge)]] = edge);
        int[][] leaving = new int[order.length][];
        Arrays.setAll(leaving, diagram::edgesFrom);
        boolean swapped = true;
        for (int pass = 0; pass < SWEEPS && swapped; pass++) {
            swapped = false;
            for (int i = 1; i < order.length; i++) {
                int first = diagram.firstVertex(diagram.level(order[i]));
                for (int at = i; at > first; at--) {
                    int left = order[at - 1];
                    int right = order[at];
                    if (gain(entering[left], entering[right], false) + gain(leaving[left], leaving[right], true)
                            < 0.5) {
                        break;
                    }
                    order[at - 1] = right;
                    order[at] = left;
                    place[right] = at - 1;
                    place[left] = at;
                    swapped = true;
                }
            }
        }
    }

    /** The crossings between two neighbours' edges that a swap would remove, less those it would make. */
    private double gain(int[] ofLeft, int[] ofRight, boolean downwards) {
        double gain = 0;
        for (int a : ofLeft) {
            for (int b : ofRight) {
                int apart = downwards
                        ? place[diagram.target(a)] - place[diagram.target(b)]
                        : place[Diagram.source(a)] - place[Diagram.source(b)];
                gain += Integer.signum(apart) * importance[a] * importance[b];
            }
        }
        return gain;
    }

    private void sortByNeighbours(int level, boolean byParents, double[] sums, double[] counts) {
        int upper = byParents ? level - 1 : level;
        for (int edge = 4 * diagram.firstVertex(upper); edge < 4 * diagram.firstVertex(upper + 1); edge++) {
            if (diagram.hasEdge(edge)) {
                int own = byParents ? diagram.target(edge) : Diagram.source(edge);
                double pull = importance[edge] * importance[edge];
                sums[own] += pull * place[byParents ? Diagram.source(edge) : diagram.target(edge)];
                counts[own] += pull;
            }
        }
        for (int v = diagram.firstVertex(level); v < diagram.firstVertex(level + 1); v++) {
            sums[v] /= Math.max(1, counts[v]);
        }
        sort(level, sums);
    }

    private void sort(int level, double[] keys) {
        Integer[] sorted = Arrays.stream(level(level)).boxed().toArray(Integer[]::new);
        Arrays.sort(sorted, Comparator.comparingDouble(v -> keys[v]));
        for (int i = 0; i < sorted.length; i++) {
            order[diagram.firstVertex(level) + i] = sorted[i];
            place[sorted[i]] = diagram.firstVertex(level) + i;
        }
    }

    /** Sums inversions with a Fenwick tree. Earlier levels' edges all end further left, so one tree serves all. */
    private double crossings() {
        double[] tree = new double[order.length + 1];
        double crossings = 0;
        double seen = 0;
        for (int vertex : order) {
            int[] edges = diagram.edgesFrom(vertex);
            for (int edge : edges) {
                crossings += importance[edge] * seen;
                for (int i = place[diagram.target(edge)] + 1; i > 0; i -= i & -i) {
                    crossings -= importance[edge] * tree[i];
                }
            }
            for (int edge : edges) {
                seen += importance[edge];
                for (int i = place[diagram.target(edge)] + 1; i < tree.length; i += i & -i) {
                    tree[i] += importance[edge];
                }
            }
        }
        return crossings;
    }
}
