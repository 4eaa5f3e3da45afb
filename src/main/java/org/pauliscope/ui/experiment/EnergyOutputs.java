package org.pauliscope.ui.experiment;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pauliscope.bench.Experiment;
import org.pauliscope.measured.EnergyText;
import org.pauliscope.task.Note;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.MenuItems;
import org.pauliscope.ui.model.Exports;

/** Copies and exports the experiment's result. */
final class EnergyOutputs extends HBox {
    private final CountsEntry entry;

    EnergyOutputs(CountsEntry entry, Exports exports) {
        super(6);
        this.entry = entry;
        Button copy = Controls.button(
                "copy-estimate",
                "Copy",
                Feather.COPY,
                () -> text().ifPresent(text -> {
                    ClipboardContent content = new ClipboardContent();
                    content.putString(text.summary()
                            + text.warnings().stream()
                                    .map(warning -> "Note            " + warning + "\n")
                                    .collect(Collectors.joining()));
                    Clipboard.getSystemClipboard().setContent(content);
                }));
        MenuButton export =
                Controls.identified(new MenuButton("Export", new FontIcon(Feather.DOWNLOAD)), "export-estimate");
        export.getItems()
                .addAll(
                        item(
                                "json",
                                "The result as JSON…",
                                () -> text().ifPresent(text -> write(exports, "-energy", "json", text.json() + "\n"))),
                        item(
                                "csv",
                                "The result as CSV…",
                                () -> text().ifPresent(text -> write(exports, "-energy", "csv", text.csv()))),
                        item(
                                "counts",
                                "The counts…",
                                () -> Optional.ofNullable(entry.results())
                                        .ifPresent(results -> write(exports, "-counts", "json", results.text()))));
        getChildren().addAll(copy, export);
    }

    private static MenuItem item(String id, String title, Runnable action) {
        MenuItem item = MenuItems.item(title, "", action);
        item.setId("export-estimate-" + id);
        return item;
    }

    private static void write(Exports exports, String suffix, String extension, String content) {
        exports.ask(
                "Export the experiment's result",
                suffix,
                extension,
                progress -> content.getBytes(StandardCharsets.UTF_8));
    }

    private Optional<EnergyText> text() {
        Experiment.Results results = entry.results();
        return Optional.ofNullable(entry.outcome.get())
                .map(CountsEntry.Outcome::energy)
                .map(energy -> energy.text(
                        "Counts " + Objects.requireNonNull(results).origin() + ".",
                        energy.notes().stream().map(Note::facts).toList()));
    }
}
