package org.pauliscope.ui.model;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.task.Failures;

/** What the window has to tell the user. */
public final class Notices {
    public record Choice(String label, Runnable action) {}

    public record Notice(String text, boolean error, List<Choice> choices) {}

    /** Stays above the diagram until it is dismissed. */
    public final ObjectProperty<@Nullable Notice> banner = new SimpleObjectProperty<>();

    /** A passing word in the status bar, such as where a file went. */
    public final StringProperty status = new SimpleStringProperty("");

    public void fail(Throwable failure) {
        banner.set(new Notice(Failures.describe(failure), true, List.of()));
    }

    public void warn(String text, Choice... choices) {
        banner.set(new Notice(text, false, List.of(choices)));
    }
}
