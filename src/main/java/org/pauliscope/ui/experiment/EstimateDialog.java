package org.pauliscope.ui.experiment;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Counts;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.experiment.Estimate.TermEstimate;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.CountsFile;
import org.pauliscope.task.Failures;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.Tables;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Workbench;

/** Reads measured counts, and gives the energy and each term with their standard errors. */
public final class EstimateDialog {
    private final Document document;
    private final Lane lane;
    private final CheckBox reversed =
            Controls.identified(new CheckBox("Bit strings run the other way"), "reverse-bits");
    private final Label energy = Controls.identified(Controls.label("No counts yet", "title-3"), "estimate-energy");
    private final Label details = Controls.paragraph(
            "Counts are JSON, from basis to bit string to count, as Qiskit prints them: {\"XZ\": {\"00\": 12, \"10\": 88}}",
            "text-muted");
    private final Label problem = Controls.identified(Controls.paragraph("", "problem"), "estimate-problem");
    private final TableView<TermEstimate> table = Tables.table("estimates", "Each term's estimate", "");
    private final Dialog<ButtonType> dialog;
    private @Nullable Supplier<Counts> source;

    public EstimateDialog(Workbench bench, Window owner) {
        document = bench.study.document();
        lane = bench.jobs.lane(Lane.Kind.ASKED);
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
                        Tables.numbers(
                                "Shots",
                                "The shots whose basis covers the term.",
                                TermEstimate::shots,
                                n -> Numbers.fixed(n, 0)),
                        Tables.numbers(
                                "Mean", "The term's estimated expectation value.", TermEstimate::mean, Numbers::brief),
                        Tables.numbers(
                                "Error",
                                "The standard error of the mean.",
                                TermEstimate::standardError,
                                Numbers::brief)));
        table.getStyleClass().remove("edge-to-edge");
        VBox.setVgrow(table, Priority.ALWAYS);
        Controls.setShown(problem, false);
        Controls.explained(
                reversed,
                "By default digit k of a bit string belongs to letter k of its basis, which is what Qiskit prints for PauliScope's circuits.");
        reversed.selectedProperty().addListener((property, old, now) -> update());
        VBox content = new VBox(
                10,
                Controls.row(
                        Controls.styled(
                                Controls.button(
                                        "open-counts",
                                        "Open counts…",
                                        () -> bench.prompts
                                                .fileToOpen("Open measured counts")
                                                .ifPresent(file -> use(() -> CountsFile.read(file)))),
                                "accent"),
                        Controls.button("paste-counts", "Paste", this::paste),
                        Controls.spacer(),
                        reversed),
                energy,
                details,
                problem,
                table);
        content.setPrefSize(580, 460);
        dialog = Dialogs.of(owner, "Estimate from measured counts", content, "Close");
        dialog.setOnHidden(event -> lane.cancel());
    }

    public void show() {
        dialog.show();
    }

    private void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        use(() -> CountsFile.read(text));
    }

    private void use(Supplier<Counts> counts) {
        source = counts;
        update();
    }

    private void update() {
        Supplier<Counts> counts = source;
        boolean reverse = reversed.isSelected();
        if (counts != null) {
            energy.setText("Estimating…");
            table.getItems().clear();
            lane.run(
                    "Estimating the energy",
                    job -> Estimate.of(
                            document.hamiltonian(), reverse ? counts.get().withBitsReversed() : counts.get(), job),
                    this::showEstimate,
                    failure -> {
                        energy.setText("These counts cannot be used");
                        details.setText("");
                        problem.setText(Failures.describe(failure));
                        Controls.setShown(problem, true);
                    });
        }
    }

    private void showEstimate(Estimate estimate) {
        double error = estimate.standardError();
        int decimals = error > 0 ? Math.max(0, Math.min(10, 1 - (int) Math.floor(Math.log10(error)))) : 6;
        energy.setText("Energy " + Numbers.fixed(estimate.energy(), decimals) + " ± " + Numbers.fixed(error, decimals));
        details.setText("One standard error, from " + Numbers.count((double) estimate.shots(), "shot") + " in "
                + Numbers.count(estimate.circuits(), "circuit") + ".");
        int[] unmeasured = IntStream.range(0, estimate.terms().size())
                .filter(t -> estimate.terms().get(t).shots() == 0)
                .toArray();
        problem.setText("Never measured: " + document.termLabels(unmeasured)
                + ". They count as 0, which may shift the energy by up to " + Numbers.brief(estimate.biasBound())
                + ".");
        Controls.setShown(problem, unmeasured.length > 0);
        table.getItems().setAll(estimate.terms());
    }
}
