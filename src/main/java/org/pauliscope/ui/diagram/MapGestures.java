package org.pauliscope.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.map.Band;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.figure.map.MapPicture;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.Study;

/** The pointer and the keys on the map: point at a row, pick it, change its share, pan and zoom. */
final class MapGestures {
    private static final double SLACK = 3;
    private static final double NUDGE = 1.1;

    private enum Drag {
        UNDECIDED,
        SHARE,
        PAN
    }

    private final MapCanvas canvas;
    private final Selection selection;
    private final Editor editor;
    private final Study study;
    private final Tip tip;
    private Drag drag = Drag.UNDECIDED;
    private @Nullable Band pressed;
    private double pressX;
    private double pressY;
    private double lastX;
    private double lastY;

    MapGestures(MapCanvas canvas, Selection selection, Editor editor, Study study, Tip tip) {
        this.canvas = canvas;
        this.selection = selection;
        this.editor = editor;
        this.study = study;
        this.tip = tip;
    }

    void install(ReshapeCommands commands, Runnable typeShare) {
        canvas.setOnMouseMoved(this::hover);
        canvas.setOnMouseExited(event -> stopHovering());
        canvas.setOnMousePressed(this::press);
        canvas.setOnMouseDragged(this::drag);
        canvas.setOnMouseReleased(this::release);
        canvas.setOnZoom(
                event -> canvas.move(view -> view.zoomedAt(event.getZoomFactor(), event.getX(), event.getY())));
        canvas.setOnScroll(event -> {
            stopHovering();
            canvas.move(view -> view.zoomedAt(Math.exp(event.getDeltaY() / 200), event.getX(), event.getY()));
            event.consume();
        });
        canvas.setOnKeyPressed(event -> {
            if (event.isShortcutDown() || event.isAltDown()) {
                return;
            }
            switch (event.getCode()) {
                case UP -> step(-1);
                case DOWN -> step(1);
                case LEFT -> canvas.move(view -> view.pannedBy(60, 0));
                case RIGHT -> canvas.move(view -> view.pannedBy(-60, 0));
                case ENTER -> typeShare.run();
                case A -> Platform.runLater(commands::addBasis);
                case DELETE, BACK_SPACE -> commands.remove();
                default -> {
                    return;
                }
            }
            event.consume();
        });
        canvas.setOnKeyTyped(event -> {
            if (!event.isShortcutDown() && List.of("+", "=", "-").contains(event.getCharacter())) {
                nudge(event.getCharacter().equals("-") ? 1 / NUDGE : NUDGE);
            }
        });
    }

    private Optional<Band> rowAt(MouseEvent event) {
        return Optional.ofNullable(canvas.picture.get()).flatMap(picture -> picture.rowAt(event.getX(), event.getY()));
    }

    private void stopHovering() {
        selection.pointedBasis.set(null);
        tip.hide();
    }

    private void hover(MouseEvent event) {
        MapPicture picture = canvas.picture.get();
        Band row = rowAt(event).orElse(null);
        boolean draggable = row != null && !row.isRest() && editor.hasAdjustablePath(row.basis());
        canvas.setCursor(draggable ? Cursor.V_RESIZE : Cursor.DEFAULT);
        if (picture == null || row == null) {
            stopHovering();
        } else {
            selection.pointedBasis.set(row.isRest() ? null : row.basis());
            tip.show(
                    described(picture, row, event.getX())
                            + (draggable ? "\nClick for its terms; pull it down for more shots, or up for fewer" : ""),
                    event.getX(),
                    event.getY());
        }
    }

    private String described(MapPicture picture, Band row, double x) {
        BasisMap map = picture.map();
        BasisMap.Rest rest = map.rest();
        String figures = share(row.share()) + " of the shots"
                + (picture.view().showsParts() && map.hasParts() ? ", " + share(row.part()) + " of the variance" : "");
        int qubit = picture.view().qubitAt(x);
        String where = "\nOn " + study.names().described(qubit) + ": ";
        if (row.isRest() && rest != null) {
            return (map.rows().isEmpty() ? "All the bases" : "The other bases") + ", too many to list\n" + figures
                    + where
                    + IntStream.range(1, 4)
                            .mapToObj(code -> Numbers.percent(rest.letters()[qubit][code]) + " " + Pauli.ofCode(code))
                            .collect(Collectors.joining(", "));
        }
        return study.names().label(row.basis()) + "\n" + figures
                + (picture.view().isOnRows(x) ? where + row.basis().letter(qubit) : "");
    }

