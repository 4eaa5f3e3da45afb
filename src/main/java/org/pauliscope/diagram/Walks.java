package org.pauliscope.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.PauliString;

/** Questions about the random walk from root to terminal. Arrays are by edge number unless said otherwise. */
public final class Walks {
    public record Path(PauliString basis, double probability) {}

    private record Partial(@Nullable Partial before, int edge, int vertex, double probability, double bound) {}

    private Walks() {}

    /** Draws a basis. */
    public static PauliString sample(Diagram diagram, RandomGenerator random) {
        int[] codes = new int[diagram.qubits()];
        int vertex = 0;
        for (int k = 0; k < codes.length; k++) {
            double rest = random.nextDouble();
            for (int code = 0; code < 4 && rest >= 0; code++) {
                double weight = diagram.weight(4 * vertex + code);
                if (weight > 0) {
                    codes[k] = code;
                    rest -= weight;
                }
            }
            vertex = diagram.target(4 * vertex + codes[k]);
        }
        return PauliString.of(codes.length, k -> codes[k]);
    }

    /** The edges that spell a string, as far as the diagram has them. */
    public static int[] spelling(Diagram diagram, PauliString string) {
        int[] edges = new int[diagram.qubits()];
        int vertex = 0;
        for (int k = 0; k < edges.length; k++) {
            edges[k] = 4 * vertex + string.code(k);
            vertex = diagram.target(edges[k]);
            if (vertex < 0) {
                return Arrays.copyOf(edges, k);
            }
        }
        return edges;
    }

    /** The probability that the walk spells this basis. */
    @API(status = INTERNAL)
    public static double probability(Diagram diagram, PauliString basis) {
        int[] edges = spelling(diagram, basis);
        return edges.length < diagram.qubits()
                ? 0
                : Arrays.stream(edges).mapToDouble(diagram::weight).reduce(1, (a, b) -> a * b);
    }

    /** The probability that the walk takes each edge. */
    public static double[] flow(Diagram diagram) {
        return flowWith(diagram, diagram.weights());
    }

    /** Each edge's share of all paths' weight, which is its probability once the diagram is normalised. */
    public static double[] relativeFlow(Diagram diagram) {
        double[] flow = flow(diagram);
        double total = flow[0] + flow[1] + flow[2] + flow[3];
        Arrays.setAll(flow, edge -> total > 0 ? flow[edge] / total : 0);
        return flow;
    }

    /** The probability that the walk takes each edge and covers the term. */
    public static double[] flowCovering(Diagram diagram, PauliString term) {
        double[] allowed = diagram.weights();
        for (int edge : diagram.edges()) {
            if (!fits(diagram, edge, term)) {
                allowed[edge] = 0;
            }
        }
        return flowWith(diagram, allowed);
    }

    /** The probability that the walk takes each edge and visits the vertex. */
    public static double[] flowVia(Diagram diagram, int vertex) {
        double[] allowed = diagram.weights();
        int level = diagram.level(vertex);
        for (int other = diagram.firstVertex(level); other < diagram.firstVertex(level + 1); other++) {
            if (other != vertex) {
                Arrays.fill(allowed, 4 * other, 4 * other + 4, 0);
            }
        }
        return flowWith(diagram, allowed);
    }

    /** Whether a path of positive weights covers the term, however small its probability. */
    public static boolean covers(Diagram diagram, PauliString term) {
        boolean[] reached = new boolean[diagram.vertexCount()];
        reached[0] = true;
        for (int edge = 0; edge < diagram.edgeSlots(); edge++) {
            if (reached[Diagram.source(edge)] && diagram.weight(edge) > 0 && fits(diagram, edge, term)) {
                reached[diagram.target(edge)] = true;
            }
        }
        return reached[diagram.terminal()];
    }

