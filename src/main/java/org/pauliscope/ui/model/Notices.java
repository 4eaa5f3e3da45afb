package org.pauliscope.ui.model;

import java.util.List;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** What the window has to tell the user. */
public final class Notices {
    public record Choice(String label, Runnable action) {}

    public record Notice(String text, boolean error, List<Choice> choices) {}

    /** Stays above the diagram until it is dismissed. */
    public final ObjectProperty<@Nullable Notice> banner = new SimpleObjectProperty<>();

    /** A passing word in the status bar, such as where a file went. */
    public final StringProperty status = new SimpleStringProperty("");

    /** Takes the banner that is showing away when this changes. */
    public void dismissWhen(Observable cause) {
        Notice shown = banner.get();
        cause.addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable unused) {
                cause.removeListener(this);
                if (Objects.equals(banner.get(), shown)) {
                    banner.set(null);
                }
            }
        });
    }

    public void fail(Throwable failure) {
        banner.set(new Notice(WindowRemedies.text(failure), true, List.of()));
    }

    public void warn(String text, Choice... choices) {
        banner.set(new Notice(text, false, List.of(choices)));
    }
}