    private static String share(double share) {
        return share < 0.001 ? Numbers.trimmed(100 * share) + "\u00a0%" : Numbers.percent(share);
    }

    private void press(MouseEvent event) {
        canvas.requestFocus();
        tip.hide();
        pressX = event.getX();
        pressY = event.getY();
        lastX = pressX;
        lastY = pressY;
        drag = Drag.UNDECIDED;
        pressed = rowAt(event).filter(row -> !row.isRest()).orElse(null);
        if (pressed != null && event.getButton() == MouseButton.SECONDARY) {
            selection.selectBasis(pressed.basis());
        }
    }

    /** A row that is pulled up or down changes its share. Any other drag pans. */
    private void drag(MouseEvent event) {
        MapPicture picture = canvas.picture.get();
        double dx = event.getX() - pressX;
        double dy = event.getY() - pressY;
        Band row = pressed;
        if (drag == Drag.UNDECIDED && Math.hypot(dx, dy) > SLACK) {
            boolean pulled = row != null
                    && event.getButton() == MouseButton.PRIMARY
                    && Math.abs(dy) >= Math.abs(dx)
                    && editor.hasAdjustablePath(row.basis());
            drag = pulled ? Drag.SHARE : Drag.PAN;
        }
        if (drag == Drag.SHARE && row != null && picture != null) {
            selection.selectBasis(row.basis());
            editor.previewShare(
                    row.basis(),
                    pulledTo(row.share(), dy / picture.view().rowsHeight() * (event.isShiftDown() ? 0.1 : 1)));
        } else if (drag == Drag.PAN) {
            canvas.setCursor(Cursor.CLOSED_HAND);
            canvas.move(view -> view.pannedBy(event.getX() - lastX, event.getY() - lastY));
        }
        lastX = event.getX();
        lastY = event.getY();
    }

    /** The row follows the pointer down to half its height, and then shrinks ever more slowly, so that it cannot be lost. */
    private static double pulledTo(double share, double change) {
        return change > -share / 2 ? share + change : share * share / (-4 * change);
    }

    private void release(MouseEvent event) {
        canvas.setCursor(Cursor.DEFAULT);
        if (drag == Drag.SHARE) {
            editor.commit();
        } else if (drag == Drag.UNDECIDED && event.getButton() == MouseButton.PRIMARY) {
            if (event.getClickCount() == 2) {
                selection.camera.set(Camera.FIT);
            }
            if (pressed == null || pressed.basis().equals(selection.basis.get())) {
                selection.clear();
            } else {
                selection.selectBasis(pressed.basis());
            }
        }
    }

    private void step(int direction) {
        MapPicture picture = canvas.picture.get();
        List<Band> rows = picture == null
                ? List.of()
                : picture.rows().stream().filter(row -> !row.isRest()).toList();
        if (picture == null || rows.isEmpty()) {
            return;
        }
        int now = rows.stream().map(Band::basis).toList().indexOf(selection.basis.get());
        Band next = rows.get(now < 0 ? 0 : Math.floorMod(now + direction, rows.size()));
        selection.selectBasis(next.basis());
        canvas.setAccessibleText(described(picture, next, Double.POSITIVE_INFINITY));
        double y = picture.middleOf(next)[1];
        if (y < 0.15 * canvas.getHeight() || y > 0.95 * canvas.getHeight()) {
            canvas.move(view -> view.pannedBy(0, canvas.getHeight() / 2 - y));
        }
    }

    private void nudge(double factor) {
        PauliString basis = selection.basis.get();
        Diagram diagram = editor.diagram();
        if (basis != null && diagram != null) {
            editor.previewShare(basis, factor * Walks.probability(diagram, basis));
            editor.commit();
        }
    }
}
