package org.pauliscope.ui.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pauliscope.estimation.Prediction;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.scheduling.CapCurve;
import org.pauliscope.scheduling.PlannedSchedule;
import org.pauliscope.ui.charts.ChartView;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.model.WindowRemedies;

/** What is asked of the experiment, with the shots that it takes and what a cap on circuits would cost. */
final class PlanPage extends HBox {
    private static final long MOST_SHOTS = 1_000_000_000_000L;

    final StringProperty summary = new SimpleStringProperty("");

    private final Scheduler scheduler;
    /** Empty for the diagram on screen. */
    private final ChoiceBox<Optional<Method>> method = Controls.choice(
            "schedule-method",
            "Method",
            Stream.concat(
                            Stream.of(Optional.<Method>empty()),
                            Methods.all().stream().map(Optional::of))
                    .toList(),
            source -> source.map(Method::title).orElse("This diagram"));

    private final ChoiceBox<Boolean> byShots = Controls.choice(
            "schedule-goal", "What is fixed", List.of(false, true), fixed -> fixed ? "Shots in all" : "An error of");
    private final NumberField error = NumberField.real("schedule-error", "Error wanted", 1, 1e-12, 1e12);
    private final NumberField shots = NumberField.whole("schedule-shots", "Shots", 100_000, 1, MOST_SHOTS);
    private final ChoiceBox<Boolean> sampled = Controls.choice(
            "schedule-kind",
            "How bases are chosen",
            List.of(false, true),
            random -> random ? "Random sample" : "Deterministic");
    private final NumberField seed = NumberField.whole("schedule-seed", "Seed", 1, 0, 999_999_999);
    private final CheckBox capped = Controls.identified(new CheckBox("At most"), "schedule-capped");
    private final NumberField cap = NumberField.whole("schedule-cap", "Most circuits", 100, 1, 1_000_000_000);
    private final CheckBox blocked = Controls.identified(new CheckBox("Equal blocks of"), "schedule-blocked");
    private final NumberField block =
            NumberField.whole("schedule-block", "Shots in each block", 1000, 1, 1_000_000_000);
    private final CheckBox calibrates =
            Controls.identified(new CheckBox("Measure the readout errors too"), "schedule-calibrate");
    private final Label outcome = Controls.identified(Controls.paragraph("", "title-4"), "schedule-outcome");
    private final Label details = Controls.notice("schedule-details", "text-muted", "text-small");
    private final Label problem = Controls.notice("schedule-problem", "problem");
    private final Label notes = Controls.notice("schedule-caution", "note");
    private boolean following;

    PlanPage(Scheduler scheduler, ChartView view) {
        super(18);
        this.scheduler = scheduler;
        error.value.bindBidirectional(scheduler.error);
        ScrollPane findings =
                Controls.styled(new ScrollPane(new VBox(6, outcome, details, problem, notes)), "edge-to-edge");
        findings.setFitToWidth(true);
        VBox.setVgrow(findings, Priority.ALWAYS);
        VBox left = new VBox(12, form(), findings);
        left.setPrefWidth(400);
        left.setMinWidth(400);
        VBox right = new VBox(
                6,
                view,
                Controls.row(
                        Controls.label(
                                "Fewer circuits leave terms unmeasured. Click a point to take its cap.",
                                "text-muted",
                                "text-small"),
                        Controls.spacer(),
                        view.exportMenu));
        HBox.setHgrow(right, Priority.ALWAYS);
        getChildren().addAll(left, right);
        view.onPointing((x, y, width, height, clicked) -> {
            int[] point = view.chart() instanceof LineChart chart ? chart.pointAt(x, y, width, height) : new int[0];
            CapCurve curve = scheduler.curve.get();
            boolean onCurve = curve != null && point.length > 0 && point[0] < 2;
            if (clicked && curve != null && onCurve) {
                int chosen = curve.points().get(point[1]).cap();
                scheduler.variants.update(experiment -> experiment.asking(
                        experiment.method(),
                        experiment.request().withCap(chosen == curve.mostCircuits() ? Schedule.NO_CAP : chosen)));
            }
            return onCurve;
        });
        scheduler.variants.follow(this::showRequest);
        List.of(
                        method.valueProperty(),
                        byShots.valueProperty(),
                        shots.value,
                        sampled.valueProperty(),
                        seed.value,
                        capped.selectedProperty(),
                        cap.value,
                        blocked.selectedProperty(),
                        block.value,
                        calibrates.selectedProperty())
                .forEach(value -> value.addListener((property, old, now) -> ask()));
        Controls.follow(this::showPlan, scheduler.plan.value);
        Controls.follow(
                () -> {
                    CapCurve curve = scheduler.curve.get();
                    Scheduler.Outcome plan = scheduler.plan.get();
                    view.show(
                            curve == null
                                    ? null
                                    : curve.chart(
                                            scheduler.experiment().request().maxCircuits()),
                            plan != null && plan.schedule() == null ? "" : "Planning…");
                },
                scheduler.curve,
                scheduler.plan.value);
    }

