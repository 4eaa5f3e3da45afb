package org.pauliscope.cli;

import java.util.Locale;
import org.pauliscope.task.Progress;

/** One self-erasing line on standard error, shown only on a terminal. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final long INTERVAL_NANOS = 200_000_000;
    private static final int WIDTH = 60;

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    private final boolean visible = System.console() != null;

    private long lastShown = System.nanoTime();
    private boolean written;

    @Override
    public void report(String activity, double fraction) {
        if (visible) {
            show(activity, fraction);
        }
    }

    private synchronized void show(String activity, double fraction) {
        if (System.nanoTime() - lastShown > INTERVAL_NANOS) {
            lastShown = System.nanoTime();
            written = true;
            String text = activity + (fraction < 0 ? "..." : String.format(Locale.ROOT, " %.0f %%", 100 * fraction));
            System.err.print("\r" + text + " ".repeat(Math.max(0, WIDTH - text.length())));
        }
    }

    @Override
    public synchronized void close() {
        if (written) {
            written = false;
            System.err.print("\r" + " ".repeat(WIDTH) + "\r");
        }
    }
}
