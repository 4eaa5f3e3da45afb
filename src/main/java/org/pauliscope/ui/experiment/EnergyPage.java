package org.pauliscope.ui.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pauliscope.api.Energy;
import org.pauliscope.bench.Experiment;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.experiment.Estimate.TermEstimate;
import org.pauliscope.figure.Numbers;
import org.pauliscope.measured.MeasuredEnergy;
import org.pauliscope.measured.ReadoutCorrection;
import org.pauliscope.task.Quotes;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.DoubtNotice;
import org.pauliscope.ui.common.Tables;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Exports;
import org.pauliscope.ui.model.Jobs;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Prompts;
import org.pauliscope.ui.model.WindowRemedies;

/** The experiment's counts, and the energy and each term that they give. */
final class EnergyPage extends HBox {
    private static final String INVITATION =
            "Open, paste or drop results as JSON, as a table or as Python prints them: counts, probabilities or classical shadows. For example {\"XZ\": {\"00\": 12, \"10\": 88}}";

    final StringProperty summary = new SimpleStringProperty("");

    private final Scheduler scheduler;
    private final Dispatch dispatch;
    private final CountsEntry entry;
    private final HintFields hints;
    private final Label energy = Controls.identified(Controls.paragraph("", "title-3"), "estimate-energy");
    private final Label details = Controls.notice("estimate-details", "text-muted");
    private final Label bitOrder = Controls.notice("estimate-bit-order");
    private final Label readout = Controls.notice("estimate-readout");
    private final Label problem = Controls.notice("estimate-problem", "problem");
    private final Label notes = Controls.notice("estimate-notes", "note");
    private final TableView<TermEstimate> table = Tables.table("estimates", "Each term's estimate", "");
    private final TableColumn<TermEstimate, TermEstimate> labels;
    private final DoubtNotice doubt;
    private final Button askOrder;
    private final Button simulate;
    private final HBox outputs;

    EnergyPage(Scheduler scheduler, Dispatch dispatch, CountsEntry entry, Opening opening, Exports exports, Jobs jobs) {
        super(18);
        this.scheduler = scheduler;
        this.dispatch = dispatch;
        this.entry = entry;
        Prompts prompts = exports.prompts();
        hints = new HintFields(entry, prompts);
        doubt = new DoubtNotice("counts-doubt", "bits", entry::fix);
        askOrder = Controls.button("counts-order", "Where is qubit 0…", opening::chooseQubitOrder);
        Lane simulating = dispatch.simulating;
        simulate = Controls.explained(
                Controls.button("schedule-simulate", "Simulate", () -> {
                    if (simulating.busy.get()) {
                        simulating.cancel();
                    } else {
                        dispatch.simulate();
                    }
                }),
                "Runs the circuits on the window's state and device.");
        Controls.follow(
                () -> simulate.setText(
                        !simulating.busy.get()
                                ? "Simulate"
                                : "Stop"
                                        + (jobs.fraction.get() > 0
                                                ? " at " + Numbers.percent(jobs.fraction.get())
                                                : "")),
                simulating.busy,
                jobs.fraction);
        labels = Tables.labels(
                "Term",
                "A term of the Hamiltonian.",
                row -> document().names().label(row.term().string()));
        table.getColumns()
                .addAll(List.of(
                        labels,
                        Tables.numbers(
                                "α",
                                "The term's coefficient.",
                                row -> row.term().coefficient(),
                                Numbers::brief),
                        Tables.counts("Shots", "The shots whose basis covers the term.", TermEstimate::shots),
                        Tables.numbers(
                                "Mean", "The term's estimated expectation value.", TermEstimate::mean, Numbers::brief),
                        Tables.numbers(
                                "Error",
                                "The standard error of the mean, without that of a calibration.",
                                TermEstimate::standardError,
                                Numbers::brief)));
        table.getStyleClass().remove("edge-to-edge");
        HBox.setHgrow(table, Priority.ALWAYS);
        outputs = new EnergyOutputs(entry, exports);
        Button back = Controls.showWhile(
                Controls.smallButton("earlier-counts", "Bring the earlier counts back", entry::bringBack),
                entry.replaced.isNotNull());
        ScrollPane findings = Controls.styled(
                new ScrollPane(new VBox(8, energy, doubt, details, bitOrder, readout, problem, notes, askOrder)),
                "edge-to-edge");
        findings.setFitToWidth(true);
        VBox.setVgrow(findings, Priority.ALWAYS);
        VBox left = new VBox(
                10,
                Controls.row(
                        Controls.styled(
                                Controls.button(
                                        "open-counts",
                                        "Open counts…",
                                        () -> prompts.fileToOpen("Open measured counts")
                                                .ifPresent(entry::open)),
                                "accent"),
                        Controls.button(
                                "paste-counts",
                                "Paste",
                                () -> entry.paste(Objects.requireNonNullElse(
                                        Clipboard.getSystemClipboard().getString(), ""))),
                        simulate),
                hints,
                findings,
                Controls.row(outputs, Controls.spacer(), back));
        left.setPrefWidth(400);
        left.setMinWidth(400);
        getChildren().addAll(left, table);
        Controls.takeDrops(this, entry::open);
        scheduler.variants.follow(this::update);
        Controls.follow(
                this::update, entry.outcome.value, entry.refusal, dispatch.simulationFault, scheduler.plan.value);
    }

