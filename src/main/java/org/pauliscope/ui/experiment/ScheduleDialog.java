package org.pauliscope.ui.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.pauliscope.estimation.Prediction;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.format.internal.circuits.QasmDialect;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.common.Tables;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Workbench;

/** Turns a diagram into circuits with shot counts, shows their exact error, and writes them out. */
public final class ScheduleDialog {
    private record Row(PauliString basis, long shots) {}

    private static final List<ScheduleFile> FILES = List.of(
            new ScheduleFile(ScheduleFormat.CSV, null),
            new ScheduleFile(ScheduleFormat.JSON, null),
            new ScheduleFile(ScheduleFormat.ZIP, QasmDialect.QASM3),
            new ScheduleFile(ScheduleFormat.ZIP, QasmDialect.QASM2),
            new ScheduleFile(ScheduleFormat.QASM, null));

    private final Scheduler scheduler;

    /** Empty for the diagram on screen. */
    private final ChoiceBox<Optional<Method>> method;

    private final NumberField shots = NumberField.whole("schedule-shots", "Shots", 1000, 1, 1_000_000_000);
    private final ChoiceBox<Boolean> sampled = Controls.choice(
            "schedule-kind",
            "How bases are chosen",
            List.of(false, true),
            random -> random ? "Random sample" : "Deterministic");
    private final NumberField seed = NumberField.whole("schedule-seed", "Seed", 1, 0, 999_999_999);
    private final CheckBox capped = Controls.identified(new CheckBox("At most"), "schedule-capped");
    private final NumberField cap = NumberField.whole("schedule-cap", "Most circuits", 100, 1, 1_000_000_000);
    private final ChoiceBox<ScheduleFile> format = Controls.choice(
            "schedule-format",
            "File format",
            FILES,
            file -> file.dialect() == null
                    ? file.format().title()
                    : "Zip of OpenQASM " + (file.dialect() == QasmDialect.QASM2 ? 2 : 3) + " circuits");
    private final Label caution = Controls.notice("schedule-caution", "note");
    private final Label error = Controls.identified(Controls.label("", "title-3"), "schedule-error");
    private final Label details = Controls.identified(Controls.paragraph("", "text-muted"), "schedule-details");
    private final Label problem = Controls.notice("schedule-problem", "problem");
    private final TableView<Row> table = Tables.table("schedule", "Bases and their shots", "");
    private final Dialog<ButtonType> dialog;
    private final List<Button> outputs;

    public ScheduleDialog(Workbench bench, Window owner) {
        scheduler = new Scheduler(bench);
        List<Optional<Method>> sources = new ArrayList<>(List.of(Optional.empty()));
        Methods.all().forEach(each -> sources.add(Optional.of(each)));
        method = Controls.choice(
                "schedule-method",
                "Method",
                sources,
                source -> source.map(Method::title).orElse("This diagram"));
        Controls.explained(
                sampled,
                "Deterministic shares out the shots so that the error is least. A random sample walks the diagram once for each shot.");
        TableColumn<Row, Row> bases = Tables.labels(
                "Basis", Glossary.BASIS, row -> scheduler.document().names().label(row.basis()));
        bases.setMinWidth(Tables.labelWidth(bench.study.names().labelLength()));
        table.getColumns().addAll(List.of(bases, Tables.counts("Shots", Glossary.SHOT, Row::shots)));
        table.getStyleClass().remove("edge-to-edge");
        table.setPrefSize(300, 440);
        HBox.setHgrow(table, Priority.ALWAYS);
        VBox left = new VBox(10, form(), caution, error, details, problem);
        left.setPrefWidth(380);
        left.setMinWidth(380);
        dialog = Dialogs.of(owner, "Schedule an experiment", new HBox(18, left, table), "Close");
        dialog.setOnHidden(event -> scheduler.close());
        outputs = List.of(
                Dialogs.button(dialog, "schedule-save", "Save…", true, () -> scheduler.save(format.getValue())),
                Dialogs.button(
                        dialog, "schedule-simulate", "Save simulated counts…", false, scheduler::saveSimulatedCounts));
        Controls.follow(
                this::update,
                method.valueProperty(),
                shots.value,
                sampled.valueProperty(),
                seed.value,
                capped.selectedProperty(),
                cap.value);
        Controls.follow(this::showPlan, scheduler.plan, scheduler.fault, format.valueProperty(), bench.study.subject);
    }

