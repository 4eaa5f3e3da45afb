package org.pauliscope.ui;

import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.pauliscope.ui.common.Threads;
import org.pauliscope.ui.model.Notices;
import org.pauliscope.ui.model.Preferences;
import org.pauliscope.ui.model.Workbench;

/** The JavaFX application. */
public final class App extends Application {
    @Override
    public void init() {
        Theme.loadFonts();
    }

    @Override
    public void start(Stage stage) {
        Workbench workbench = new Workbench(
                Executors.newCachedThreadPool(Threads.named("worker")),
                Platform::runLater,
                new Preferences(Preferences.defaultHome()),
                new DialogPrompts(stage));
        Notices notices = workbench.notices;
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            Logger.getLogger("org.pauliscope").log(Level.SEVERE, "Unexpected failure in " + thread.getName(), failure);
            Platform.runLater(() -> notices.fail(failure));
        });
        new MainWindow(stage, workbench).show();
        workbench.opening.offerRecovery();
        getParameters().getRaw().stream().map(Path::of).forEach(workbench.opening::file);
    }
}
