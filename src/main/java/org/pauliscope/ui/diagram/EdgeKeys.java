package org.pauliscope.ui.diagram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.input.KeyEvent;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Reshaper;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.Study;

/** The keyboard on the diagram: arrows choose an edge, plus and minus change its weight, and letters reshape. */
record EdgeKeys(
        DiagramCanvas canvas,
        ReshapeCommands commands,
        Selection selection,
        Editor editor,
        Playback playback,
        Reshaper reshaper,
        Study study,
        Runnable typeWeight) {
    private static final double NUDGE = 0.01;
    private static final double PAN = 60;
    private static final double MARGIN = 50;

    void install() {
        canvas.setOnKeyPressed(this::press);
        // Typed, not pressed: these characters sit on different keys in different layouts.
        canvas.setOnKeyTyped(event -> {
            if (!event.isShortcutDown() && List.of("+", "=", "-").contains(event.getCharacter())) {
                nudge(event.getCharacter().equals("-") ? -NUDGE : NUDGE);
            }
        });
    }

    private void press(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        Diagram diagram = editor.diagram();
        int edge = selection.edge.get();
        switch (event.getCode()) {
            case LEFT -> arrow(event, -1, 0);
            case RIGHT -> arrow(event, 1, 0);
            case UP -> arrow(event, 0, -1);
            case DOWN -> arrow(event, 0, 1);
            case ENTER -> {
                if (reshaper.proposal.get() != null) {
                    reshaper.accept();
                } else {
                    typeWeight.run();
                }
            }
            case A -> Platform.runLater(commands::addBasis);
            case DELETE, BACK_SPACE -> commands.remove();
            case M -> commands.chooseMergePartner(1);
            case S -> commands.split();
            case V -> {
                if (diagram != null && edge >= 0) {
                    selection.selectVertex(diagram.target(edge));
                }
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void arrow(KeyEvent event, int right, int down) {
        DiagramPicture picture = canvas.picture.get();
        boolean sideways = picture != null && picture.viewport().sideways();
        int dx = sideways ? down : right;
        int dy = sideways ? right : down;
        Diagram diagram = editor.diagram();
        if (event.isShiftDown()) {
            canvas.panBy(-PAN * right, -PAN * down);
        } else if (!playback.atEnd()) {
            playback.stepBy(dx + dy);
        } else if (reshaper.proposal.get() != null) {
            commands.chooseMergePartner(dx + dy);
        } else if (selection.vertex.get() >= 0 && dx != 0) {
            selection.selectVertex(canvas.vertexBeside(selection.vertex.get(), dx));
        } else if (picture != null
                && diagram != null
                && picture.frame().diagram().hasShapeOf(diagram)) {
            select(picture, diagram, neighbour(picture, diagram, selection.edge.get(), dx, dy));
        }
    }

    /** Across, the next edge of the level; along the paths, the likeliest edge that joins this one. */
    private int neighbour(DiagramPicture picture, Diagram diagram, int edge, int dx, int dy) {
        if (edge < 0) {
            return likeliest(
                    diagram,
                    IntStream.of(diagram.edgesFrom(Math.max(0, selection.vertex.get()))),
                    diagram.edgesFrom(0)[0]);
        }
        if (dy != 0) {
            IntStream joined = dy > 0
                    ? IntStream.of(diagram.edgesFrom(diagram.target(edge)))
                    : IntStream.of(diagram.edges()).filter(other -> diagram.target(other) == Diagram.source(edge));
            return likeliest(diagram, joined, edge);
        }
        int level = diagram.level(Diagram.source(edge));
        List<Integer> row = Arrays.stream(diagram.edges())
                .filter(other -> diagram.level(Diagram.source(other)) == level)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> picture.viewport().onScreen(picture.middleOf(other))[0]))
                .toList();
        return row.get(Math.floorMod(row.indexOf(edge) + dx, row.size()));
    }

    private static int likeliest(Diagram diagram, IntStream edges, int otherwise) {
        double[] flow = Walks.flow(diagram);
        return edges.boxed().max(Comparator.comparingDouble(edge -> flow[edge])).orElse(otherwise);
    }

    private void select(DiagramPicture picture, Diagram diagram, int edge) {
        selection.selectEdge(edge);
        canvas.setAccessibleText("Edge " + Diagram.letter(edge) + " on "
                + study.names().level(diagram.level(Diagram.source(edge))) + ", weight "
                + Numbers.weight(diagram.weight(edge)));
        double[] at = picture.middleOf(edge);
        if (selection.camera.get().zoom() > 1
                && (at[0] < MARGIN
                        || at[0] > canvas.getWidth() - MARGIN
                        || at[1] < MARGIN
                        || at[1] > canvas.getHeight() - MARGIN)) {
            canvas.panBy(canvas.getWidth() / 2 - at[0], canvas.getHeight() / 2 - at[1]);
        }
    }

    private void nudge(double change) {
        Diagram diagram = editor.diagram();
        int edge = selection.adjustableEdge();
        if (diagram != null && edge >= 0) {
            editor.setWeight(edge, Math.max(0, Math.min(1, diagram.weight(edge) + change)));
        } else if (selection.edge.get() >= 0) {
            editor.refuse("This is its vertex's only edge, so its weight is always 1.");
        }
    }
}
