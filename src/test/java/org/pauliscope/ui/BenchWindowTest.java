package org.pauliscope.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.figure.chart.Chart;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.testing.BruteForce;

class BenchWindowTest extends WindowFixture {
    private Diagram diagram() {
        return fx(workbench.editor::diagram);
    }

    @Test
    void hydrogensDiagramIsBuiltByHandFromAChain() {
        Map<String, Double> constructed = BruteForce.paths(diagram());
        click("#variants");
        click("#add-chain");
        assertThat(text("#uncovered")).contains("YYXX", "not covered");
        click("#cover-0");
        click("#cover-1");
        for (String basis : List.of("XXXX", "XXYY")) {
            keys(KeyCode.F6);
            keys(KeyCode.A);
            enter("#new-basis", basis);
        }
        awaitRest();
        assertThat(diagram().vertexCount()).isEqualTo(13);

        drag(vertexOnScreen("XX")).moveTo(vertexOnScreen("YY"));
        settle();
        assertThat(text("#diagram-tip")).matches("(?s)Merging: variance [\\d.]+ → [\\d.]+.*");
        drop();
        awaitRest();
        assertThat(List.of(diagram().vertexCount(), diagram().edgeCount())).containsExactly(10, 12);
        assertThat(BruteForce.paths(diagram()).keySet()).isEqualTo(constructed.keySet());
        click("#optimise");
        assertThat(variance()).isEqualTo(0.349);
        assertThat(((BarChart) compared()).bars().subList(0, 2))
                .extracting(BarChart.Bar::label)
                .containsExactly("By hand, tuned", "DD");
    }

    private Chart compared() {
        click("#tab-compare");
        return chart("compare");
    }

    @Test
    void theKeyboardSplitsMergesAndRemoves() {
        for (KeyCode key : List.of(KeyCode.DOWN, KeyCode.RIGHT, KeyCode.DOWN, KeyCode.V, KeyCode.S)) {
            keys(key);
        }
        awaitRest();
        assertThat(diagram().vertexCount()).isEqualTo(11);
        assertThat(variance()).isEqualTo(0.358);
        clickOn(vertexOnScreen("XX"));
        keys(KeyCode.M);
        keys(KeyCode.ENTER);
        awaitRest();
        assertThat(diagram().vertexCount()).isEqualTo(10);
        keys(KeyCode.DOWN);
        keys(KeyCode.DELETE);
        assertThat(text("#variance")).isEqualTo("Biased");
        keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(variance()).isEqualTo(0.358);
    }

    @Test
    void whatCannotBeDraggedSaysWhyAndEarlierStepsShowNoWeight() {
        drag(onScreen(Diagram.edge(diagram().target(ROOT_Z), Pauli.Z))).moveBy(40, 0);
        assertThat(text("#diagram-tip")).contains("always 1");
        drop();
        clickOn(onScreen(ROOT_Z));
        click("#stage-normalised");
        assertThat(fx(() -> lookup("#weight-field").query().getParent().isVisible()))
                .isFalse();
    }

    @Test
    void twoEncodingsAreComparedRenamedEnlargedAndExported() throws IOException {
        openSample("h2");
        click("#variants");
        click("#compare-bk");
        assertThat(List.of(text("#other-heading"), text("#own-heading")))
                .containsExactly("DD, Jordan-Wigner:  variance 0.360", "DD, Bravyi-Kitaev:  variance 0.307");
        assertThat(rows("#differences")).isEqualTo(14);
        assertThat(text("#difference-total")).contains("falls by 0.053");
        click("#beside");
        assertThat(variance()).isEqualTo(0.360);

        // Monocle turns no click into a request for a context menu.
        interact(() -> lookup("#variant-1")
                .query()
                .fireEvent(new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 400, 200, false, null)));
        settle();
        click("#rename-variant");
        enter("#variant-name", "A <b> & _c");
        clickOn("#document-title");
        click("#export");
        choose("#export-format", "SVG");
        chosen.add(folder.resolve("pair.svg"));
        click("#export-save");
        assertThat(Files.readString(folder.resolve("pair.svg")))
                .contains("DD, Jordan-Wigner:  variance 0.360", "A &lt;b&gt; &amp; _c:  variance 0.307");

