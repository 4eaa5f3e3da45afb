package org.pauliscope.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pauliscope.pauli.Pauli;

/** Collects vertices and edges by vertex id, in any order. Within a level, vertices keep their order of arrival. */
public final class DiagramBuilder {
    private record Vertex(int id, int level) {}

    private record Edge(int from, Pauli letter, int to, double weight, boolean virtual) {}

    private final int qubits;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();

    public DiagramBuilder(int qubits) {
        this.qubits = qubits;
    }

    public DiagramBuilder vertex(int id, int level) {
        require(level >= 0 && level <= qubits, "a vertex lies outside the levels");
        vertices.add(new Vertex(id, level));
        return this;
    }

    public DiagramBuilder edge(int fromId, Pauli letter, int toId, double weight, boolean virtual) {
        require(weight >= 0 && Double.isFinite(weight), "a weight is negative or not a number");
        edges.add(new Edge(fromId, letter, toId, weight, virtual));
        return this;
    }

    /** Builds the diagram, or throws IllegalArgumentException saying why the parts do not form one. */
    public Diagram build() {
        vertices.sort(Comparator.comparingInt(Vertex::level));
        int[] levels = vertices.stream().mapToInt(Vertex::level).toArray();
        int[] ids = vertices.stream().mapToInt(Vertex::id).toArray();
        int[] levelStart = new int[qubits + 2];
        Map<Integer, Integer> byId = new HashMap<>();
        for (int v = 0; v < ids.length; v++) {
            levelStart[levels[v] + 1]++;
            require(byId.put(ids[v], v) == null, "two vertices have the same id");
        }
        require(levelStart[1] == 1 && levelStart[qubits + 1] == 1, "there must be one root and one terminal");
        Arrays.parallelPrefix(levelStart, Integer::sum);

        int[] targets = new int[4 * ids.length];
        Arrays.fill(targets, -1);
        double[] weights = new double[targets.length];
        boolean[] virtual = new boolean[targets.length];
        for (Edge edge : edges) {
            int from = byId.getOrDefault(edge.from(), -1);
            int to = byId.getOrDefault(edge.to(), -1);
            require(from >= 0 && to >= 0, "an edge names a vertex that does not exist");
            require(levels[to] == levels[from] + 1, "an edge does not lead to the next level");
            int slot = Diagram.edge(from, edge.letter());
            require(targets[slot] < 0, "a vertex has two edges with the same letter");
            targets[slot] = to;
            weights[slot] = edge.weight();
            virtual[slot] = edge.virtual();
        }
        return new Diagram(levelStart, levels, ids, targets, virtual, weights);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
