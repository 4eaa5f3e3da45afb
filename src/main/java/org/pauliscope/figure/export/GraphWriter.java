package org.pauliscope.figure.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.graphml.GraphMLExporter.AttributeCategory;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.DiagramGraph;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.format.JsonText;

/** Writes a diagram as a graph for other programs. Vertices are numbered from the root, 0, level by level. */
final class GraphWriter {
    private GraphWriter() {}

    static String json(Diagram diagram) {
        ObjectNode root = JsonText.object().put("root", 0).put("terminal", diagram.terminal());
        ArrayNode edges = root.putArray("edges");
        for (int edge : diagram.edges()) {
            ObjectNode row = edges.addObject()
                    .put("from", Diagram.source(edge))
                    .put("to", diagram.target(edge))
                    .put("pauli", Diagram.letter(edge).name())
                    .put("weight", diagram.weight(edge));
            if (diagram.isVirtual(edge)) {
                row.put("virtual", true);
            }
        }
        return JsonText.of(root, 2);
    }

    static String dot(Diagram diagram, Palette palette) {
        DOTExporter<Integer, Integer> exporter = new DOTExporter<>(Object::toString);
        exporter.setVertexAttributeProvider(vertex ->
                attributes("label", "", "shape", vertex == diagram.terminal() ? "square" : "circle", "width", "0.25"));
        // Graphviz gives "weight" a meaning of its own.
        exporter.setEdgeAttributeProvider(edge -> attributes(
                "label",
                        " " + (diagram.weight(edge) == 1 ? "" : Numbers.weight(diagram.weight(edge)) + " ")
                                + Diagram.letter(edge),
                "pauli", Diagram.letter(edge).name(),
                "probability", Double.toString(diagram.weight(edge)),
                "color", palette.letter(Diagram.letter(edge)).hex(),
                "style", diagram.isVirtual(edge) ? "dashed" : "solid"));
        StringWriter text = new StringWriter();
        exporter.exportGraph(DiagramGraph.of(diagram, edge -> edge), text);
        return text.toString();
    }

    static String graphMl(Diagram diagram) {
        GraphMLExporter<Integer, Integer> exporter = new GraphMLExporter<>(Object::toString);
        exporter.registerAttribute("level", AttributeCategory.NODE, AttributeType.INT);
        exporter.registerAttribute("pauli", AttributeCategory.EDGE, AttributeType.STRING);
        exporter.registerAttribute("probability", AttributeCategory.EDGE, AttributeType.DOUBLE);
        exporter.registerAttribute("virtual", AttributeCategory.EDGE, AttributeType.BOOLEAN);
        exporter.setVertexAttributeProvider(vertex -> attributes("level", Integer.toString(diagram.level(vertex))));
        exporter.setEdgeAttributeProvider(edge -> attributes(
                "pauli", Diagram.letter(edge).name(),
                "probability", Double.toString(diagram.weight(edge)),
                "virtual", Boolean.toString(diagram.isVirtual(edge))));
        StringWriter text = new StringWriter();
        exporter.exportGraph(DiagramGraph.of(diagram, edge -> edge), text);
        return text.toString();
    }

    private static Map<String, Attribute> attributes(String... namesAndValues) {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            attributes.put(namesAndValues[i], DefaultAttribute.createAttribute(namesAndValues[i + 1]));
        }
        return attributes;
    }
}
