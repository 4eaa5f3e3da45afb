package org.pauliscope.ui.diagram;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.LevelBars;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Playback.Scene;
import org.pauliscope.ui.model.Reshaper;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.Workbench;

/** The pointer on the diagram: hover, select, pan, zoom, drag a weight, and drag one vertex onto another. */
final class Gestures {
    /** The distance that takes a weight from 0 to 1. */
    private static final double FULL_DRAG = 360;

    private static final double SLACK = 3;

    /** How near a carried vertex must come to another. */
    private static final double CATCH = 26;

    private final DiagramCanvas canvas;
    private final Selection selection;
    private final Editor editor;
    private final Playback playback;
    private final Reshaper reshaper;
    private final Tip tip;
    private final MergeMarks marks;
    private double pressX;
    private double pressY;
    private double lastX;
    private double lastY;
    private boolean moved;
    private int grabbed = -1;
    private double grabbedWeight;
    private int carried = -1;

    /** Why what was pressed cannot be dragged; empty for the background, which pans. */
    private String refusal = "";

    Gestures(DiagramCanvas canvas, Workbench workbench, Tip tip, MergeMarks marks) {
        this.marks = marks;
        this.canvas = canvas;
        selection = workbench.selection;
        editor = workbench.editor;
        playback = workbench.playback;
        reshaper = workbench.reshaper;
        this.tip = tip;
    }

    void install() {
        canvas.setOnMouseMoved(this::hover);
        canvas.setOnMouseExited(event -> stopHovering());
        canvas.setOnMousePressed(this::press);
        canvas.setOnMouseDragged(this::drag);
        canvas.setOnMouseReleased(this::release);
        canvas.setOnScroll(this::scroll);
        canvas.setOnZoom(event -> canvas.zoomAt(event.getZoomFactor(), event.getX(), event.getY()));
        playback.scene.addListener((property, old, now) -> tip.hide());
    }

    private void stopHovering() {
        canvas.hoveredEdge.set(-1);
        if (reshaper.proposal.get() == null) {
            tip.hide();
        }
    }

    /** Whether the picture's numbers for edges and vertices are those of the user's diagram. */
    private boolean isLive(DiagramPicture picture) {
        Scene scene = playback.scene.get();
        return scene != null
                && scene.live()
                && scene.frame().diagram().hasShapeOf(picture.frame().diagram());
    }

    /** In a crowded diagram every press is near some edge, so only a labelled or selected one is grabbed. */
    private int grabbable(DiagramPicture picture, double x, double y) {
        int edge = picture.vertexAt(x, y) >= 0 ? -1 : picture.edgeAt(x, y);
        boolean meant = picture.isRoomy() || edge == selection.edge.get() || picture.isLabelled(edge);
        return meant && isLive(picture) && selection.isAdjustable(edge) ? edge : -1;
    }

    private void hover(MouseEvent event) {
        DiagramPicture picture = canvas.picture.get();
        if (picture == null || reshaper.proposal.get() != null) {
            return;
        }
        int vertex = picture.vertexAt(event.getX(), event.getY());
        int edge = vertex >= 0 ? -1 : picture.edgeAt(event.getX(), event.getY());
        boolean draggable = grabbable(picture, event.getX(), event.getY()) >= 0;
        canvas.hoveredEdge.set(edge);
        canvas.setCursor(draggable ? Cursor.H_RESIZE : vertex >= 0 || edge >= 0 ? Cursor.HAND : Cursor.DEFAULT);
        LevelBars misreading = canvas.lens().misreading();
        int level = picture.viewport().levelNamedAt(event.getX(), event.getY());
        if (misreading != null && level >= 0) {
            tip.showMisreading(level, misreading.share(level), event.getX(), event.getY());
        } else if (vertex >= 0) {
            tip.showVertex(picture.frame(), vertex, isLive(picture), event.getX(), event.getY());
        } else if (edge >= 0) {
            tip.showEdge(
                    picture.frame(),
                    edge,
                    canvas.lens().sources(),
                    isLive(picture),
                    draggable,
                    event.getX(),
                    event.getY());
        } else {
            tip.hide();
        }
    }

    private void press(MouseEvent event) {
        canvas.requestFocus();
        tip.hide();
        pressX = event.getX();
        pressY = event.getY();
        lastX = pressX;
        lastY = pressY;
        moved = false;
        DiagramPicture picture = canvas.picture.get();
        Diagram diagram = editor.diagram();
        grabbed = picture == null || event.getButton() != MouseButton.PRIMARY ? -1 : grabbable(picture, pressX, pressY);
        carried = -1;
        refusal = "";
        Reshaper.Proposal proposal = reshaper.proposal.get();
        if (proposal != null && picture != null && event.getButton() == MouseButton.PRIMARY) {
            // A merge that was begun from the menu is finished by a click on the partner.
            if (propose(picture, proposal.moved(), pressX, pressY)) {
                reshaper.accept();
            }
            moved = true;
            grabbed = -1;
        } else if (grabbed >= 0 && diagram != null) {
            grabbedWeight = diagram.weight(grabbed);
            selection.selectEdge(grabbed);
        } else if (picture != null && event.getButton() == MouseButton.PRIMARY) {
            takeHold(picture);
        } else if (picture != null
                && event.getButton() == MouseButton.SECONDARY
                && (picture.edgeAt(pressX, pressY) >= 0 || picture.vertexAt(pressX, pressY) >= 0)) {
            select(picture, 1);
        }
    }

