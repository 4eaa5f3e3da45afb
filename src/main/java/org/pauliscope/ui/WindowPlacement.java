package org.pauliscope.ui;

import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.pauliscope.ui.common.Windows;
import org.pauliscope.ui.model.Preferences;

/** Puts the window where it was last time, if that is still on a screen, and back there after presenting. */
final class WindowPlacement {
    private static final double LEAST_WIDTH = 1120;
    private static final double LEAST_HEIGHT = 640;

    private WindowPlacement() {}

    static void show(Stage stage, Preferences preferences) {
        Rectangle2D bounds = remembered(preferences);
        // A minimum is the one size that no window manager undoes, even for a frame.
        stage.setMinWidth(bounds.getWidth());
        stage.setMinHeight(bounds.getHeight());
        Windows.place(stage, bounds, () -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, bounds.getWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, bounds.getHeight()));
            maximiseIfWanted(stage, preferences);
        });
        stage.show();
    }

    static void setFullScreen(Stage stage, Preferences preferences, boolean full) {
        if (full) {
            remember(stage, preferences);
            stage.setMaximized(false);
            stage.setFullScreen(true);
        } else {
            stage.setFullScreen(false);
            Windows.place(stage, remembered(preferences), () -> maximiseIfWanted(stage, preferences));
        }
    }

    private static void maximiseIfWanted(Stage stage, Preferences preferences) {
        if (preferences.number("maximised", 0) == 1 && !stage.isFullScreen()) {
            stage.setMaximized(true);
        }
    }

    private static Rectangle2D remembered(Preferences preferences) {
        double x = preferences.number("x", Double.NaN);
        double y = preferences.number("y", Double.NaN);
        Screen holding = Double.isNaN(x + y)
                ? null
                : Screen.getScreensForRectangle(x + 100, y + 20, 1, 1).stream()
                        .findFirst()
                        .orElse(null);
        Rectangle2D screen = (holding == null ? Screen.getPrimary() : holding).getVisualBounds();
        double width = Math.min(
                screen.getWidth(),
                Math.max(LEAST_WIDTH, preferences.number("width", Math.max(1400, 0.75 * screen.getWidth()))));
        double height = Math.min(
                screen.getHeight(),
                Math.max(LEAST_HEIGHT, preferences.number("height", Math.max(860, 0.8 * screen.getHeight()))));
        return holding != null
                ? new Rectangle2D(x, y, width, height)
                : new Rectangle2D(
                        screen.getMinX() + (screen.getWidth() - width) / 2,
                        screen.getMinY() + (screen.getHeight() - height) / 2,
                        width,
                        height);
    }

    static void remember(Stage stage, Preferences preferences) {
        if (stage.isFullScreen()) {
            return;
        }
        preferences.put("maximised", stage.isMaximized() ? 1 : 0);
        if (!stage.isMaximized()) {
            preferences.put("x", stage.getX());
            preferences.put("y", stage.getY());
            preferences.put("width", stage.getWidth());
            preferences.put("height", stage.getHeight());
        }
    }
}
