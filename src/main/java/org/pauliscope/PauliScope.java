package org.pauliscope;

import java.nio.file.Path;
import java.util.Optional;
import org.pauliscope.cli.Commands;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.Launcher;

/** The entry point: a command, or else the window. */
public final class PauliScope {
    private PauliScope() {}

    public static void main(String[] args) {
        // No option is a date or a database type, and looking those up takes a noticeable moment.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // Figures are painted by Java2D off screen; only JavaFX talks to the display.
        System.setProperty("java.awt.headless", "true");

        System.setProperty("picocli.disable.closures", "true");
        // With nothing to parse, start-up is spared the parser.
        System.exit(args.length == 0 ? openWindow() : Commands.run(args, PauliScope::open));
    }

    private static int openWindow() {
        try {
            open(Optional.empty());
            return 0;
        } catch (InputException e) {
            System.err.println("pauliscope: " + e.getMessage());
            return 1;
        }
    }

    private static void open(Optional<Path> file) {
        if (PauliScope.class.getResource("ui/Launcher.class") == null) {
            throw new InputException(
                    "This jar has the engine and the commands, but no window. Use pauliscope.jar for that, or see --help.");
        }
        Launcher.open(file);
    }
}
