package org.pauliscope.ui.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.pauliscope.figure.Numbers;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;

/** Lets the user search a file's Hamiltonians by name, and pick one. */
public final class EntryPicker {
    private EntryPicker() {}

    public static Optional<String> ask(Window owner, String fileName, List<String> keys) {
        TextField search = Controls.identified(new TextField(), "entry-search");
        search.setPromptText("Search: any words, in any order");
        search.setAccessibleText("Search the file's Hamiltonians");
        ListView<String> list = Controls.styled(Controls.identified(new ListView<>(), "entries"), "dense");
        list.setAccessibleText("Hamiltonians in the file");
        list.setPlaceholder(Controls.label("No name has all of those words.", "hint"));
        list.setPrefSize(640, keys.size() > 5 ? 340 : 170);
        VBox.setVgrow(list, Priority.ALWAYS);
        Label count = Controls.label("", "text-muted");
        Dialog<ButtonType> dialog =
                Dialogs.of(owner, "Choose a Hamiltonian from " + fileName, new VBox(8, search, list, count), "Cancel");
        Button open = Dialogs.button(dialog, "open-entry", "Open", true, () -> dialog.setResult(ButtonType.OK));
        open.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        Controls.follow(
                () -> {
                    String[] words = search.getText().toLowerCase(Locale.ROOT).split("\\s+", -1);
                    list.getItems()
                            .setAll(keys.stream()
                                    .filter(key ->
                                            Arrays.stream(words).allMatch(key.toLowerCase(Locale.ROOT)::contains))
                                    .toList());
                    list.getSelectionModel().selectFirst();
                    count.setText(list.getItems().size() + " of " + Numbers.count(keys.size(), "Hamiltonian"));
                },
                search.textProperty());
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DOWN) {
                list.requestFocus();
            }
        });
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                open.fire();
            }
        });

        return dialog.showAndWait()
                .filter(ButtonType.OK::equals)
                .map(ok -> list.getSelectionModel().getSelectedItem());
    }
}
