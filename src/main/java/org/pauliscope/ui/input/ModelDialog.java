package org.pauliscope.ui.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.pauliscope.model.Model;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.WindowRemedies;
import org.pauliscope.ui.model.Workbench;

/** Builds a spin or lattice model from its size and couplings. */
public final class ModelDialog {
    private final Opening opening;
    private final Lane lane;
    private final ChoiceBox<Model> model = Controls.choice("model", "Model", List.of(Model.values()), Model::title);
    private final Label description = Controls.paragraph("", "text-muted");
    private final GridPane form = Dialogs.form();
    private final CheckBox periodic = Controls.identified(new CheckBox("Close the chain into a ring"), "periodic");
    private final ReadingPreview preview = new ReadingPreview();

    /** The size, then the couplings. */
    private final List<NumberField> numbers = new ArrayList<>();

    private final Dialog<ButtonType> dialog;
    private final Button open;

    public ModelDialog(Workbench workbench, Window owner) {
        opening = workbench.opening;
        lane = workbench.jobs.lane(Lane.Kind.QUIET);
        model.setMaxWidth(Double.MAX_VALUE);
        VBox settings = new VBox(12, model, description, form, periodic);
        settings.setPrefSize(290, 360);
        dialog = Dialogs.of(owner, "Build a model", new HBox(18, settings, preview), "Cancel");
        open = Dialogs.button(dialog, "open-model", "Open", true, this::open);
        periodic.selectedProperty().addListener((property, old, now) -> build());
        Controls.follow(this::layOut, model.valueProperty());
    }

    public void show() {
        // Opening a model cancels the preview of the value that was entered last.
        build();
        dialog.show();
    }

    private void layOut() {
        Model chosen = model.getValue();
        description.setText(chosen.description());
        periodic.setVisible(chosen.canBePeriodic());
        numbers.clear();
        numbers.add(NumberField.whole(
                "model-size", chosen.sizeLabel(), chosen.defaultSize(), chosen.minSize(), chosen.maxSize()));
        for (Model.Coupling coupling : chosen.couplings()) {
            numbers.add(NumberField.real(
                    "coupling-" + numbers.size(), coupling.name(), coupling.defaultValue(), -1e6, 1e6));
        }
        form.getChildren().clear();
        for (NumberField field : numbers) {
            Dialogs.addField(form, field.getAccessibleText(), field);
            field.onEntered(value -> build());
        }
        build();
    }

    private void build() {
        lane.run(
                "",
                job(),
                document -> {
                    preview.show(document.reading());
                    open.setDisable(false);
                },
                failure -> {
                    preview.showText(WindowRemedies.text(failure), true);
                    open.setDisable(true);
                });
    }

    private Function<Lane.Job, Document> job() {
        Model chosen = model.getValue();
        int size = numbers.get(0).intValue();
        boolean ring = periodic.isSelected();
        double[] couplings =
                numbers.stream().skip(1).mapToDouble(field -> field.value.get()).toArray();
        return job -> Document.of(chosen, size, ring, couplings);
    }

    /** Built afresh, since a field that loses the focus to this button has only just changed. */
    private void open() {
        lane.run(
                "",
                job(),
                document -> {
                    if (opening.open(document, false)) {
                        dialog.close();
                    }
                },
                failure -> preview.showText(WindowRemedies.text(failure), true));
    }
}
