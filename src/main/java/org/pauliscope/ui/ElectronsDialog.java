package org.pauliscope.ui;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.plausibility.Electrons;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.WindowRemedies;

/** Asks for the number of electrons that the ground state and the guess of Pauli strings keep to. */
final class ElectronsDialog {
    private ElectronsDialog() {}

    static void show(Window owner, Reading reading, Lane lane, Consumer<Reading> then) {
        ElectronSector now = reading.hamiltonian().sector();
        int modes = ActiveLetters.of(reading.hamiltonian()).count();
        int stated = reading.statedElectrons().count();
        NumberField count = NumberField.whole(
                "electrons",
                "Electrons",
                now != null ? now.up() : stated >= 0 && stated <= modes ? stated : modes / 2,
                0,
                modes);
        ChoiceBox<Encoding> encoding =
                Controls.choice("electrons-encoding", "Encoding", List.of(Encoding.values()), Encoding::title);
        encoding.setValue(now != null ? now.encoding() : Electrons.usual(reading));
        Label fault = Controls.identified(Controls.paragraph("", "problem"), "electrons-problem");
        fault.visibleProperty().bind(fault.textProperty().isNotEmpty());
        fault.setMinHeight(50);
        GridPane form = Dialogs.form();
        Dialogs.addField(form, "Electrons", Controls.row(count, Controls.label("from 0 to " + modes, "text-muted")));
        Dialogs.addField(form, "Encoding", encoding);
        VBox content = new VBox(
                12,
                Controls.paragraph(
                        "Pauli strings do not fix a number of electrons, so their lowest state may be an ion's. "
                                + (now == null
                                        ? "Now any number is allowed."
                                        : "Now the ground state and the guess keep to " + now.up() + "."),
                        "text-muted"),
                form,
                fault);
        content.setPrefWidth(420);

        Dialog<ButtonType> dialog = Dialogs.of(owner, "Electrons", content, "Cancel");
        Consumer<Reading> finish = chosen -> {
            dialog.close();
            then.accept(chosen);
        };
        Dialogs.button(dialog, "use-electrons", "Apply", true, () -> {
            int electrons = count.intValue();
            Encoding chosen = encoding.getValue();
            lane.run(
                    "Counting electrons",
                    job -> Electrons.fixed(reading, electrons, chosen),
                    finish,
                    failure -> fault.setText(WindowRemedies.text(failure)));
        });
        Dialogs.button(dialog, "any-electrons", "Any number", false, () -> finish.accept(reading.inSector(null)))
                .setDisable(now == null);
        // The reading must still be the open one when it is answered.
        dialog.initModality(Modality.WINDOW_MODAL);
        dialog.setOnHidden(event -> lane.cancel());
        dialog.show();
    }
}
