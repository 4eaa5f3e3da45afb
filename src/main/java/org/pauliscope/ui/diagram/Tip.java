package org.pauliscope.ui.diagram;

import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.diagram.EdgeSources;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.model.Study;

/** The note that follows the pointer over the diagram. It is part of the pane, so it appears without delay. */
final class Tip extends Label {
    private final Study study;

    private final Region area;
    private @Nullable Diagram flowOf;
    private double[] flow = new double[0];

    Tip(Study study, Region area) {
        this.study = study;

        this.area = area;
        setId("diagram-tip");
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
    }

    void hide() {
        setVisible(false);
    }

    void showEdge(
            Frame frame, int edge, @Nullable EdgeSources sources, boolean live, boolean draggable, double x, double y) {
        Diagram diagram = frame.diagram();
        String text = Diagram.letter(edge) + " on "
                + study.names().described(diagram.level(Diagram.source(edge)))
                + (frame.bareEdges().get(edge)
                        ? ", with no weight yet"
                        : ", weight " + Numbers.weight(diagram.weight(edge)))
                + "\n" + Numbers.percent(share(diagram, edge, edge + 1)) + " of all shots take this edge"
                + (sources == null ? "" : ", and give " + Numbers.percent(sources.share(edge)) + " of the variance");
        String hint = draggable
                ? "Drag sideways to change the weight"
                : live ? "Click to select; right-click to reshape" : "Weights are edited at the last step";
        show(text + "\n" + (diagram.isVirtual(edge) ? Glossary.VIRTUAL : hint), x, y);
    }

    void showVertex(Frame frame, int vertex, boolean live, double x, double y) {
        Diagram diagram = frame.diagram();
        if (vertex == diagram.terminal()) {
            show("The terminal: every walk ends here", x, y);
            return;
        }
        String level = study.names().described(diagram.level(vertex));
        String text = vertex == 0
                ? "The root: every walk starts here, with " + level
                : "Chooses the letter for " + level + "\n" + Numbers.percent(share(diagram, 4 * vertex, 4 * vertex + 4))
                        + " of all shots pass here";
        show(
                text
                        + (live && vertex > 0
                                ? "\nClick to see its paths, or drag it onto a neighbour to merge them"
                                : ""),
                x,
                y);
    }

    void showMisreading(int level, double share, double x, double y) {
        String qubit = study.names().described(level);
        show(
                "If " + qubit + " alone were never misread,\nthe variance would be " + Numbers.percent(Math.abs(share))
                        + (share < 0 ? " higher" : " lower"),
                x,
                y);
    }

    private double share(Diagram diagram, int fromEdge, int toEdge) {
        if (!diagram.equals(flowOf)) {
            flowOf = diagram;
            flow = Walks.relativeFlow(diagram);
        }
        double sum = 0;
        for (int edge = fromEdge; edge < toEdge; edge++) {
            sum += flow[edge];
        }
        return sum;
    }

    void show(String text, double x, double y) {
        setText(text);
        setVisible(true);
        autosize();
        relocate(
                Math.rint(Math.max(2, Math.min(x + 16, area.getWidth() - getWidth() - 2))),
                Math.rint(y + 20 + getHeight() > area.getHeight() ? y - getHeight() - 12 : y + 20));
    }
}
