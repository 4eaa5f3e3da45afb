package org.pauliscope.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.common.Threads;
import org.pauliscope.ui.model.Preferences;
import org.pauliscope.ui.model.Workbench;

/** Starts the window. */
public final class App extends Application {
    /** Held, since a logger that is collected forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    /** Opens the window, on this file if there is one, and returns when it is closed. */
    public static void open(Optional<Path> file) {
        // JavaFX warns when it is loaded from the class path, which is how one jar has to load it.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        System.setProperty("prism.lcdtext", "false");
        try {
            launch(App.class, file.stream().map(Path::toString).toArray(String[]::new));
        } catch (UnsupportedOperationException e) {
            throw new InputException(
                    "Cannot open a window: " + e.getMessage() + ". The commands work without one; see --help.", e);
        }
    }

    @Override
    public void init() {
        Theme.loadFonts();
    }

    @Override
    public void start(Stage stage) {
        Workbench bench = new Workbench(
                Executors.newCachedThreadPool(Threads.named("worker")),
                Platform::runLater,
                new Preferences(Preferences.defaultHome()),
                new DialogPrompts(stage));
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            Logger.getLogger("org.pauliscope").log(Level.SEVERE, "Unexpected failure in " + thread.getName(), failure);
            Platform.runLater(() -> bench.notices.fail(failure));
        });
        new MainWindow(stage, bench).show();
        bench.opening.offerRecovery();
        getParameters().getRaw().forEach(file -> bench.opening.file(Path.of(file)));
    }
}
