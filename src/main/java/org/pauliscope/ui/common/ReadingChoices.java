package org.pauliscope.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.task.Note;

/** A row of buttons for each doubt about an input, with the reading that is in use pressed. A row stays once it is settled. */
@API(status = INTERNAL)
public final class ReadingChoices extends VBox {
    private final Consumer<Interpretation> choose;
    private final Map<Set<Interpretation>, ToggleGroup> rows = new HashMap<>();

    public ReadingChoices(Consumer<Interpretation> choose) {
        super(6);
        this.choose = choose;
        clear();
    }

    /** For another input. */
    public void clear() {
        rows.clear();
        getChildren().clear();
        Controls.setShown(this, false);
    }

    /** Offers what these warnings or this refusal offer. {@code formats} are the user's choices so far, the latest last. */
    public void show(List<Note> notes, List<String> formats) {
        for (Note note : notes) {
            List<Interpretation> readings = Interpretation.offeredBy(note);
            if (!readings.isEmpty()) {
                press(row(readings), note.kind() == Note.Kind.REFUSAL ? null : readings.get(0));
            }
        }
        for (Interpretation chosen : formats.stream().map(Interpretation::byId).toList()) {
            if (rows.keySet().stream().noneMatch(readings -> readings.contains(chosen))
                    && chosen.subject != Interpretation.Subject.TERMS) {
                row(Arrays.stream(Interpretation.values())
                        .filter(other -> other.subject == chosen.subject)
                        .toList());
            }
            rows.forEach((readings, buttons) -> {
                if (readings.contains(chosen)) {
                    press(buttons, chosen);
                }
            });
        }
    }

    private static void press(ToggleGroup buttons, @Nullable Interpretation reading) {
        buttons.getToggles().forEach(button -> button.setSelected(button.getUserData() == reading));
    }

    private ToggleGroup row(List<Interpretation> readings) {
        return rows.computeIfAbsent(Set.copyOf(readings), unused -> {
            ToggleGroup buttons = new ToggleGroup();
            FlowPane row = new FlowPane(6, 4, Controls.label(readings.get(0).subject.title, "text-muted"));
            for (Interpretation reading : readings) {
                ToggleButton button = Controls.styled(
                        Controls.identified(new ToggleButton(reading.title), "read-as-" + reading.id()), "small");
                button.setUserData(reading);
                button.setToggleGroup(buttons);
                button.setOnAction(event -> {
                    button.setSelected(true);
                    choose.accept(reading);
                });
                row.getChildren().add(button);
            }
            getChildren().add(row);
            Controls.setShown(this, true);
            return buttons;
        });
    }
}
