package org.pauliscope.diagram.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.DiagramBuilder;
import org.pauliscope.pauli.Pauli;

/** A diagram taken apart into linked vertices, to be changed and put together again. What the root cannot reach goes. */
final class Scaffold {
    /** Its edges are by letter code. */
    static final class Vertex {
        final int level;
        final Map<Integer, Branch> edges = new TreeMap<>();

        /** A copy keeps its model's id if the model is gone, so that it also keeps its place in the picture. */
        private final int wantedId;

        private final boolean copied;

        private Vertex(int level, int wantedId, boolean copied) {
            this.level = level;
            this.wantedId = wantedId;
            this.copied = copied;
        }

        static Vertex fresh(int level) {
            return new Vertex(level, -1, true);
        }

        Vertex copy() {
            Vertex copy = new Vertex(level, wantedId, true);
            copy.edges.putAll(edges);
            return copy;
        }

        double total() {
            return edges.values().stream().mapToDouble(Branch::weight).sum();
        }
    }

    record Branch(Vertex target, double weight) {}

    private final Diagram source;
    private final List<Vertex> vertices;

    Scaffold(Diagram source) {
        this.source = source;
        vertices = IntStream.range(0, source.vertexCount())
                .mapToObj(v -> new Vertex(source.level(v), source.id(v), false))
                .toList();
        for (int edge : source.edges()) {
            vertex(Diagram.source(edge))
                    .edges
                    .put(Diagram.letter(edge).ordinal(), new Branch(vertex(source.target(edge)), source.weight(edge)));
        }
    }

    Vertex vertex(int number) {
        return vertices.get(number);
    }

    /** Each vertex's weights are scaled to add up to 1, or made equal if they are all 0. */
    Diagram assemble(Vertex root) {
        Set<Vertex> seen = new HashSet<>(List.of(root));
        List<Vertex> reached = new ArrayList<>(List.of(root));
        for (int i = 0; i < reached.size(); i++) {
            reached.get(i).edges.values().stream()
                    .map(Branch::target)
                    .filter(seen::add)
                    .forEach(reached::add);
        }
        Set<Integer> taken = reached.stream()
                .filter(vertex -> !vertex.copied)
                .map(vertex -> vertex.wantedId)
                .collect(Collectors.toCollection(HashSet::new));
        int nextId = 1
                + IntStream.range(0, source.vertexCount()).map(source::id).max().orElseThrow();
        DiagramBuilder builder = new DiagramBuilder(source.qubits());
        Map<Vertex, Integer> ids = new HashMap<>();
        for (Vertex vertex : reached) {
            int id =
                    !vertex.copied || (vertex.wantedId >= 0 && taken.add(vertex.wantedId)) ? vertex.wantedId : nextId++;
            ids.put(vertex, id);
            builder.vertex(id, vertex.level);
        }
        for (Vertex vertex : reached) {
            double total = vertex.total();
            vertex.edges.forEach((code, branch) -> builder.edge(
                    ids.getOrDefault(vertex, -1),
                    Pauli.ofCode(code),
                    ids.getOrDefault(branch.target(), -1),
                    total > 0 ? branch.weight() / total : 1.0 / vertex.edges.size(),
                    false));
        }
        return builder.build();
    }
}
