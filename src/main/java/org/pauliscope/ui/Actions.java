package org.pauliscope.ui;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.HamiltonianWriter;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.text.HamiltonianText;
import org.pauliscope.ui.charts.SweepDialog;
import org.pauliscope.ui.charts.Sweeping;
import org.pauliscope.ui.experiment.ExperimentDialog;
import org.pauliscope.ui.export.ExportDialog;
import org.pauliscope.ui.export.FigureClipboard;
import org.pauliscope.ui.input.ModelDialog;
import org.pauliscope.ui.input.SampleGallery;
import org.pauliscope.ui.input.TextDialog;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Workbench;

/** What menus and toolbar both do, where it takes more than a call to a view-model. */
final class Actions {
    /** A text area slows to a crawl beyond this many letters. */
    private static final long EDITABLE_LETTERS = 400_000;

    private final Workbench workbench;
    private final Stage stage;
    private final Region diagram;
    private final Lane counting;
    private @Nullable TextDialog textDialog;
    private @Nullable ModelDialog modelDialog;
    private @Nullable ExportDialog exportDialog;
    private @Nullable SweepDialog sweepDialog;

    Actions(Workbench workbench, Stage stage, Region diagram) {
        this.workbench = workbench;
        this.stage = stage;
        this.diagram = diagram;
        counting = workbench.jobs.lane(Lane.Kind.ASKED);
    }

    void type(String initial) {
        if (textDialog == null) {
            textDialog = new TextDialog(workbench, stage);
        }
        textDialog.show(initial);
    }

    void editHamiltonian() {
        Reading reading = workbench.study.document().reading();
        if ((long) reading.hamiltonian().terms().size() * (reading.hamiltonian().qubits() + 24) > EDITABLE_LETTERS) {
            workbench.notices.warn(
                    "This Hamiltonian is too long to edit here. Export it as text, edit that, and open it.");
        } else {
            type(HamiltonianText.of(reading, HamiltonianWriter.PLAIN).text());
        }
    }

    /** Integrals bring their electrons, and leave the orbitals to choose. Pauli strings are the other way round. */
    void chooseElectrons() {
        Reading reading = workbench.study.document().reading();
        if (reading.integrals() != null) {
            workbench.opening.chooseIntegralOptions();
        } else {
            ElectronsDialog.show(stage, reading, counting, workbench.variants::switchTo);
        }
    }

    void paste() {
        take(Clipboard.getSystemClipboard());
    }

    /** Opens a pasted or dropped file or text. Text that cannot be read goes to the editor, which marks the fault. */
    void take(Clipboard offered) {
        if (offered.hasFiles() && !offered.getFiles().isEmpty()) {
            workbench.opening.file(offered.getFiles().get(0).toPath());
            return;
        }
        String text = Objects.requireNonNullElse(offered.getString(), "");
        workbench.opening.text(text, failure -> {
            if (text.length() > EDITABLE_LETTERS) {
                workbench.notices.fail(failure);
            } else {
                type(text);
            }
        });
    }

    void samples() {
        SampleGallery.show(workbench, stage);
    }

    void buildModel() {
        if (modelDialog == null) {
            modelDialog = new ModelDialog(workbench, stage);
        }
        modelDialog.show();
    }

    void exportFigure() {
        workbench.playback.playing.set(false);
        ExportDialog next = new ExportDialog(workbench, stage, diagram);
        if (exportDialog != null) {
            next.continueFrom(exportDialog);
        }
        exportDialog = next;
        next.show();
    }

    void copyView() {
        FigureClipboard.copyView(workbench, diagram);
    }

    void exportHamiltonian(HamiltonianWriter writer) {
        if (writer != HamiltonianWriter.PLAIN && !workbench.opening.settleQubitOrder()) {
            return;
        }
        Reading reading = workbench.study.document().reading();
        workbench.exports.ask(
                "Export the Hamiltonian",
                "",
                writer.extension(),
                progress -> HamiltonianText.of(reading, writer).text().getBytes(StandardCharsets.UTF_8));
    }

    void sweep() {
        sweepDialog().show();
    }

    void sweepReadout() {
        sweepDialog().showForReadout();
    }

    private SweepDialog sweepDialog() {
        if (sweepDialog == null) {
            sweepDialog = new SweepDialog(Sweeping.of(workbench), workbench.study, workbench.prompts, stage);
        }
        return sweepDialog;
    }

    /** Enlarges the chart that is showing, or brings it back. */
    void toggleEnlargedChart() {
        workbench.enlargedChart.set(
                !workbench.enlargedChart.get().isEmpty()
                        ? ""
                        : stage.getScene().getRoot().lookupAll(".chart-view").stream()
                                .filter(chart -> Stream.<Node>iterate(chart, Objects::nonNull, Node::getParent)
                                        .allMatch(Node::isVisible))
                                .min(Comparator.comparingDouble(
                                        chart -> chart.localToScene(0, 0).getY()))
                                .map(chart -> chart.getId().replace("chart-", ""))
                                .orElse(""));
    }

    void device() {
        if (stage.getScene().lookup("#device") instanceof Button button
                && button.getParent().isVisible()) {
            button.fire();
        }
    }

    void experiment() {
        ExperimentDialog.of(workbench).show(stage);
    }

    void estimate() {
        ExperimentDialog.of(workbench).show(stage, ExperimentDialog.Step.ENERGY);
    }

    void toggleSideBySide() {
        if (workbench.variants.bench().variants().size() > 1) {
            workbench.variants.toggleSideBySide();
        } else {
            workbench.editor.refuse(
                    "Side by side needs a second diagram. The + above the diagram makes one: a copy, or for a molecule another encoding.");
        }
    }
}
