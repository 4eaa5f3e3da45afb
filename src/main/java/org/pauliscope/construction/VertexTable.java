package org.pauliscope.construction;

import java.util.Arrays;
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

    /** An array, since a list's cast would fetch each vertex from memory just to say that it exists. */
    private @Nullable Vertex[] vertices = new Vertex[64];

    private int idLimit;

    VertexTable(int qubits) {
        this.qubits = qubits;
        set(ROOT, new Vertex(0, List.of()));
        set(TERMINAL, new Vertex(qubits, List.of()));
    }

    int idLimit() {
        return idLimit;
    }

    @Nullable
    Vertex find(int id) {
        return id < idLimit ? vertices[id] : null;
    }

    void set(int id, @Nullable Vertex vertex) {
        if (id >= vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * id);
        }
        idLimit = Math.max(idLimit, id + 1);
        vertices[id] = vertex;
    }

    Diagram toDiagram() {
        DiagramBuilder builder = new DiagramBuilder(qubits);
        for (int id = 0; id < idLimit; id++) {
            Vertex vertex = vertices[id];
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
