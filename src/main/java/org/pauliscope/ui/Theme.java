package org.pauliscope.ui;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import org.pauliscope.figure.Typeface;
import org.pauliscope.ui.common.Controls;

/** Light and dark. Dialogs and pop-ups take their owner's style sheets, so dressing the main scene dresses all. */
final class Theme {
    private Theme() {}

    static void loadFonts() {
        for (Typeface face : Typeface.values()) {
            try (InputStream file = face.open()) {
                Font.loadFont(file, 13);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    static void style(Scene scene, ObservableBooleanValue dark) {
        Controls.follow(
                () -> {
                    String shade = dark.get() ? "dark" : "light";
                    // The binary form of the sheet loads several times faster.
                    Application.setUserAgentStylesheet("/atlantafx/base/theme/primer-" + shade + ".bss");
                    scene.getStylesheets().setAll(List.of(sheet("app"), sheet(shade)));
                },
                dark);
    }

    static String sheet(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/org/pauliscope/styles/" + name + ".css"))
                .toExternalForm();
    }
}