        chosen.add(folder.resolve("encodings"));
        clickOn("#document-title");
        keys(KeyCode.CONTROL, KeyCode.S);
        assertThat(fx(window.stage::getTitle)).startsWith("encodings");
        keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.E);
        assertThat(lookup(".enlarged-chart").tryQuery()).isPresent();
        keys(KeyCode.ESCAPE);
        assertThat(lookup(".enlarged-chart").tryQuery()).isEmpty();
    }

    @Test
    void aSweepIsChartedAndAClickOpensItsPoint() {
        keys(KeyCode.CONTROL, KeyCode.J);
        choose("#sweep-axis", "The bond length of H₂ (sample)");
        click("#start-sweep");
        LineChart chart = (LineChart) chart("sweep");
        assertThat(chart.series()).hasSize(3).allMatch(series -> series.y().length == 8);
        clickSweepPoint(0, 7);
        assertThat(text("#document-title")).isEqualTo("H₂ at 3.00 Å");
        assertThat(text("#variance"))
                .isEqualTo(Numbers.brief(chart.series().get(0).y()[7]));
    }

    @Test
    void theUsersOwnStateScoresTheDiagram() throws IOException {
        chosen.add(Files.writeString(folder.resolve("ansatz.json"), "{\"1010\": 3, \"0101\": -1}"));
        choose("#state", "My own…");
        assertThat(text("#variance-heading")).endsWith("state in ansatz.json");
        assertThat(text("#notes")).contains("normalised");
    }

    @Test
    void inACrowdALabelledEdgeIsDraggedByAnyPartOfIt() {
        openSample("h2o");
        DiagramPicture picture = fx(window.diagram.canvas.picture::get);
        assertThat(picture.isRoomy()).isFalse();
        double[] middle = picture.middleOf(ROOT_Z);
        Point2D bare = IntStream.range(0, 81 * 81)
                .mapToObj(i -> new Point2D(
                        Math.rint(middle[0]) - 40 + i % 81, Math.rint(middle[1]) - 40 + Math.floorDiv(i, 81)))
                .filter(at -> IntStream.range(0, 9)
                        .mapToObj(i -> at.add(i % 3 - 1, Math.floorDiv(i, 3) - 1))
                        .allMatch(near -> picture.edgeAt(near.getX(), near.getY()) == ROOT_Z
                                && picture.labelAt(near.getX(), near.getY()) < 0
                                && picture.vertexAt(near.getX(), near.getY()) < 0))
                .findFirst()
                .orElseThrow();
        double before = weight(ROOT_Z);
        drag(fx(() -> window.diagram.canvas.localToScreen(bare))).dropBy(-40, 0);
        settle();
        assertThat(weight(ROOT_Z)).isLessThan(before - 0.05);
    }

    @Test
    void coverAllFixesEveryTermInOneStep() {
        openSample("lih");
        click("#variants");
        click("#add-chain");
        assertThat(text("#cover")).isEqualTo("Cover all");

        click("#cover");
        assertThat(fx(() -> workbench.study.hamiltonian().strings()))
                .allMatch(string -> Walks.covers(diagram(), string));
        click("#undo");
        assertThat(diagram().pathCount()).isOne();
    }

    @Test
    void anUnselectedVertexOfACrowdedDiagramIsCarriedAndTheViewStays() {
        openSample("lih");

        drag(vertexOnScreen("Z")).moveTo(vertexOnScreen("X"));
        settle();

        assertThat(text("#diagram-tip")).startsWith("Merging");
        assertThat(fx(workbench.selection.camera::get)).isEqualTo(Camera.FIT);
        drop();
    }
}
