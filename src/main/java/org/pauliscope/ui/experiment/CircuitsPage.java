package org.pauliscope.ui.experiment;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Experiment;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.format.Reading;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.format.internal.circuits.QasmDialect;
import org.pauliscope.plausibility.DeviceAdvice;
import org.pauliscope.scheduling.PlannedSchedule;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.common.Tables;
import org.pauliscope.ui.model.WindowRemedies;

/** The circuits to run: the plan's, or those that were saved. */
final class CircuitsPage extends HBox {
    private static final List<ScheduleFile> FILES = List.of(
            new ScheduleFile(ScheduleFormat.ZIP, QasmDialect.QASM3),
            new ScheduleFile(ScheduleFormat.ZIP, QasmDialect.QASM2),
            new ScheduleFile(ScheduleFormat.ZIP, QasmDialect.BRAKET),
            new ScheduleFile(ScheduleFormat.CSV, null),
            new ScheduleFile(ScheduleFormat.JSON, null),
            new ScheduleFile(ScheduleFormat.QASM, null));

    /** A circuit with its label, its shots and its rows in the file. */
    private record Line(String label, long shots, long rows) {}

    final StringProperty summary = new SimpleStringProperty("");

    private final Scheduler scheduler;
    private final ChoiceBox<ScheduleFile> format = Controls.choice(
            "schedule-format",
            "File format",
            FILES,
            file -> file.dialect() == null ? file.format().title() : "Zip of " + file.dialect().title + " circuits");
    private final Label heading = Controls.identified(Controls.paragraph("", "title-4"), "circuits-heading");
    private final Label details = Controls.notice("circuits-details", "text-muted");
    private final Label caution = Controls.notice("circuits-caution", "note");
    private final Label changed = Controls.notice("circuits-changed", "note");
    private final Button save;
    private final TableView<Line> table = Tables.table("schedule", "Circuits and their shots", "");
    private final TableColumn<Line, Line> names = Tables.labels("Basis", Glossary.BASIS, Line::label);
    private final TableColumn<Line, Line> rows =
            Tables.counts("Blocks", "How many rows of the file run this circuit.", Line::rows);
    private @Nullable Circuits listed;

    CircuitsPage(Scheduler scheduler, Dispatch dispatch) {
        super(18);
        this.scheduler = scheduler;
        save = Controls.styled(Controls.button("schedule-save", "Save…", dispatch::save), "accent");
        Button replace = Controls.showWhile(
                Controls.button(
                        "circuits-replace",
                        "Use the new plan instead",
                        () -> scheduler.variants.update(experiment -> experiment.withSaved(null))),
                changed.visibleProperty());
        format.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(format, Priority.ALWAYS);
        table.getColumns().addAll(List.of(names, Tables.counts("Shots", Glossary.SHOT, Line::shots), rows));
        table.getStyleClass().remove("edge-to-edge");
        HBox.setHgrow(table, Priority.ALWAYS);
        Label replanned = Controls.notice("circuits-replanned", "note");
        replanned.textProperty().bind(dispatch.replanned);
        VBox left = new VBox(
                10,
                heading,
                details,
                changed,
                replace,
                Controls.row(format, save),
                replanned,
                caution,
                Controls.paragraph(
                        "Run them on your device, and bring their counts to the next step. Saved circuits are kept in the workspace, so results may come back as a plain list in the file's order. Without a device, the next step can simulate them.",
                        "text-muted",
                        "text-small"));
        left.setPrefWidth(400);
        left.setMinWidth(400);
        getChildren().addAll(left, table);
        scheduler.variants.follow(this::update);
        format.valueProperty()
                .addListener((property, old, file) -> scheduler.variants.update(experiment -> experiment.with(file)));
        scheduler.plan.value.addListener((property, old, now) -> update());
    }

    private void update() {
        Experiment experiment = scheduler.experiment();
        Experiment.Saved saved = experiment.saved();
        PlannedSchedule planned = scheduler.planned();
        Circuits circuits = scheduler.circuits();
        Reading reading =
                saved != null ? saved.target().reading() : scheduler.document().reading();
        boolean differs = saved != null
                && planned != null
                && !(planned.circuits().equals(saved.circuits())
                        && reading.hamiltonian().equals(scheduler.document().hamiltonian()));
        format.setValue(experiment.file());
        save.setDisable(circuits == null);
        summary.set(
                circuits == null
                        ? "None yet"
                        : Numbers.count(circuits.schedule().circuits(), "circuit")
                                + (saved == null ? "" : differs ? ", saved earlier" : ", saved"));
        heading.setText(
                circuits == null
                        ? "No circuits yet"
                        : Numbers.count((double) circuits.shots(), "shot") + " in "
                                + Scheduler.count(circuits)
                                + (circuits.block() == 0
                                        ? ""
                                        : ", as " + Numbers.count((double) circuits.rowCount(), "block")));
        details.setText(
                circuits == null
                        ? ""
                        : (saved != null
                                        ? saved.plan()
                                        : Objects.requireNonNull(scheduler.schedule())
                                                .saved()
                                                .plan())
                                + reading.encoding()
                                        .map(encoding -> " Encoding: " + encoding + ".")
                                        .orElse("") + " Qubit order: "
                                + (reading.isOrderInDoubt()
                                        ? "not stated, so saving circuits will ask for it"
                                        : reading.order().description())
                                + "."
                                + DeviceAdvice.onCircuits(scheduler.variants.device())
                                        .map(advice -> " " + WindowRemedies.text(advice))
                                        .orElse(""));
        boolean recoded = saved != null
                && !reading.encoding().equals(scheduler.document().reading().encoding());
        changed.setText(
                recoded
                        ? "These are the circuits that you saved, in another encoding than the one on show. Counts are taken to come from the saved ones."
                        : differs
                                ? "These are the circuits that you saved. The plan has changed since, but counts are taken to come from the saved ones."
                                : "");
        boolean lacksFragments = saved != null
                && saved.target().split()
                && (differs || planned == null)
                && experiment.file().format() == ScheduleFormat.JSON;
        caution.setText(
                lacksFragments
                        ? "Only the current plan's JSON holds the split coefficients. An estimate fits its own."
                        : experiment.file().caution(0).map(WindowRemedies::text).orElse(""));
        if (!Objects.equals(circuits, listed)) {
            listed = circuits;
            list(circuits, QubitNames.of(reading));
        }
    }

    private void list(@Nullable Circuits circuits, QubitNames labels) {
        names.setMinWidth(Tables.labelWidth(Math.max(Circuit.ZEROS.toString().length(), labels.labelLength())));
        rows.setVisible(circuits != null && circuits.block() > 0);
        table.getItems()
                .setAll(
                        circuits == null
                                ? List.of()
                                : circuits.distinct().stream()
                                        .map(row -> new Line(
                                                Optional.ofNullable(
                                                                row.circuit().basis())
                                                        .map(labels::label)
                                                        .orElseGet(row.circuit()::toString),
                                                row.shots(),
                                                row.shots() / Math.max(1, circuits.block())))
                                        .toList());
    }
}
