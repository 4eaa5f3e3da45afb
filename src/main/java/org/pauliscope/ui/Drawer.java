package org.pauliscope.ui;

import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Cursor;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.transform.Scale;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Preferences;

/**
 * A side pane with a grip to drag. Unlike a split pane it keeps its width in pixels whatever the window does, and
 * remembers it.
 */
final class Drawer extends HBox {
    /** What two drawers must leave for the diagram between them. */
    private static final double KEPT_FREE = 440;

    private final Region content;
    private final StackPane holder;
    private final Scale scale = new Scale(1, 1);
    private final Preferences preferences;
    private final String key;
    private final double share;
    private double fixedShare = Double.NaN;

    /** Until the user chooses a width, it takes this share of the window. */
    Drawer(Region content, Side side, double share, Preferences preferences) {
        this.content = content;
        this.share = share;
        this.preferences = preferences;
        key = side == Side.LEFT ? "left" : "right";
        Region grip = Controls.styled(new Region(), "grip", key);
        grip.setCursor(Cursor.H_RESIZE);
        setMinHeight(0);
        grip.setOnMouseDragged(event -> {
            if (!Double.isNaN(fixedShare)) {
                return;
            }
            preferences.put(
                    key, side == Side.LEFT ? event.getSceneX() : getScene().getWidth() - event.getSceneX());
            requestLayout();
        });
        grip.setOnMouseReleased(event -> preferences.save());
        holder = new StackPane(content);
        holder.setAlignment(Pos.TOP_LEFT);
        holder.setMinHeight(0);
        content.getTransforms().add(scale);
        HBox.setHgrow(holder, Priority.ALWAYS);
        getChildren().add(holder);
        getChildren().add(side == Side.LEFT ? 1 : 0, grip);
        sceneProperty().addListener((property, old, scene) -> {
            scene.widthProperty().addListener((width, was, now) -> requestLayout());
            // JavaFX can lose a request that is made during a layout pass, and the pane would then stand still.
            scene.addPostLayoutPulseListener(() -> {
                if (content.isNeedsLayout() && !holder.isNeedsLayout()) {
                    holder.requestLayout();
                }
            });
        });
    }

    /** Takes this share of the window whatever the user chose, or with NaN goes back to their choice. */
    void fixAt(double ofWindow) {
        fixedShare = ofWindow;
        requestLayout();
    }

    /** Enlarges the pane as a whole, since its columns are laid out for one size of type. */
    void magnify(double factor) {
        scale.setX(factor);
        scale.setY(factor);
        content.maxWidthProperty().bind(holder.widthProperty().divide(factor));
        content.maxHeightProperty().bind(holder.heightProperty().divide(factor));
        requestLayout();
    }

    @Override
    protected double computePrefWidth(double height) {
        double window = getScene().getWidth();
        return Math.max(
                scale.getX() * content.minWidth(-1) + 4,
                Math.min(
                        (window - KEPT_FREE) / 2,
                        Double.isNaN(fixedShare) ? preferences.number(key, share * window) : fixedShare * window));
    }
}
