package org.pauliscope.ui;

import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.pauliscope.ui.model.Preferences;

/** Puts the window where it was last time, if that is still on a screen. */
final class WindowPlacement {
    private static final double LEAST_WIDTH = 1120;
    private static final double LEAST_HEIGHT = 640;

    private WindowPlacement() {}

    static void show(Stage stage, Preferences preferences) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();

        double width = Math.max(LEAST_WIDTH, preferences.number("width", Math.max(1400, 0.75 * screen.getWidth())));
        double height = Math.max(LEAST_HEIGHT, preferences.number("height", Math.max(860, 0.8 * screen.getHeight())));
        stage.setWidth(Math.min(width, screen.getWidth()));
        stage.setHeight(Math.min(height, screen.getHeight()));
        double x = preferences.number("x", Double.NaN);
        double y = preferences.number("y", Double.NaN);
        boolean onScreen = !Double.isNaN(x + y)
                && !Screen.getScreensForRectangle(x + 100, y + 20, 1, 1).isEmpty();
        stage.setX(onScreen ? x : screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(onScreen ? y : screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);

        // Under GTK some window managers undo a size that is set before showing, but none undoes a minimum.
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        stage.show();
        PauseTransition settled = new PauseTransition(Duration.seconds(1));
        settled.setOnFinished(event -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        });
        settled.play();
        if (preferences.number("maximised", 0) == 1) {
            stage.setMaximized(true);
        }
    }

    static void remember(Stage stage, Preferences preferences) {
        preferences.put("maximised", stage.isMaximized() ? 1 : 0);
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            preferences.put("x", stage.getX());
            preferences.put("y", stage.getY());
            preferences.put("width", stage.getWidth());
            preferences.put("height", stage.getHeight());
        }
    }
}
