package org.pauliscope.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.pauli.Pauli;
import org.testfx.robot.Motion;

class MainJobTest extends WindowFixture {
    private double ownBar() {
        return ((BarChart) chart("compare")).bars().get(0).value();
    }

    @Test
    void loadsStepsEditsUndoesAndExports() throws Exception {
        Path file = Files.writeString(folder.resolve("pair.txt"), "1 XX\n3 ZZ\n");
        chosen.add(file);
        click("#open");
        choose("#state", "Mixed");
        assertThat(text("#document-title")).isEqualTo("pair.txt");
        assertThat(text("#variance")).isEqualTo("16.0");

        click("#first-step");
        assertThat(text("#caption")).contains("2 strings");
        click("#next-step");
        assertThat(text("#caption")).startsWith("XX gets a path");
        click("#stage-normalised");
        assertThat(text("#caption")).startsWith("3 vertices normalised");
        click("#previous-step");
        assertThat(text("#caption")).contains("the 3 moves up");
        click("#next-step");
        assertThat(text("#caption")).contains("add up to 4", "0.25 X / 0.75 Z");
        click("#last-step");
        awaitRest();

        drag(onScreen(ROOT_Z)).moveBy(-90, 0);
        settle();
        assertThat(ownBar()).as("during the drag").isCloseTo(1 / 0.5 + 9 / 0.5, within(1e-9));
        drop();
        settle();
        assertThat(weight(Diagram.edge(0, Pauli.X))).isCloseTo(0.5, within(1e-9));
        click("#tab-history");
        assertThat(((LineChart) chart("history")).series().get(0).y())
                .containsExactly(new double[] {16, 20}, within(1e-9));
        click("#tab-edge");
        assertThat(((LineChart) chart("edge")).series().get(1).name()).isEqualTo("minimum 16.0 at 0.750");

        click("#undo");
        assertThat(text("#variance")).isEqualTo("16.0");
        click("#redo");
        assertThat(text("#variance")).isEqualTo("20.0");

        click("#export");
        enter("#export-width", "500");
        enter("#export-dpi", "288");
        chosen.add(folder.resolve("figure"));
        click("#export-save");
        assertThat(ImageIO.read(folder.resolve("figure.png").toFile()).getWidth())
                .isEqualTo(1500);
        click("#export");
        choose("#export-format", "SVG");
        chosen.add(folder.resolve("figure.svg"));
        click("#export-save");
        assertThat(folder.resolve("figure.svg")).content().contains(">0.5</text>");
        click("#export-edge");
        chosen.add(folder.resolve("curve.csv"));
        click("#export-edge-csv");
        assertThat(folder.resolve("curve.csv")).content().contains("now,0.5,20.0");
    }

    @Test
    void weightsChangeBySliderTypingAndKeys() {
        keys(KeyCode.DOWN);
        assertThat(fx(workbench.selection.edge::get)).isEqualTo(ROOT_Z);
        double start = weight(ROOT_Z);
        write("-");
        assertThat(weight(ROOT_Z)).isCloseTo(start - 0.01, within(1e-12));
        enter("#weight-field", "0,6");
        assertThat(weight(Diagram.edge(0, Pauli.Y))).isCloseTo(0.2, within(1e-12));
        enter("#weight-field", "0.3");
        keys(KeyCode.CONTROL, KeyCode.Z);
        enter("#weight-field", "1.5");
        assertThat(weight(ROOT_Z)).isEqualTo(0.6);
        keys(KeyCode.ESCAPE);
        clickOn(onScreen(ROOT_Z));
        settle();
        drag("#weight-slider .thumb").dropBy(-40, 0);
        settle();
        assertThat(weight(ROOT_Z)).isBetween(0.2, 0.5);
        click("#undo");
        assertThat(weight(ROOT_Z)).as("a whole drag is one step").isEqualTo(0.6);
        enter("#weight-field", "1");
        assertThat(text("#uncovered")).contains("YYXX", "XXYY", "not covered");
        assertThat(text("#variance")).isEqualTo("Biased");
        click("#reset");
        assertThat(weight(ROOT_Z)).isEqualTo(start);
    }