    /** The form of the Hamiltonian that the results are for. */
    private Document document() {
        Experiment.Results results = entry.results();
        return results == null
                ? scheduler.document()
                : new Document("", results.target().reading());
    }

    private void update() {
        Experiment.Results results = entry.results();
        CountsEntry.Outcome outcome = entry.outcome.get();
        MeasuredEnergy measured = outcome == null ? null : outcome.measured();
        List<String> problems =
                List.of(entry.refusal.get(), dispatch.simulationFault.get(), outcome == null ? "" : outcome.fault());
        hints.update();
        simulate.setDisable(scheduler.circuits() == null && !dispatch.simulating.busy.get());
        outputs.setDisable(measured == null);
        Controls.setShown(askOrder, measured != null && measured.orderInDoubt());
        if (results == null || outcome == null || outcome.energy() == null) {
            summary.set(
                    results == null
                            ? "No counts yet"
                            : outcome == null
                                    ? "Estimating…"
                                    : outcome.missing() == null ? "These counts cannot be used" : "No energy yet");
            energy.setText(summary.get());
            details.setText(results == null ? INVITATION : "");
            readout.setText("");
            notes.setText("");
            table.getItems().clear();
        } else {
            showEnergy(
                    outcome.energy(),
                    (results.hints().key().isEmpty()
                                    ? ""
                                    : "under "
                                            + Quotes.some(
                                                    List.of(results.hints().key())) + " ")
                            + results.origin()
                            + (outcome.energy().isBySavedCircuits() ? ", in the order of the saved circuits" : ""));
        }
        boolean simulated = results != null && results.simulatedOn() != null;
        bitOrder.setText(measured == null || simulated ? "" : measured.bitOrder());
        doubt.show(measured == null ? null : measured.doubt().orElse(null));
        // A question is no fault.
        problem.getStyleClass().removeAll("problem", "note");
        problem.getStyleClass()
                .add(
                        outcome != null
                                        && outcome.missing() != null
                                        && entry.refusal.get().isEmpty()
                                ? "note"
                                : "problem");
        problem.setText(problems.stream().filter(each -> !each.isEmpty()).collect(Collectors.joining("\n")));
    }

    private void showEnergy(Energy found, String origin) {
        MeasuredEnergy measured = found.measured();
        Estimate estimate = measured.estimate();
        Document document = document();
        double error = estimate.standardError();
        int decimals = error > 0 ? Math.max(0, Math.min(10, 1 - (int) Math.floor(Math.log10(error)))) : 6;
        summary.set(Numbers.fixed(estimate.energy(), decimals) + " ± " + Numbers.fixed(error, decimals));
        energy.setText("Energy " + summary.get());
        details.setText("One standard error, from " + Numbers.count((double) estimate.shots(), "shot") + " in "
                + Numbers.count(estimate.circuits(), "circuit") + ", " + origin + ".");
        readout.setText("Readout " + measured.correction().description()
                + (measured.correction().source() == ReadoutCorrection.Source.NONE
                        ? ""
                        : " Uncorrected, the energy is " + Numbers.fixed(measured.uncorrected(), decimals) + "."));
        List<String> remarks = new ArrayList<>(WindowRemedies.texts(found.notesOnReading()));

        int[] unmeasured = IntStream.range(0, estimate.terms().size())
                .filter(t -> estimate.terms().get(t).shots() == 0)
                .toArray();
        if (unmeasured.length > 0) {
            remarks.add("Never measured: " + document.termLabels(unmeasured)
                    + ". They count as 0, which at the very worst shifts the energy by "
                    + Numbers.brief(estimate.biasBound())
                    + ".");
        }
        notes.setText(String.join("\n\n", remarks));
        labels.setMinWidth(Tables.labelWidth(document.names().labelLength()));
        table.getItems().setAll(estimate.terms());
    }
}
