package org.pauliscope.ui.diagram;

import java.util.Locale;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.model.Reshaper;

/** Asks for a basis to add to the diagram, and its share of the shots. */
final class BasisDialog {
    private static final double USUAL_SHARE = 0.1;

    private BasisDialog() {}

    /** {@code suggestion} may hold I, or be absent. */
    public static void show(Reshaper reshaper, int qubits, @Nullable PauliString suggestion, Window owner) {
        TextField letters = Controls.styled(
                Controls.identified(
                        new TextField(
                                suggestion == null ? "" : suggestion.completed().toString()),
                        "new-basis"),
                "mono");
        letters.setAccessibleText("Basis");
        NumberField share = NumberField.real("new-share", "Share", USUAL_SHARE, 1e-6, 0.9999);
        Label hint = Controls.paragraph("", "text-muted", "text-small");
        GridPane form = Dialogs.form();
        Dialogs.addField(form, "Basis", letters);
        Dialogs.addField(form, "", hint);
        Dialogs.addField(
                form,
                "Share",
                Controls.row(share, Controls.label("of the shots; the other paths keep their ratio", "text-muted")));
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Add a basis", form, "Cancel");
        Supplier<String> typed = () -> letters.getText().replace(" ", "").toUpperCase(Locale.ROOT);
        Button add = Dialogs.button(dialog, "add-basis", "Add", true, () -> {
            dialog.close();
            reshaper.addBasis(PauliString.parse(typed.get()), share.value.get());
        });
        share.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER
                    && !share.getPseudoClassStates().contains(PseudoClass.getPseudoClass("danger"))) {
                add.fire();
            }
        });
        Controls.follow(
                () -> {
                    boolean spelt = typed.get().matches("[XYZ]*");
                    hint.setText(
                            spelt
                                    ? typed.get().length() + " of " + qubits + " letters, each X, Y or Z."
                                    : "Use only X, Y and Z.");
                    add.setDisable(!spelt || typed.get().length() != qubits);
                },
                letters.textProperty());
        dialog.show();
    }
}
