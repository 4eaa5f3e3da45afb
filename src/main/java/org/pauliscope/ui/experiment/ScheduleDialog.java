package org.pauliscope.ui.experiment;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.InvalidationListener;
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
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Prediction;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Counts;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.CountsFile;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.Failures;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.common.Tables;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Workbench;

/** Turns a diagram into circuits with shot counts, shows their exact error, and writes them out. */
public final class ScheduleDialog {
    private record Row(String basis, long shots) {}

    private record Plan(Schedule schedule, Prediction prediction, PairTable table, List<Row> rows) {}

    private final Workbench bench;
    private final Lane lane;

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
    private final ChoiceBox<ScheduleFormat> format =
            Controls.choice("schedule-format", "File format", List.of(ScheduleFormat.values()), ScheduleFormat::title);
    private final Label error = Controls.identified(Controls.label("", "title-3"), "schedule-error");
    private final Label details = Controls.identified(Controls.paragraph("", "text-muted"), "schedule-details");
    private final Label problem = Controls.identified(Controls.paragraph("", "problem"), "schedule-problem");
    private final TableView<Row> table = Tables.table("schedule", "Bases and their shots", "");
    private final Dialog<ButtonType> dialog;
    private final List<Button> outputs;
    private @Nullable Plan plan;

    public ScheduleDialog(Workbench bench, Window owner) {
        this.bench = bench;
        lane = bench.jobs.lane(Lane.Kind.ASKED);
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
        TableColumn<Row, Row> bases = Tables.labels("Basis", Glossary.BASIS, Row::basis);
        bases.setMinWidth(Tables.labelWidth(bench.study.document().names().labelLength()));
        table.getColumns()
                .addAll(List.of(bases, Tables.numbers("Shots", Glossary.SHOT, Row::shots, n -> Numbers.fixed(n, 0))));
        table.getStyleClass().remove("edge-to-edge");
        table.setPrefSize(300, 440);
        HBox.setHgrow(table, Priority.ALWAYS);
        VBox left = new VBox(10, form(), error, details, problem);
        left.setPrefWidth(380);
        left.setMinWidth(380);
        dialog = Dialogs.of(owner, "Schedule an experiment", new HBox(18, left, table), "Close");
        dialog.setOnHidden(event -> lane.cancel());
        outputs = List.of(
                Dialogs.button(dialog, "schedule-save", "Save…", true, this::save),
                Dialogs.button(dialog, "schedule-simulate", "Save simulated counts…", false, this::simulate));
        Controls.follow(
                this::update,
                method.valueProperty(),
                shots.value,
                sampled.valueProperty(),
                seed.value,
                capped.selectedProperty(),
                cap.value);
        // The diagram or the state may still be on its way when the dialog opens.
        InvalidationListener arrival = unused -> update();
        bench.scoring.scorer.addListener(arrival);
        bench.editor.current.addListener(arrival);
        dialog.setOnHiding(event -> {
            bench.scoring.scorer.removeListener(arrival);
            bench.editor.current.removeListener(arrival);
        });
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
        Scheme own = bench.study.currentScheme();
        Variance variance = bench.scoring.variance();
        Document document = bench.study.document();
        Problem setting = bench.study
                .subject
                .get()
                .problem()
                .with(Estimator.AVERAGED, bench.study.settings().searchSize());
        Optional<Method> source = method.getValue();
        long count = shots.longValue();
        long start = seed.longValue();
        int most = capped.isSelected() ? cap.intValue() : Schedule.NO_CAP;
        boolean random = sampled.getValue();
        showWaiting("Planning…", "");
        if (own == null || variance == null) {
            return;
        }
        lane.run(
                "Planning the schedule",
                job -> {
                    Scheme scheme =
                            source.map(chosen -> setting.scheme(chosen, job)).orElse(own);
                    Schedule schedule = random
                            ? Schedule.sampled(scheme, count, start, most, job)
                            : Schedule.deterministic(document.hamiltonian(), scheme, count, most, job);
                    List<Row> rows = new ArrayList<>();
                    schedule.shotsByBasis()
                            .forEach((basis, each) ->
                                    rows.add(new Row(document.names().label(basis), each)));
                    return new Plan(schedule, schedule.predict(variance.table(), job), variance.table(), rows);
                },
                this::showPlan,
                failure -> showWaiting("No schedule", Failures.describe(failure)));
    }

    private void showWaiting(String heading, String fault) {
        plan = null;
        error.setText(heading);
        details.setText("");
        problem.setText(fault);
        problem.setVisible(!fault.isEmpty());
        table.getItems().clear();
        outputs.forEach(button -> button.setDisable(true));
    }

    private void showPlan(Plan ready) {
        plan = ready;
        Prediction prediction = ready.prediction();
        error.setText("Error " + Numbers.brief(prediction.error()) + " with "
                + Numbers.count(ready.schedule().circuits(), "circuit"));
        details.setText("The exact root-mean-square error of the energy on the "
                + ready.table().state().choice().description()
                + ", when each term is averaged over the shots that cover it. "
                + (prediction.unmeasured().length == 0 ? "Every term is measured, so there is no bias. " : "")
                + "Qubit order: "
                + ScheduleFormat.describe(bench.study.document().reading().order()) + ".");
        problem.setText("Never measured: " + bench.study.document().termLabels(prediction.unmeasured())
                + ". The error includes their bias of " + Numbers.brief(prediction.bias()) + ".");
        problem.setVisible(prediction.unmeasured().length > 0);
        table.getItems().setAll(ready.rows());
        outputs.forEach(button -> button.setDisable(false));
    }

    private void save() {
        Plan ready = plan;
        ScheduleFormat chosen = format.getValue();
        QubitOrder order = bench.study.document().reading().order();
        if (ready != null) {
            bench.prompts
                    .fileToSave("Save the schedule", bench.fileStem() + "-schedule", chosen.extension())
                    .ifPresent(file -> bench.export(file, progress -> chosen.encode(ready.schedule(), order)));
        }
    }

    private void simulate() {
        Plan ready = plan;
        // Not the schedule's own seed, whose numbers have already chosen the bases.
        long start = ~seed.longValue();
        if (ready != null) {
            bench.prompts
                    .fileToSave("Save simulated counts", bench.fileStem() + "-counts", "json")
                    .ifPresent(file -> bench.export(
                            file,
                            progress -> CountsFile.text(Counts.simulate(
                                            ready.schedule(), ready.table().state(), start, progress))
                                    .getBytes(StandardCharsets.UTF_8)));
        }
    }
}