    /** The likeliest paths, likeliest first. Best-first search with an exact bound, so no other path is visited. A probability below the range of a double is given as 0. */
    public static List<Path> likeliest(Diagram diagram, int limit) {
        double[] best = new double[diagram.vertexCount()];
        best[diagram.terminal()] = 1;
        double[] onwards = new double[diagram.edgeSlots()];
        for (int level = diagram.qubits() - 1; level >= 0; level--) {
            // Only ratios count, so each level is brought back to about 1, and a long path cannot underflow.
            int shift = -Math.getExponent(
                    Arrays.stream(best, diagram.firstVertex(level + 1), diagram.firstVertex(level + 2))
                            .max()
                            .orElse(1));
            for (int edge = 4 * diagram.firstVertex(level); edge < 4 * diagram.firstVertex(level + 1); edge++) {
                if (diagram.hasEdge(edge)) {
                    onwards[edge] = diagram.weight(edge) * Math.scalb(best[diagram.target(edge)], shift);
                    best[Diagram.source(edge)] = Math.max(best[Diagram.source(edge)], onwards[edge]);
                }
            }
        }
        // Deeper first among equals, or a uniform diagram would be searched breadth first.
        PriorityQueue<Partial> open = new PriorityQueue<>(Comparator.comparingDouble(Partial::bound)
                .thenComparingInt(Partial::vertex)
                .reversed());
        open.add(new Partial(null, -1, 0, 1, best[0]));
        List<Path> paths = new ArrayList<>();
        while (paths.size() < limit && !open.isEmpty()) {
            Partial walk = open.remove();
            if (walk.vertex() == diagram.terminal()) {
                paths.add(new Path(basisOf(walk, diagram.qubits()), walk.probability()));
            }
            for (int edge : diagram.edgesFrom(walk.vertex())) {
                int target = diagram.target(edge);
                double bound = walk.bound() * (onwards[edge] / best[walk.vertex()]);
                if (bound > 0) {
                    open.add(new Partial(walk, edge, target, walk.probability() * diagram.weight(edge), bound));
                }
            }
        }
        return paths;
    }

    private static PauliString basisOf(Partial end, int qubits) {
        int[] codes = new int[qubits];
        Partial walk = end;
        for (int k = qubits - 1; k >= 0 && walk != null; k--) {
            codes[k] = walk.edge() & 3;
            walk = walk.before();
        }
        return PauliString.of(qubits, k -> codes[k]);
    }

    private static boolean fits(Diagram diagram, int edge, PauliString term) {
        int wanted = term.code(diagram.level(Diagram.source(edge)));
        return wanted == 0 || wanted == (edge & 3);
    }

    private static double[] flowWith(Diagram diagram, double[] weights) {
        int[] edges = diagram.edges();
        double[] above = new double[diagram.vertexCount()];
        double[] below = new double[diagram.vertexCount()];
        above[0] = 1;
        below[diagram.terminal()] = 1;
        for (int i = 0; i < edges.length; i++) {
            int down = edges[i];
            int up = edges[edges.length - 1 - i];
            above[diagram.target(down)] += above[Diagram.source(down)] * weights[down];
            below[Diagram.source(up)] += below[diagram.target(up)] * weights[up];
        }
        double[] flow = new double[weights.length];
        for (int edge : edges) {
            flow[edge] = above[Diagram.source(edge)] * weights[edge] * below[diagram.target(edge)];
        }
        return flow;
    }

    /** ζ: the probability that a walk covers the term. */
    @API(status = INTERNAL)
    public static double zeta(Diagram diagram, PauliString term) {
        return Arrays.stream(flowCovering(diagram, term), 0, 4).sum();
    }

    /** The weights along a basis's path, but for those that are 1. */
    @API(status = INTERNAL)
    public static DoubleStream factors(Diagram diagram, PauliString basis) {
        return Arrays.stream(spelling(diagram, basis))
                .mapToDouble(diagram::weight)
                .filter(weight -> weight != 1);
    }

    /** The letters of one way from the root to a vertex. */
    @API(status = INTERNAL)
    public static String lettersTo(Diagram diagram, int vertex) {
        StringBuilder letters = new StringBuilder();
        int reached = vertex;
        for (int edge = 4 * vertex - 1; edge >= 0; edge--) {
            if (diagram.hasEdge(edge) && diagram.target(edge) == reached) {
                letters.append(Diagram.letter(edge));
                reached = Diagram.source(edge);
            }
        }
        return letters.reverse().toString();
    }

    /** The vertex that these letters lead to from the root, or -1. */
    @API(status = INTERNAL)
    public static int vertexAfter(Diagram diagram, String letters) {
        return letters.chars().reduce(0, (vertex, letter) -> {
            int code = "IXYZ".indexOf(letter);
            return vertex >= 0 && vertex != diagram.terminal() && code >= 0 && diagram.hasEdge(4 * vertex + code)
                    ? diagram.target(4 * vertex + code)
                    : -1;
        });
    }
}
