package org.pauliscope.ui.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.experiment.Estimate.TermEstimate;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.internal.counts.CountsNeed;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.Tables;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Prompts;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Wording;
import org.pauliscope.ui.model.Workbench;
import org.pauliscope.usecase.MeasuredEnergy;

/** Reads measured counts, and gives the energy and each term with their standard errors. */
public final class EstimateDialog {
    private final Document document;
    private final CountsEntry entry;
    private final CheckBox reversed =
            Controls.identified(new CheckBox("Bit strings run the other way"), "reverse-bits");
    private final Label energy = Controls.identified(Controls.label("No counts yet", "title-3"), "estimate-energy");
    private final Label details = Controls.paragraph(
            "Open or paste results as JSON or as Python prints them: counts, probabilities or classical shadows. For example {\"XZ\": {\"00\": 12, \"10\": 88}}",
            "text-muted");
    private final Label problem = Controls.notice("estimate-problem", "problem");
    private final Label notes = Controls.notice("estimate-notes", "note");
    private final TableView<TermEstimate> table = Tables.table("estimates", "Each term's estimate", "");
    private final Button askOrder;
    private final Dialog<ButtonType> dialog;

    public EstimateDialog(Workbench bench, Window owner) {
        Study study = bench.study;
        Opening opening = bench.opening;
        Prompts prompts = bench.prompts;
        document = study.document();
        entry = new CountsEntry(() -> study.document().reading(), bench.jobs);
        askOrder = Controls.button("counts-order", "Where is qubit 0…", () -> {
            if (opening.chooseQubitOrder()) {
                entry.update();
            }
        });
        TableColumn<TermEstimate, TermEstimate> labels = Tables.labels(
                "Term",
                "A term of the Hamiltonian.",
                row -> document.names().label(row.term().string()));
        labels.setMinWidth(Tables.labelWidth(document.names().labelLength()));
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
                                "The standard error of the mean.",
                                TermEstimate::standardError,
                                Numbers::brief)));
        table.getStyleClass().remove("edge-to-edge");
        VBox.setVgrow(table, Priority.ALWAYS);
        Controls.explained(
                reversed,
                "By default digit k of a bit string belongs to letter k of its basis, which is what Qiskit prints for PauliScope's circuits.");
        reversed.selectedProperty().bindBidirectional(entry.reversed);
        CheckBox split = Controls.explained(
                Controls.identified(new CheckBox("Split the coefficients"), "split-estimate"),
                "Shares each coefficient among the circuits as suits a guess of the state. It is unbiased for any counts, and is what schedules of ICS and Split are made for.");
        split.setSelected(study.splits());
        Controls.follow(
                () -> entry.rule.set(new MeasuredEnergy.Rule(
                        false, split.isSelected(), study.settings().guess(), DeviceSetup.PERFECT)),
                split.selectedProperty());
        Button open = Controls.button(
                "open-counts",
                "Open counts…",
                () -> prompts.fileToOpen("Open measured counts").ifPresent(entry::open));
        VBox content = new VBox(
                10,
                Controls.row(
                        Controls.styled(open, "accent"),
                        Controls.button("paste-counts", "Paste", this::paste),
                        Controls.spacer(),
                        split,
                        reversed),
                supplements(prompts),
                energy,
                details,
                problem,
                notes,
                askOrder,
                table);
        content.setPrefSize(620, 460);
        dialog = Dialogs.of(owner, "Estimate from measured counts", content, "Close");
        dialog.setOnHidden(event -> entry.close());
        Controls.follow(this::update, entry.outcome);
    }

    private void paste() {
        entry.paste(Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
    }

    public void show() {
        dialog.show();
    }

    /** Each field appears only once the counts have turned out to need it. */
    private HBox supplements(Prompts prompts) {
        TextField basis = Controls.styled(Controls.identified(new TextField(), "counts-basis"), "mono");
        basis.setAccessibleText("Basis");
        basis.setPrefColumnCount(Math.min(16, document.hamiltonian().qubits() + 2));
        basis.textProperty().bindBidirectional(entry.basis);
        TextField shots = Controls.identified(new TextField(), "counts-shots");
        shots.setAccessibleText("Shots of each circuit");
        shots.setPrefColumnCount(6);
        shots.textProperty().bindBidirectional(entry.shots);
        Button schedule = Controls.button(
                "counts-schedule",
                "Open the schedule…",
                () -> prompts.fileToOpen("Open the schedule").ifPresent(entry.schedule::set));
        HBox basisPart = Controls.row(Controls.label("Basis", "text-muted"), basis);
        HBox shotsPart = Controls.row(Controls.label("Shots each", "text-muted"), shots);
        Label opened = Controls.styled(new Label(), "text-muted");
        HBox row = Controls.row(basisPart, shotsPart, schedule, opened);
        row.setSpacing(12);
        Controls.follow(
                () -> {
                    Set<CountsNeed.Missing> needs = entry.needs.get();
                    Path file = entry.schedule.get();
                    Controls.setShown(row, !needs.isEmpty());
                    Controls.setShown(basisPart, needs.contains(CountsNeed.Missing.BASIS));
                    Controls.setShown(shotsPart, needs.contains(CountsNeed.Missing.SHOTS));
                    opened.setText(file == null ? "" : String.valueOf(file.getFileName()));
                },
                entry.needs,
                entry.schedule);
        return row;
    }

    private void update() {
        CountsEntry.Outcome outcome = entry.outcome.get();
        MeasuredEnergy measured = outcome == null ? null : outcome.measured();
        table.getItems().clear();
        notes.setText("");
        problem.setText("");
        Controls.setShown(askOrder, measured != null && measured.orderInDoubt());
        if (measured != null) {
            showEstimate(measured.estimate());
            notes.setText((Wording.forWindow(String.join("\n", measured.warnings())) + "\n" + notes.getText()).strip());
            measured.bitOrderDoubt()
                    .ifPresent(doubt -> problem.setText("The bit order looks wrong. " + doubt
                            + (reversed.isSelected() ? " Untick" : " Tick") + " the box above."));
        } else if (outcome != null) {
            energy.setText(
                    outcome.fault().isEmpty()
                            ? "Estimating…"
                            : entry.needs.get().isEmpty() ? "These counts cannot be used" : "No energy yet");
            details.setText("");
            problem.setText(outcome.fault());
        }
        Controls.setShown(details, !details.getText().isEmpty());
    }

    private void showEstimate(Estimate estimate) {
        double error = estimate.standardError();
        int decimals = error > 0 ? Math.max(0, Math.min(10, 1 - (int) Math.floor(Math.log10(error)))) : 6;
        energy.setText("Energy " + Numbers.fixed(estimate.energy(), decimals) + " ± " + Numbers.fixed(error, decimals));
        details.setText("One standard error, from " + Numbers.count((double) estimate.shots(), "shot") + " in "
                + Numbers.count(estimate.circuits(), "circuit") + ", " + entry.origin() + ".");
        int[] unmeasured = IntStream.range(0, estimate.terms().size())
                .filter(t -> estimate.terms().get(t).shots() == 0)
                .toArray();
        notes.setText(
                unmeasured.length == 0
                        ? ""
                        : "Never measured: " + document.termLabels(unmeasured)
                                + ". They count as 0, which may shift the energy by up to "
                                + Numbers.brief(estimate.biasBound())
                                + ".");

        table.getItems().setAll(estimate.terms());
    }
}
