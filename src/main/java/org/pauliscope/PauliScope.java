package org.pauliscope;

import org.pauliscope.cli.Commands;
import org.pauliscope.ui.App;

/** The entry point: a command, or else the window. */
public final class PauliScope {
    private PauliScope() {}

    public static void main(String[] args) {
        // Figures are painted by Java2D off screen; only JavaFX talks to the display.
        System.setProperty("java.awt.headless", "true");
        System.exit(Commands.run(args, App::open));
    }
}
