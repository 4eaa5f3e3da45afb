package org.pauliscope.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.text.QubitOrderAdvice;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.common.Card;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.PauliText;

/** Asks where qubit 0 is, by showing what each answer makes of a term. */
final class QubitOrderDialog {
    private QubitOrderDialog() {}

    static Optional<QubitOrder> ask(Window owner, Reading reading) {
        PauliString example = QubitOrderAdvice.example(reading)
                .orElseGet(() -> PauliString.of(reading.hamiltonian().qubits(), k -> k == 0 ? 3 : 0));
        PauliText label = Controls.styled(new PauliText(), "large");
        label.setLabel(new QubitNames(example.length(), QubitOrder.LEFT).label(example));
        VBox content = new VBox(
                10,
                Controls.paragraph(
                        (reading.isOrderInDoubt() ? "The input does not say which end of a label is qubit 0. " : "")
                                + "Circuits in the wrong order give a wrong energy. Which qubits does this term act on?"),
                label);
        content.setPrefWidth(460);
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Where is qubit 0?", content, "Cancel");
        AtomicReference<@Nullable QubitOrder> answer = new AtomicReference<>();
        for (QubitOrder order : List.of(QubitOrder.LEFT, QubitOrder.RIGHT)) {
            String who = order == QubitOrder.LEFT
                    ? "Qubit 0 is leftmost, as in Cirq, PennyLane and most papers."
                    : "Qubit 0 is rightmost, as in Qiskit.";
            boolean current = !reading.isOrderInDoubt() && reading.order() == order;
            Card card = new Card(
                    "order-" + order.name().toLowerCase(Locale.ROOT),
                    QubitOrderAdvice.onQubits(example, order) + (current ? " (as now)" : ""),
                    who,
                    460,
                    58,
                    () -> {
                        answer.set(order);
                        dialog.close();
                    });
            // The first card takes the focus, and so looks chosen.
            content.getChildren().add(current ? 2 : content.getChildren().size(), card);
        }
        dialog.showAndWait();
        return Optional.ofNullable(answer.get());
    }
}