    @Test
    void tableAndDiagramAreLinkedBothWays() {
        clickTerm("XXYY");
        assertThat(fx(() ->
                        workbench.lens(-1).litEdges(workbench.editor.diagram()).cardinality()))
                .isEqualTo(4);
        assertThat(text("#selection-details")).contains("ζ = 0.0453");
        clickOn(onScreen(Diagram.edge(0, Pauli.X)));
        settle();
        assertThat(rows("#terms")).isEqualTo(2);
        moveTo(onScreen(ROOT_Z));
        assertThat(text("#diagram-tip")).contains("Z on q0, weight 0.819");
        keys(KeyCode.ESCAPE);
        enter("#term-search", "z0 z3");
        assertThat(rows("#terms")).isEqualTo(1);
        click("#tab-bases");
        assertThat(rows("#bases")).isEqualTo(5);
    }

    @Test
    void termsSortByMenuAndKeepTheirOrderAfterAnEdit() {
        click("View");
        click("Sort the terms by");
        // Straight across, since passing over another item closes the submenu.
        clickOn("Label", Motion.HORIZONTAL_FIRST);
        settle();
        assertThat(firstTerm()).contains("IIIZ");
        interact(() -> window.side.sortTermsBy(2));
        assertThat(firstTerm()).containsPattern("label=[IZ]{4}");
        interact(() -> workbench.editor.setWeight(ROOT_Z, 0.1));
        settle();
        assertThat(firstTerm()).containsPattern("label=[XY]{4}");
    }

    private String firstTerm() {
        return fx(() -> lookup("#terms").<TableView<?>>query().getItems().get(0).toString());
    }

    @Test
    void playsToTheEndAndOptimisesPassByPass() {
        choose("#speed", "8×");
        clickOn("#play");
        await("playing", () -> workbench.playback.step.get() > 2 && workbench.playback.playing.get());
        await("the end", () -> !workbench.playback.playing.get());
        assertThat(fx(workbench.playback::atEnd)).isTrue();
        keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P);
        LineChart history = (LineChart) chart("history");
        assertThat(history.series().get(0).y()).hasSize(11).isSorted();
        assertThat(variance()).isEqualTo(0.395);
        keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(variance()).isEqualTo(0.358);
    }

    @Test
    void zoomShowsTheMinimapAndFitHidesIt() {
        openSample("lih");
        double fitted = picture().viewport().scaleX();
        moveTo("#diagram").scroll(5, VerticalDirection.UP);
        click("#zoom-in");
        assertThat(picture().viewport().scaleX()).isGreaterThan(1.4 * fitted);
        assertThat(lookup("#minimap").<Node>query().isVisible()).isTrue();
        click("#fit");
        assertThat(picture().viewport().scaleX()).isEqualTo(fitted);
        assertThat(lookup("#minimap").<Node>query().isVisible()).isFalse();
    }

    @Test
    void aClickerStepsThroughThePresentation() {
        keys(KeyCode.F5);
        keys(KeyCode.PAGE_DOWN);
        keys(KeyCode.RIGHT);
        enter("#precision", "0.001");
        keys(KeyCode.PAGE_DOWN);
        keys(KeyCode.PAGE_UP);
        assertThat(fx(workbench.playback.step::get)).isEqualTo(1);
        assertThat(fx(window.stage::isFullScreen)).isTrue();
        keys(KeyCode.ESCAPE);
        assertThat(fx(window.stage::isFullScreen)).isFalse();
    }

    @Test
    void everyControlHasANameAndTheShortcutsAreListed() {
        for (String tab : List.of("history", "edge", "lab")) {
            click("#tab-" + tab);
        }
        assertThat(fx(() -> lookup((Node node) -> node instanceof ButtonBase
                                || node instanceof Slider
                                || node instanceof ChoiceBox
                                || node instanceof TextInputControl)
                        .<Node>queryAll()))
                .hasSizeGreaterThan(40)
                .allMatch(node -> node.getAccessibleText() != null
                        || (node instanceof ButtonBase button
                                && !button.getText().isBlank()));
        keys(KeyCode.F1);
        assertThat(from(lookup("#shortcut-sheet").<Node>query())
                        .lookup("Ctrl+E")
                        .tryQuery())
                .isPresent();
    }
}
