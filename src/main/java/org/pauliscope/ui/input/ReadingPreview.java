package org.pauliscope.ui.input;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Tables;
import org.pauliscope.ui.model.WindowRemedies;

/** What was understood of some input: format, qubit order, counts and the first terms, or else the fault. */
final class ReadingPreview extends VBox {
    private static final int TERMS_SHOWN = 200;

    private record Row(String label, double coefficient) {}

    private final Label summary = Controls.notice("preview-summary");
    private final Label notes = Controls.notice("preview-notes", "note");
    private final Label fault = Controls.notice("preview-fault", "problem");
    private final TableView<Row> table = Tables.table("preview-terms", "The first terms", "");
    private final TableColumn<Row, Row> labels =
            Tables.labels("Term", "The first terms, as they were understood.", Row::label);

    ReadingPreview() {
        super(8);
        setPrefWidth(330);
        setMinWidth(300);
        table.getStyleClass().remove("edge-to-edge");
        table.getColumns()
                .addAll(List.of(
                        labels,
                        Tables.numbers(
                                "Coefficient",
                                "Rounded here; every digit is kept.",
                                Row::coefficient,
                                Numbers::brief)));

        VBox.setVgrow(table, Priority.ALWAYS);
        getChildren().addAll(summary, fault, notes, table);
        showText("", false);
    }

    void show(Reading reading) {
        Hamiltonian hamiltonian = reading.hamiltonian();
        QubitNames names = QubitNames.of(reading);
        showText(
                reading.format() + "\n" + Numbers.count(hamiltonian.qubits(), "qubit") + ", "
                        + Numbers.count(hamiltonian.terms().size(), "term") + ", constant "
                        + Numbers.brief(hamiltonian.constant()) + "\nQubit order: "
                        + reading.order().description() + (reading.orderGuessed() ? " (a guess)" : ""),
                false);
        notes.setText(String.join("\n", WindowRemedies.texts(reading.notes())));

        labels.setMinWidth(Tables.labelWidth(names.labelLength()));
        for (Term term : hamiltonian
                .terms()
                .subList(0, Math.min(TERMS_SHOWN, hamiltonian.terms().size()))) {
            table.getItems().add(new Row(names.label(term.string()), term.coefficient()));
        }
        table.setVisible(true);
    }

    void showText(String text, boolean isFault) {
        fault.setText(isFault ? text : "");
        summary.setText(isFault ? "" : text);
        notes.setText("");
        table.getItems().clear();
        table.setVisible(false);
    }
}
