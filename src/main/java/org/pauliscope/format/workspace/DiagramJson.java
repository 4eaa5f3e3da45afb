package org.pauliscope.format.workspace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.BitSet;
import java.util.List;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.DiagramBuilder;
import org.pauliscope.pauli.Pauli;

/** A finished diagram in a workspace: vertices as [id, level], and edges as [from, letter, to, weight]. */
final class DiagramJson {
    private DiagramJson() {}

    static void write(Diagram diagram, ObjectNode into) {
        ArrayNode vertices = into.putArray("vertices");
        for (int v = 0; v < diagram.vertexCount(); v++) {
            vertices.addArray().add(diagram.id(v)).add(diagram.level(v));
        }
        ArrayNode edges = into.putArray("edges");
        for (int edge : diagram.edges()) {
            edges.addArray()
                    .add(diagram.id(Diagram.source(edge)))
                    .add(Diagram.letter(edge).name())
                    .add(diagram.id(diagram.target(edge)))
                    .add(diagram.weight(edge));
        }
    }

    static Diagram read(Field field, int qubits) {
        DiagramBuilder builder = new DiagramBuilder(qubits);
        List<Field> vertices = field.get("vertices").items();
        field.require(vertices.size() > qubits, "a diagram with a vertex on every level");
        for (Field vertex : vertices) {
            vertex.require(vertex.item(0).integer() >= 0, "a vertex whose id is not negative");
            builder.vertex(vertex.item(0).integer(), vertex.item(1).integer());
        }
        for (Field edge : field.get("edges").items()) {
            Pauli letter = edge.item(1).choice(Pauli.class);
            edge.item(1).require(letter != Pauli.I, "X, Y or Z");
            builder.edge(
                    edge.item(0).integer(),
                    letter,
                    edge.item(2).integer(),
                    edge.item(3).number(0, 1 + 1e-9),
                    false);
        }
        Diagram diagram = builder.build();
        BitSet entered = new BitSet();
        for (int v = 0; v < diagram.terminal(); v++) {
            double sum = 0;
            for (int edge : diagram.edgesFrom(v)) {
                sum += diagram.weight(edge);
                entered.set(diagram.target(edge));
            }
            field.require(Math.abs(sum - 1) < 1e-6, "a diagram whose weights add up to 1 at vertex " + diagram.id(v));
        }
        field.require(entered.cardinality() == diagram.terminal(), "a diagram in which every vertex can be reached");
        return diagram;
    }
}
