package org.pauliscope.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Raster;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Sketch;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Samples;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.common.Threads;

/** Starts JavaFX. Apart from {@link App}, so that the commands never load it. */
public final class Launcher {
    /** Held, since a logger that is collected forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Opens the window, on this file if there is one, and returns when it is closed. */
    public static void open(Optional<Path> file) {
        Threads.named("warm-up").newThread(Launcher::warmUp).start();
        // JavaFX warns when it is loaded from the class path, which is how one jar has to load it.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        System.setProperty("prism.lcdtext", "false");
        try {
            Application.launch(App.class, file.stream().map(Path::toString).toArray(String[]::new));
        } catch (UnsupportedOperationException e) {
            throw new InputException(
                    "Cannot open a window: " + e.getMessage() + ". The commands work without one; see --help.", e);
        }
    }

    /** Loads the reader, Java2D and its fonts on the second core while the toolkit starts on the first. */
    private static void warmUp() {
        Samples.all().get(0).read(ReadOptions.DEFAULT);
        Sketch sketch = new Sketch();
        sketch.box(0, 0, 9, 9, 3, Palette.LIGHT.grid());
        sketch.text(0, 5, "0", 12, Anchor.START, Palette.LIGHT.ink());
        sketch.bold(0, 5, "X", 12, Anchor.START, Palette.LIGHT.ink());
        Raster.paint(sketch.finish(10, 10, Palette.LIGHT.paper()), 1);
    }
}