    private void takeHold(DiagramPicture picture) {
        int vertex = picture.vertexAt(pressX, pressY);
        int edge = picture.edgeAt(pressX, pressY);
        boolean meant = vertex >= 0
                || picture.isRoomy()
                || picture.labelAt(pressX, pressY) >= 0
                || edge == selection.edge.get();
        if (!meant || (vertex < 0 && edge < 0)) {
            return;
        }
        if (!isLive(picture)) {
            refusal =
                    "This is a step of the construction, which is only watched.\nPress End to edit the finished diagram.";
        } else if (vertex < 0) {
            refusal =
                    "This is its vertex's only edge, so its weight is always 1.\nDrag an edge that has siblings, or right-click to add a basis.";
        } else if (canvas.vertexBeside(vertex, 1) == vertex) {
            refusal = "This vertex is alone on its level, so there is none to merge it with.";
        } else {
            carried = vertex;
        }
    }

    /** Proposes the nearest other vertex of the same level, if one is near. */
    private boolean propose(DiagramPicture picture, int vertex, double x, double y) {
        Diagram diagram = picture.frame().diagram();
        IntToDoubleFunction distance =
                other -> Math.hypot(picture.placeOf(other)[0] - x, picture.placeOf(other)[1] - y);
        Optional<Integer> partner = !isLive(picture)
                ? Optional.empty()
                : IntStream.range(
                                diagram.firstVertex(diagram.level(vertex)),
                                diagram.firstVertex(diagram.level(vertex) + 1))
                        .boxed()
                        .min(Comparator.comparingDouble(distance::applyAsDouble))
                        .filter(nearest -> nearest != vertex && distance.applyAsDouble(nearest) < CATCH);
        partner.ifPresentOrElse(onto -> reshaper.propose(vertex, onto), reshaper::withdraw);
        return partner.isPresent();
    }

    private void drag(MouseEvent event) {
        moved |= Math.hypot(event.getX() - pressX, event.getY() - pressY) > SLACK;
        if (!moved) {
            return;
        }
        DiagramPicture picture = canvas.picture.get();
        if (!refusal.isEmpty()) {
            tip.show(refusal, event.getX(), event.getY());
        } else if (carried >= 0 && picture != null) {
            marks.carry(event.getX(), event.getY());
            if (!propose(picture, carried, event.getX(), event.getY())) {
                tip.show("Drop it on another vertex of its level to merge them", event.getX(), event.getY());
            }
        } else if (grabbed < 0) {
            canvas.setCursor(Cursor.CLOSED_HAND);
            canvas.hoveredEdge.set(-1);
            canvas.panBy(event.getX() - lastX, event.getY() - lastY);
        } else if (grabbed == selection.edge.get()) {
            double travel = (event.getX() - pressX) - (event.getY() - pressY);
            double weight = grabbedWeight + travel / FULL_DRAG * (event.isShiftDown() ? 0.1 : 1);
            editor.preview(grabbed, Math.max(0, Math.min(1, weight)));
        }
        lastX = event.getX();
        lastY = event.getY();
    }

    private void release(MouseEvent event) {
        DiagramPicture picture = canvas.picture.get();
        canvas.setCursor(Cursor.DEFAULT);
        marks.drop();
        if (grabbed >= 0) {
            editor.commit();
        } else if (carried >= 0 && moved) {
            tip.hide();
            reshaper.accept();
        } else if (!moved && picture != null && event.getButton() == MouseButton.PRIMARY) {
            select(picture, event.getClickCount());
        }
        grabbed = -1;
        carried = -1;
    }

    private void select(DiagramPicture picture, int clicks) {
        int vertex = picture.vertexAt(pressX, pressY);
        int edge = picture.edgeAt(pressX, pressY);
        if (vertex < 0 && edge < 0) {
            selection.clear();
            if (clicks == 2) {
                selection.camera.set(Camera.FIT);
            }
        } else if (isLive(picture) && vertex >= 0) {
            selection.selectVertex(vertex);
        } else if (isLive(picture)) {
            selection.selectEdge(edge);
        }
    }

    private void scroll(ScrollEvent event) {
        stopHovering();
        canvas.zoomAt(Math.exp(event.getDeltaY() / 200), event.getX(), event.getY());
        event.consume();
    }
}
