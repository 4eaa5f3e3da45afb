package org.pauliscope.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.BoundingBox;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pauliscope.figure.Numbers;
import org.pauliscope.ui.charts.StepValues;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.lesson.Lesson;

class ExplainingWindowTest extends WindowFixture {
    private List<Node> marked(String query, String mark) {
        return fx(() -> List.copyOf(lookup(query)
                .match((Node node) -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass(mark)))
                .<Node>queryAll()));
    }

    private List<String> litLines() {
        return marked(".code-line", "current").stream().map(Node::getId).toList();
    }

    @Test
    void theAlgorithmComesUpWithTheFirstStepAndShowsAnExample() {
        assertThat(lookup("#tab-steps").tryQuery()).isEmpty();
        click("#stage-merged");
        assertThat(litLines()).containsExactly("rule-merge");
        assertThat(text("#caption")).startsWith("3 merges: from 13 to 10 vertices");
        assertThat(fx(() -> StepValues.of(workbench).chart.get().now().variance()))
                .isCloseTo(0.399, within(5e-4));
        click("#show-me");
        click("#show-floor");
        assertThat(litLines()).containsExactly("rule-floor");
        click("#stage-final");
        assertThat(fx(workbench.tab::get)).isEqualTo("compare");
    }

    @Test
    void aFormulaLightsItsTermsAndFollowsADrag() {
        click("#variance");
        moveTo(fx(() -> lookup("#formula-lines").<Node>query().localToScreen(60, 20)));
        settle();
        assertThat(fx(workbench.selection.pointedString::get))
                .isEqualTo(fx(() ->
                        Explainer.of(workbench).formula.get().parts().get(0).string()));
        assertThat(marked(".table-row-cell", "pointed")).hasSize(1);
        drag(onScreen(ROOT_Z)).moveBy(-60, 0);
        settle();
        assertThat(text("#formula-heading"))
                .isEqualTo("Variance = " + text("#variance"))
                .doesNotContain("0.358");
        drop();
        click("#shots");
        assertThat(text("#formula-heading")).isEqualTo(text("#shots"));
        click("#clear-selection");
        clickOn(fx(() -> lookup((Node node) -> node instanceof TableCell<?, ?> cell
                        && cell.getIndex() == 0
                        && cell.isVisible()
                        && Numbers.brief(workbench.analysis.evaluation.get().zeta()[0])
                                .equals(cell.getText()))
                .<Node>query()));
        settle();
        assertThat(text("#formula-heading")).startsWith("ζ of YYXX");
    }

    private void assertAllOnScreen() {
        assertThat(fx(() -> Stream.of(
                                "#speed",
                                "#caption",
                                "#stage-final",
                                "#variance",
                                "#precision",
                                "#export-compare",
                                "#stage-chart",
                                "#stop-presenting",
                                "#lesson-close",
                                "#export",
                                "#fit")
                        .flatMap(id -> lookup(id).<Node>queryAll().stream())
                        .filter(node -> Stream.iterate(node, Objects::nonNull, Node::getParent)
                                .allMatch(Node::isVisible))
                        .filter(node -> !new BoundingBox(
                                        -1,
                                        -1,
                                        node.getScene().getWidth() + 2,
                                        node.getScene().getHeight() + 2)
                                .contains(node.localToScene(node.getLayoutBounds())))
                        .map(Node::getId)
                        .toList()))
                .isEmpty();
    }

    @Test
    void presentingNamesTheHamiltonianHidesTheAnswerAndFitsTheScreen() {
        interact(() -> {
            workbench.preferences.put("left", 5000);
            workbench.preferences.put("right", 5000);
        });
        keys(KeyCode.F5);
        assertThat(text("#presented-title")).isEqualTo("H₂, Jordan-Wigner");
        assertAllOnScreen();
        keys(KeyCode.R);
        keys(KeyCode.RIGHT);
        assertThat(lookup("#variance").tryQuery()).isEmpty();
        assertThat(litLines()).containsExactly("rule-list");
        click("#reveal-results");
        assertAllOnScreen();
        choose("#presented-method", "LBCS");
        assertThat(variance()).isEqualTo(1.84);
        assertThat(fx(() -> window.side.getParent().getParent().isVisible())).isTrue();
        keys(KeyCode.T);
        assertThat(fx(() -> window.side.getParent().getParent().isVisible())).isFalse();
        interact(() ->
                lookup("#presented-title").<MenuButton>query().getItems().get(1).fire());
        settle();
        assertThat(text("#presented-title")).isEqualTo("H₂, Bravyi-Kitaev");
        interact(() -> window.tutor.start(Lesson.all().get(6)));
        settle();
        assertThat(fx(() -> lookup("#method").query().getParent().isVisible())).isTrue();
        assertAllOnScreen();
        keys(KeyCode.ESCAPE);
        assertAllOnScreen();
    }

    @Test
    void theVariancesFormulaIsExportedWhole() throws IOException {
        click("#variance");
        chosen.add(folder.resolve("formula.svg"));
        click("#export-formula");
        click("#export-formula-svg");

        assertThat(Files.readString(folder.resolve("formula.svg")))
                .containsSubsequence(
                        "Variance = 0.358",
                        "DD: weighted, on the ground state",
                        "Σ",
                        "ζ(P∨Q)",
                        "ζ(P) ζ(Q)",
                        "⟨PQ⟩",
                        "− E²",
                        "squared",
                        "IZII");
    }
}