    private GridPane form() {
        GridPane form = Dialogs.form();
        method.setMaxWidth(Double.MAX_VALUE);
        List.of(error, shots).forEach(field -> field.setPrefColumnCount(9));
        List.of(byShots, sampled).forEach(box -> box.setPrefWidth(150));
        Controls.explained(
                error,
                "The root-mean-square error to reach, in the Hamiltonian's units. It is the one beside the variance.");
        Controls.explained(
                sampled,
                "Deterministic shares out the shots so that the error is least. A random sample walks the diagram once for each shot.");
        Controls.explained(seed, "For a random sample, and for simulated counts.");
        Controls.explained(
                blocked,
                "IBM's sampler and Braket's program sets want the same shots for every circuit of a job. A basis then has several rows.");
        Controls.explained(
                calibrates,
                "Adds two circuits, of all 0s and all 1s, with a share of the shots. The estimate undoes the errors that they show.");
        Dialogs.addField(form, "Method", method);
        Dialogs.addField(
                form,
                "Aim for",
                Controls.row(
                        byShots,
                        Controls.showWhile(error, byShots.valueProperty().isEqualTo(false)),
                        Controls.showWhile(shots, byShots.valueProperty().isEqualTo(true))));
        Dialogs.addField(form, "Bases", Controls.row(sampled, Controls.label("Seed", "text-muted"), seed));
        Dialogs.addField(form, "Circuits", Controls.row(capped, cap));
        Dialogs.addField(form, "Shots", Controls.row(blocked, block));
        Dialogs.addField(form, "Calibration", calibrates);
        cap.disableProperty().bind(capped.selectedProperty().not());
        block.disableProperty().bind(blocked.selectedProperty().not());
        return form;
    }

    private void ask() {
        if (!following) {
            ScheduleRequest request = new ScheduleRequest(
                    byShots.getValue() ? shots.longValue() : 0,
                    sampled.getValue(),
                    seed.longValue(),
                    capped.isSelected() ? cap.intValue() : Schedule.NO_CAP,
                    blocked.isSelected() ? block.longValue() : 0,
                    calibrates.isSelected());
            Method chosen = method.getValue().orElse(null);
            scheduler.variants.update(experiment -> experiment.asking(chosen, request));
        }
    }

    /** A field that is switched off keeps its value. */
    private void showRequest() {
        ScheduleRequest request = scheduler.experiment().request();
        following = true;
        method.setValue(Optional.ofNullable(scheduler.experiment().method()));
        byShots.setValue(request.shots() > 0);
        shots.value.set(request.shots() > 0 ? (double) request.shots() : shots.value.get());
        sampled.setValue(request.sampled());
        seed.value.set((double) request.seed());
        capped.setSelected(request.maxCircuits() != Schedule.NO_CAP);
        cap.value.set(capped.isSelected() ? request.maxCircuits() : cap.value.get());
        blocked.setSelected(request.block() > 0);
        block.value.set(request.block() > 0 ? (double) request.block() : block.value.get());
        calibrates.setSelected(request.calibrates());
        following = false;
    }

    private void showPlan() {
        Scheduler.Outcome plan = scheduler.plan.get();
        PlannedSchedule planned = scheduler.planned();
        List<String> remarks = new ArrayList<>(List.of(scheduler.caution()));
        problem.setText(plan == null ? "" : plan.fault());
        if (plan == null || planned == null) {
            summary.set(plan == null ? "Planning…" : "No schedule");
            outcome.setText(summary.get());
            details.setText("");
        } else {
            showValues(planned, remarks);
            remarks.addAll(plan.notes());
        }
        notes.setText(remarks.stream().filter(remark -> !remark.isEmpty()).collect(Collectors.joining("\n")));
    }

    private void showValues(PlannedSchedule planned, List<String> remarks) {
        Prediction prediction = planned.prediction();
        Circuits circuits = planned.circuits();
        String all = Numbers.count((double) circuits.shots(), "shot");
        boolean bounded = planned.hiddenBiasNote().isPresent();
        String error = Numbers.brief(planned.guardedError());
        summary.set(all + ", ± " + error);
        outcome.setText(all + " for an error of " + (bounded ? "up to " : "") + error);
        details.setText("That is the root-mean-square error of "
                + Scheduler.count(circuits) + ", on the "
                + planned.variance().conditions().stateAndDevice()
                + (planned.fragments().whole()
                        ? ", when each term is averaged over the shots that cover it."
                        : ", when the estimate splits the coefficients.")
                + (bounded ? " It includes the largest bias that a state could have." : "")
                + scheduler
                        .document()
                        .reading()
                        .encoding()
                        .map(encoding -> " Encoding: " + encoding + ".")
                        .orElse("")
                + (circuits.calibrates()
                        ? " The calibration takes "
                                + Numbers.percent((circuits.zeros() + circuits.ones()) / (double) circuits.shots())
                                + " of the shots."
                        : "")
                + (scheduler.experiment().method() == null
                                && scheduler.experiment().request().shots() == 0
                        ? " The shots in the main window differ, because they are for bases drawn at random."
                        : ""));
        if (prediction.unmeasured().length > 0) {
            String missed = "Never measured: " + scheduler.document().termLabels(prediction.unmeasured()) + ". "
                    + planned.hiddenBiasNote()
                            .map(WindowRemedies::text)
                            .orElse("The error includes their bias of " + Numbers.brief(prediction.bias()) + ".");
            if (planned.guardedBias() > 0.1 * prediction.error()) {
                problem.setText(missed);
            } else {
                remarks.add(missed);
            }
        }
    }
}
