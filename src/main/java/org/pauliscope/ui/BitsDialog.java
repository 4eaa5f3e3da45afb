package org.pauliscope.ui;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.pauliscope.estimation.Variance;
import org.pauliscope.state.BasisState;
import org.pauliscope.state.StateChoice;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Study;

/** Asks for a computational basis state. */
final class BitsDialog {
    private BitsDialog() {}

    static Optional<StateChoice> ask(Study study, Scoring scoring, Window owner) {
        int qubits = study.hamiltonian().qubits();
        Variance variance = scoring.variance();
        String initial = variance != null && variance.table().state() instanceof BasisState basis
                ? basis.bits()
                : "0".repeat(qubits);
        TextField bits = Controls.styled(Controls.identified(new TextField(initial), "bits"), "mono");
        bits.setAccessibleText("Bit string");
        Label fault = Controls.label(" ", "danger");
        VBox content = new VBox(
                8,
                Controls.paragraph(
                        "One digit for each letter of a term, in the same order. 0 means Z = +1, and 1 means Z = −1."),
                bits,
                fault);
        content.setPrefWidth(420);
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Choose a state", content, "Cancel");
        Button use = Dialogs.button(dialog, "use-bits", "Use this state", true, () -> dialog.setResult(ButtonType.OK));
        Controls.follow(
                () -> {
                    String text = bits.getText().strip();
                    fault.setText(
                            !text.matches("[01]*")
                                    ? "Use only 0 and 1."
                                    : text.length() != qubits
                                            ? "That is " + text.length() + " of " + qubits + " digits."
                                            : " ");
                    use.setDisable(!fault.getText().isBlank());
                },
                bits.textProperty());

        return dialog.showAndWait().filter(ButtonType.OK::equals).map(ok -> StateChoice.parse(bits.getText()));
    }
}
