package org.pauliscope.construction;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Vertex.Branch;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.DiagramBuilder;

/** The vertices that exist at one moment of a construction, by id. It starts with the root and the terminal. */
final class VertexTable {
    static final int ROOT = 0;
    static final int TERMINAL = 1;

    private final int qubits;
    private final List<@Nullable Vertex> vertices = new ArrayList<>();

    VertexTable(int qubits) {
        this.qubits = qubits;
        vertices.add(new Vertex(0, List.of()));
        vertices.add(new Vertex(qubits, List.of()));
    }

    int idLimit() {
        return vertices.size();
    }

    @Nullable
    Vertex find(int id) {
        return id < vertices.size() ? vertices.get(id) : null;
    }

    void set(int id, @Nullable Vertex vertex) {
        while (vertices.size() <= id) {
            vertices.add(null);
        }
        vertices.set(id, vertex);
    }

    Diagram toDiagram() {
        DiagramBuilder builder = new DiagramBuilder(qubits);
        for (int id = 0; id < vertices.size(); id++) {
            Vertex vertex = vertices.get(id);
            if (vertex != null) {
                builder.vertex(id, vertex.level());
                for (Branch branch : vertex.branches()) {
                    builder.edge(id, branch.letter(), branch.target(), branch.weight(), branch.virtual());
                }
            }
        }
        return builder.build();
    }
}
