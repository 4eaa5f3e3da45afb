package org.pauliscope.ui;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.NumberField;

/** Asks for a molecule's active space, spin order and integral symmetry. */
final class IntegralsDialog {
    private static final int MOST_ORBITALS = 2048;

    private IntegralsDialog() {}

    static Optional<IntegralOptions> ask(
            Window owner, Label introduction, IntegralOptions initial, int suggestedOrbitals) {
        NumberField frozen =
                NumberField.whole("frozen-orbitals", "Frozen orbitals", initial.frozen(), 0, MOST_ORBITALS);
        NumberField kept = NumberField.whole(
                "kept-orbitals",
                "Active orbitals",
                initial.orbitals() == IntegralOptions.ALL ? suggestedOrbitals : initial.orbitals(),
                1,
                MOST_ORBITALS);
        CheckBox limited = Controls.identified(new CheckBox("Only the next"), "limit-orbitals");
        limited.setSelected(initial.orbitals() != IntegralOptions.ALL);
        kept.disableProperty().bind(limited.selectedProperty().not());
        ChoiceBox<Boolean> interleaved = Controls.choice(
                "spin-order",
                "Spin order",
                List.of(false, true),
                alternate ->
                        alternate ? "Interleaved, as in OpenFermion and PennyLane" : "All spin up first, as in Qiskit");
        interleaved.setValue(initial.interleaved());
        ChoiceBox<Integer> symmetry = Controls.choice(
                "integral-symmetry",
                "Symmetry",
                List.of(IntegralOptions.DETECT, 8, 4),
                fold -> fold == 8
                        ? "Eightfold: real orbitals"
                        : fold == 4 ? "Fourfold: complex orbitals" : "Tell from the file");
        symmetry.setValue(initial.symmetry());
        List.of(interleaved, symmetry).forEach(box -> box.setMaxWidth(Double.MAX_VALUE));

        GridPane form = Dialogs.form();
        Dialogs.addField(
                form, "Freeze", Controls.row(frozen, Controls.label("lowest orbitals, doubly occupied", "text-muted")));
        Dialogs.addField(
                form, "Keep", Controls.row(limited, kept, Controls.label("orbitals, two qubits each", "text-muted")));
        Dialogs.addField(form, "Spins", interleaved);
        Dialogs.addField(form, "Symmetry", symmetry);
        VBox content = new VBox(12, introduction, form);
        content.setPrefWidth(480);
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Orbitals and spins", content, "Cancel");
        Dialogs.button(dialog, "use-integrals", "Apply", true, () -> dialog.setResult(ButtonType.OK));
        return dialog.showAndWait()
                .filter(ButtonType.OK::equals)
                .map(ok -> new IntegralOptions(
                        symmetry.getValue(),
                        interleaved.getValue(),
                        frozen.intValue(),
                        limited.isSelected() ? kept.intValue() : IntegralOptions.ALL));
    }
}