    public void show() {
        dialog.show();
    }

    private GridPane form() {
        GridPane form = Dialogs.form();
        List.of(method, sampled, format).forEach(box -> box.setMaxWidth(Double.MAX_VALUE));
        shots.setPrefColumnCount(8);
        HBox.setHgrow(sampled, Priority.ALWAYS);
        Dialogs.addField(form, "Method", method);
        Dialogs.addField(form, "Shots", shots);
        Dialogs.addField(form, "Bases", Controls.row(sampled, Controls.label("Seed", "text-muted"), seed));
        Dialogs.addField(form, "Circuits", Controls.row(capped, cap));
        Dialogs.addField(form, "Save as", format);
        seed.disableProperty().bind(sampled.valueProperty().isEqualTo(false));
        cap.disableProperty().bind(capped.selectedProperty().not());
        return form;
    }

    private void update() {
        scheduler.request(
                method.getValue().orElse(null),
                new ScheduleRequest(
                        shots.longValue(),
                        sampled.getValue(),
                        seed.longValue(),
                        capped.isSelected() ? cap.intValue() : Schedule.NO_CAP,
                        0,
                        false));
    }

    private void showWaiting(String heading, String fault) {

        error.setText(heading);
        details.setText("");
        problem.getStyleClass().setAll("label", "problem");
        problem.setText(fault);

        table.getItems().clear();
        outputs.forEach(button -> button.setDisable(true));
    }

    private void showPlan() {
        Scheduler.Plan ready = scheduler.plan.get();
        caution.setText(((method.getValue().isEmpty() ? scheduler.caution() : "") + " "
                        + format.getValue().caution(0).orElse("")
                        + (ready == null ? "" : " " + String.join(" ", ready.notes())))
                .strip());

        if (ready == null) {
            showWaiting(scheduler.fault.get().isEmpty() ? "Planning…" : "No schedule", scheduler.fault.get());
            return;
        }
        Document document = scheduler.document();
        Prediction prediction = ready.planned().prediction();
        error.setText("Predicted error " + Numbers.brief(prediction.error()) + " with "
                + Numbers.count(ready.planned().schedule().circuits(), "circuit"));
        details.setText("The exact root-mean-square error of the energy on the "
                + ready.planned().variance().conditions().state().description()
                + (ready.planned().fragments().whole()
                        ? ", when each term is averaged over the shots that cover it. "
                        : ", when the estimate splits the coefficients; plain averaging does worse. JSON has each circuit's fragment. ")
                + (prediction.unmeasured().length == 0 ? "Every term is measured, so there is no bias. " : "")
                + "Qubit order: "
                + (document.reading().isOrderInDoubt()
                        ? "not stated, so saving circuits will ask for it"
                        : document.reading().order().description())
                + ".");
        problem.getStyleClass()
                .setAll("label", Math.abs(prediction.bias()) > 0.1 * prediction.error() ? "problem" : "note");
        problem.setText(
                prediction.unmeasured().length == 0
                        ? ""
                        : "Never measured: " + document.termLabels(prediction.unmeasured())
                                + ". The error includes their bias of " + Numbers.brief(prediction.bias())
                                + ". More shots or circuits would reach them.");

        table.getItems()
                .setAll(ready.planned().schedule().shotsByBasis().entrySet().stream()
                        .map(circuit -> new Row(circuit.getKey(), circuit.getValue()))
                        .toList());
        outputs.forEach(button -> button.setDisable(false));
    }
}
