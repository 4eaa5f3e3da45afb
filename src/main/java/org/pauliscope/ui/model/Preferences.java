package org.pauliscope.ui.model;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Properties;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.task.InputException;

/** What is kept from one start to the next: theme, window and recent files. */
public final class Preferences {
    private static final int RECENT_FILES = 10;

    public final BooleanProperty dark = new SimpleBooleanProperty();
    public final ObservableList<Path> recent = FXCollections.observableArrayList();

    private final Path home;
    private final Properties values;

    /** What this window has changed. Only that is written, so that it does not undo another window's choices. */
    private final Properties changes = new Properties();

    public Preferences(Path home) {
        this.home = home;
        values = read();
        dark.set(number("dark", 0) == 1);
        for (int i = 0; i < RECENT_FILES && values.containsKey("recent." + i); i++) {
            try {
                recent.add(Path.of(values.getProperty("recent." + i)));
            } catch (InvalidPathException e) {
                values.remove("recent." + i);
            }
        }
        dark.addListener((property, old, now) -> {
            put("dark", now ? 1 : 0);
            save();
        });
        recent.addListener((InvalidationListener) unused -> {
            for (int i = 0; i < recent.size(); i++) {
                changes.setProperty("recent." + i, recent.get(i).toString());
            }
        });
    }

    private Properties read() {
        Properties stored = new Properties();
        try (Reader reader = Files.newBufferedReader(file())) {
            stored.load(reader);
        } catch (IOException | IllegalArgumentException e) {
            // A first start, or a damaged file: the defaults serve.
            stored.clear();
        }
        return stored;
    }

    /** The system property {@code pauliscope.home}, or else the platform's place for settings. */
    public static Path defaultHome() {
        String chosen = System.getProperty("pauliscope.home");
        if (chosen != null) {
            return Path.of(chosen);
        }
        String system = System.getProperty("os.name", "");
        String user = System.getProperty("user.home");
        if (system.startsWith("Mac")) {
            return Path.of(user, "Library", "Application Support", "PauliScope");
        }
        String base = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
        return (base == null || base.isEmpty() ? Path.of(user, ".config") : Path.of(base)).resolve("pauliscope");
    }

    Path home() {
        return home;
    }

    private Path file() {
        return home.resolve("settings.properties");
    }

    public double number(String key, double otherwise) {
        try {
            double value = Double.parseDouble(values.getProperty(key, ""));
            return Double.isFinite(value) ? value : otherwise;
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    public void put(String key, double value) {
        values.setProperty(key, Double.toString(value));
        changes.setProperty(key, Double.toString(value));
    }

    void remember(Path opened) {
        Path absolute = opened.toAbsolutePath().normalize();
        recent.remove(absolute);
        recent.add(0, absolute);
        recent.remove(Math.min(RECENT_FILES, recent.size()), recent.size());
        save();
    }

    /** Returns whether it worked. Settings are a convenience, so a failure is not worth interrupting anyone for. */
    public boolean save() {
        Properties merged = read();
        merged.putAll(changes);
        try {
            StringWriter text = new StringWriter();
            merged.store(text, "PauliScope");
            Files.createDirectories(home);
            AtomicFiles.write(file(), text.toString());
            changes.clear();
            return true;
        } catch (IOException | InputException e) {
            return false;
        }
    }
}
