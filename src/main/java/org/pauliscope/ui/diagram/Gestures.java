package org.pauliscope.ui.diagram;

import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.ui.model.Playback.Scene;
import org.pauliscope.ui.model.Workbench;

/** The pointer on the diagram: hover, select, pan, zoom, and drag a weight. */
final class Gestures {
    /** The distance that takes a weight from 0 to 1. */
    private static final double FULL_DRAG = 360;

    private static final double SLACK = 3;

    private final DiagramCanvas canvas;
    private final Workbench bench;
    private final Tip tip;
    private double pressX;
    private double pressY;
    private double lastX;
    private double lastY;
    private boolean moved;
    private int grabbed = -1;
    private double grabbedWeight;

    Gestures(DiagramCanvas canvas, Workbench bench, Tip tip) {
        this.canvas = canvas;
        this.bench = bench;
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
        bench.playback.scene.addListener((property, old, now) -> tip.hide());
    }

    private void stopHovering() {
        canvas.hoveredEdge.set(-1);
        tip.hide();
    }

    /** Whether the picture's numbers for edges and vertices are those of the user's diagram. */
    private boolean isLive(DiagramPicture picture) {
        Scene scene = bench.playback.scene.get();
        return scene != null
                && scene.live()
                && scene.frame().diagram().hasShapeOf(picture.frame().diagram());
    }

    /** In a crowded diagram every press is near some edge, so only a labelled or selected one is grabbed. */
    private int grabbable(DiagramPicture picture, double x, double y) {
        int edge = picture.vertexAt(x, y) >= 0 ? -1 : picture.edgeAt(x, y);
        boolean meant = picture.isRoomy() || edge == bench.selection.edge.get() || picture.labelAt(x, y) >= 0;
        return meant && isLive(picture) && bench.selection.isAdjustable(edge) ? edge : -1;
    }

    private void hover(MouseEvent event) {
        DiagramPicture picture = canvas.picture.get();
        if (picture == null) {
            return;
        }
        int vertex = picture.vertexAt(event.getX(), event.getY());
        int edge = vertex >= 0 ? -1 : picture.edgeAt(event.getX(), event.getY());
        boolean draggable = grabbable(picture, event.getX(), event.getY()) >= 0;
        canvas.hoveredEdge.set(edge);
        canvas.setCursor(draggable ? Cursor.H_RESIZE : vertex >= 0 || edge >= 0 ? Cursor.HAND : Cursor.DEFAULT);
        if (vertex >= 0) {
            tip.showVertex(picture.frame(), vertex, isLive(picture), event.getX(), event.getY());
        } else if (edge >= 0) {
            tip.showEdge(picture.frame(), edge, isLive(picture), draggable, event.getX(), event.getY());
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
        Diagram diagram = bench.editor.diagram();
        grabbed = picture == null || event.getButton() != MouseButton.PRIMARY ? -1 : grabbable(picture, pressX, pressY);
        if (grabbed >= 0 && diagram != null) {
            grabbedWeight = diagram.weight(grabbed);
            bench.selection.selectEdge(grabbed);
        }
    }

    private void drag(MouseEvent event) {
        moved |= Math.hypot(event.getX() - pressX, event.getY() - pressY) > SLACK;
        if (!moved) {
            return;
        }
        if (grabbed < 0) {
            canvas.setCursor(Cursor.CLOSED_HAND);
            canvas.hoveredEdge.set(-1);
            canvas.panBy(event.getX() - lastX, event.getY() - lastY);
        } else if (grabbed == bench.selection.edge.get()) {
            double travel = (event.getX() - pressX) - (event.getY() - pressY);
            double weight = grabbedWeight + travel / FULL_DRAG * (event.isShiftDown() ? 0.1 : 1);
            bench.editor.preview(grabbed, Math.max(0, Math.min(1, weight)));
        }
        lastX = event.getX();
        lastY = event.getY();
    }

    private void release(MouseEvent event) {
        DiagramPicture picture = canvas.picture.get();
        canvas.setCursor(Cursor.DEFAULT);
        if (grabbed >= 0) {
            bench.editor.commit();
        } else if (!moved && picture != null && event.getButton() == MouseButton.PRIMARY) {
            int vertex = picture.vertexAt(pressX, pressY);
            int edge = picture.edgeAt(pressX, pressY);
            if (vertex < 0 && edge < 0) {
                bench.selection.clear();
                if (event.getClickCount() == 2) {
                    bench.selection.camera.set(Camera.FIT);
                }
            } else if (isLive(picture) && vertex >= 0) {
                bench.selection.selectVertex(vertex);
            } else if (isLive(picture)) {
                bench.selection.selectEdge(edge);
            }
        }
        grabbed = -1;
    }

    private void scroll(ScrollEvent event) {
        stopHovering();
        canvas.zoomAt(Math.exp(event.getDeltaY() / 200), event.getX(), event.getY());
        event.consume();
    }
}
