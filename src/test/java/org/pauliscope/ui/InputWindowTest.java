package org.pauliscope.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pauliscope.format.Samples;
import org.pauliscope.method.Methods;
import org.pauliscope.state.StateChoice;

class InputWindowTest extends WindowFixture {
    private void paste(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        keys(KeyCode.CONTROL, KeyCode.V);
    }

    @Test
    void badFileNamesItsLineAndLeavesTheOpenHamiltonian() throws Exception {
        dragEdge(ROOT_Z, -30);
        double edited = weight(ROOT_Z);
        chosen.add(Files.writeString(folder.resolve("bad.txt"), "1 XX\n2 ZZ\n3 ZQ\n"));
        click("#open");
        assertThat(text("#banner-text")).contains("bad.txt", "Line 3");
        assertThat(weight(ROOT_Z)).isEqualTo(edited);
        assertThat(text("#input-summary")).contains("14 terms");
    }

    @Test
    void pasteOpensGoodTextAndSendsBadTextToTheEditor() {
        paste("0.5 [X0 X1] +\n0.25 [Z2]");
        assertThat(text("#input-summary")).contains("3 qubits", "2 terms");
        paste("1 XX\n2 ZQ");
        assertThat(text("#preview-fault")).contains("Line 2");
        assertThat(text("#fault-place")).startsWith("2: 2 ZQ\n").endsWith("^");
        interact(() -> lookup("#hamiltonian-text").<TextArea>query().setText("1 XX\n2 ZY"));
        settle();
        assertThat(text("#preview-summary")).contains("2 qubits, 2 terms");
        click("#flip-order");
        click("#open-text");
        assertThat(fx(() -> workbench.study.document().termLabel(1))).isEqualTo("YZ");
        assertThat(text("#document-title")).endsWith("(unsaved)");
    }

    @Test
    void aDialogKeepsTheWindowBehindItStill() {
        keys(KeyCode.CONTROL, KeyCode.B);
        click("#theme");
        assertThat(fx(workbench.preferences.dark::get)).isFalse();
        click("#close-dialog");
        click("#theme");
        assertThat(fx(workbench.preferences.dark::get)).isTrue();
    }

    @Test
    void picksFromAnHdf5File() {
        try (WritableHdfFile file = HdfFile.write(folder.resolve("many.hdf5"))) {
            file.putDataset("ham_JW-2", "1.0 [X0] +\n2.0 [Z1]");
            file.putDataset("ham_BK-3", "1.0 [Y2]");
        }
        chosen.add(folder.resolve("many.hdf5"));
        clickOn("#open");
        await("the picker", () -> lookup("#entry-search").tryQuery().isPresent());
        clickOn("#entry-search").write("bk");
        assertThat(lookup("#entries").<ListView<?>>query().getItems()).hasSize(1);
        click("#open-entry");
        assertThat(text("#input-summary")).contains("3 qubits", "1 term");
    }

    @Test
    void encodingChangesTheDiagramAndKeepsTheEnergy() {
        click("#samples");
        click("#sample-h2");
        assertThat(variance()).isEqualTo(0.360);
        choose("#encoding", "Bravyi-Kitaev");
        assertThat(variance()).isEqualTo(0.307);
        assertThat(fx(() -> workbench.scoring.variance().table().energy())).isBetween(-1.1373061, -1.1373060);
    }

    @Test
    void takesATypedStateAndConstructionOptions() {
        interact(() -> lookup("#state").<ChoiceBox<StateChoice.Kind>>query().setValue(StateChoice.Kind.BITS));
        await("the dialog", () -> lookup("#bits").tryQuery().isPresent());
        enter("#bits", "10");
        assertThat(lookup("#use-bits").<Node>query().isDisabled()).isTrue();
        enter("#bits", "1010");
        assertThat(text("#variance-heading")).endsWith("state 1010");
        click("#method-options");
        enter("#floor", "0");
        assertThat(weight(ROOT_Z)).isBetween(0.904, 0.905);
    }

