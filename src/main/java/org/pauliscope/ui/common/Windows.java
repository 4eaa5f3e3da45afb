package org.pauliscope.ui.common;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Places windows. Under GTK a window manager can undo the size and place that a window is first given. */
public final class Windows {
    private static final int CHECKS = 8;
    private static final double SLACK = 8;

    private Windows() {}

    /** Gives the stage these bounds, and for a moment puts them back if they are lost. Then runs {@code settled}. */
    public static void place(Stage stage, Rectangle2D bounds, Runnable settled) {
        apply(stage, bounds);
        Timeline checks = new Timeline(new KeyFrame(Duration.millis(90), event -> {
            double drift = Math.abs(stage.getX() - bounds.getMinX())
                    + Math.abs(stage.getY() - bounds.getMinY())
                    + Math.abs(stage.getWidth() - bounds.getWidth())
                    + Math.abs(stage.getHeight() - bounds.getHeight());
            if (drift > SLACK && !stage.isMaximized() && !stage.isFullScreen()) {
                apply(stage, bounds);
            }
        }));
        checks.setCycleCount(CHECKS);
        checks.setOnFinished(event -> settled.run());
        checks.play();
    }

    private static void apply(Stage stage, Rectangle2D bounds) {
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
    }
}