    @Test
    void asksBeforeLosingEditsOrReplacingAFile() throws Exception {
        dragEdge(ROOT_Z, -30);
        double edited = weight(ROOT_Z);
        interact(() -> workbench.opening.sample(Samples.byId("h2-bk")));
        await("the question", () -> lookup("#unsaved-save").tryQuery().isPresent());
        click("#close-dialog");
        assertThat(weight(ROOT_Z)).isEqualTo(edited);
        assertThat(lookup("#method").<ChoiceBox<?>>query().getValue()).isEqualTo(Methods.DD);

        Path existing = Files.writeString(folder.resolve("work.pauliscope"), "precious");
        chosen.add(folder.resolve("work"));
        keys(KeyCode.CONTROL, KeyCode.S);
        click("#close-dialog");
        assertThat(existing).hasContent("precious");

        chosen.add(folder.resolve("work"));
        keys(KeyCode.CONTROL, KeyCode.Q);
        click("#unsaved-save");
        click("#replace-file");
        assertThat(existing).content().contains("pauliscopeWorkspace");
        assertThat(fx(window.stage::isShowing)).isFalse();
    }

    @Test
    void theModelBuilderReopensWithThePreviewOfItsFields() {
        keys(KeyCode.CONTROL, KeyCode.B);
        enter("#model-size", "24");
        TableView<?> preview = lookup("#preview-terms").query();
        assertThat(fx(() -> preview.getColumns().stream()
                        .mapToDouble(column -> column.getWidth())
                        .sum()))
                .isLessThanOrEqualTo(fx(preview::getWidth));
        doubleClickOn("#model-size").write("12");
        click("#open-model");
        clickOn("#document-title");
        keys(KeyCode.CONTROL, KeyCode.B);
        assertThat(text("#preview-summary")).contains("12 qubits");
    }

    @Test
    void ambiguousIntegralsAreAskedAboutAndAnActiveSpaceSurvivesAnEncoding() throws Exception {
        chosen.add(Files.writeString(
                folder.resolve("m.fcidump"),
                "&FCI NORB=2, NELEC=2 /\n0.2 1 2 1 2\n0.2 2 1 2 1\n-1 1 1 0 0\n0 0 0 0 0"));
        clickOn("#open");
        await("the question", () -> lookup("#integrals-problem").tryQuery().isPresent());
        interact(() -> lookup("#integral-symmetry").<ChoiceBox<Integer>>query().setValue(4));
        click("#use-integrals");
        assertThat(text("#input-summary")).contains("fourfold");

        openSample("lih");
        Platform.runLater(workbench.opening::chooseIntegralOptions);
        settle();
        enter("#frozen-orbitals", "1");
        click("#use-integrals");
        choose("#encoding", "Parity");
        assertThat(text("#input-summary")).contains("5 of 6 orbitals, Parity", "10 qubits");
    }

    @Test
    void oneClickSettlesWhatAFileOrATextMeans() throws Exception {
        chosen.add(Files.writeString(folder.resolve("grid.txt"), "2 1\n1 3"));
        click("#open");
        assertThat(text("#banner-text")).contains("QuEST", "matrix", "edges");
        click("#banner-2");
        assertThat(text("#input-summary")).contains("Matrix", "1 qubit");
        click("#banner-1");
        assertThat(text("#input-summary")).contains("QuEST");
        click("#banner-1");
        assertThat(text("#input-summary")).contains("Matrix");

        paste("0 1 0.5\n1 2 -1");
        paste("0.5 XX");
        assertThat(fx(() -> workbench.notices.banner.get() == null)).isTrue();

        paste("0 1 0.5\n1 2 -1");
        assertThat(text("#banner-text")).contains("edges");
        click("#banner-1");
        assertThat(text("#input-summary")).contains("3 qubits", "2 terms");

        paste("not a term");
        interact(() -> lookup("#hamiltonian-text").<TextArea>query().setText("0.5 +XX\n2 -ZI"));
        settle();
        assertThat(text("#preview-summary")).contains("constant 0");
        click("#read-as-sum");
        assertThat(text("#preview-summary")).contains("constant 2.5");
        click("#read-as-signed-labels");
        assertThat(text("#preview-summary")).contains("constant 0");
    }
}
