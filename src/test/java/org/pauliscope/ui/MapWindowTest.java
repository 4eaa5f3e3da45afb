package org.pauliscope.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.map.Band;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.figure.map.MapPicture;
import org.pauliscope.figure.map.RowOrder;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Drawings;
import org.pauliscope.ui.model.Maps;
import org.pauliscope.ui.model.Viewing;

class MapWindowTest extends WindowFixture {
    private static final PauliString ALL_Z = PauliString.parse("ZZZZ");

    private MapPicture map() {
        return fx(() -> window.diagram.map.picture.get());
    }

    private Band row(PauliString basis) {
        return map().rows().stream()
                .filter(row -> row.basis().equals(basis))
                .findFirst()
                .orElseThrow();
    }

    private Point2D onMap(PauliString basis) {
        double[] middle = map().middleOf(row(basis));
        return fx(() -> window.diagram.map.localToScreen(middle[0], middle[1]));
    }

    private void assertPartsMakeTheHeadline() {
        assertThat(map().map().isStale()).isFalse();
        assertThat(map().map().scores().parts().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum())
                .isCloseTo(variance(), withinPercentage(0.5));
    }

    @Test
    void aRowIsDraggedAndItsPartsStillMakeTheVarianceShown() {
        click("#show-map");
        assertPartsMakeTheHeadline();
        Map<String, Double> before = BruteForce.paths(map().map().diagram());
        double height = map().view().rowsHeight();

        drag(onMap(ALL_Z)).dropBy(0, -60);
        settle();

        Map<String, Double> after = BruteForce.paths(fx(workbench.editor::diagram));
        assertThat(after.get("ZZZZ")).isCloseTo(before.get("ZZZZ") - 60 / height, within(0.005));
        assertThat(after.get("XXXX") / after.get("YYXX"))
                .isCloseTo(before.get("XXXX") / before.get("YYXX"), within(1e-9));
        assertPartsMakeTheHeadline();
        click("#undo");
        assertThat(row(ALL_Z).share()).isCloseTo(before.get("ZZZZ"), within(1e-12));
        assertThat(fx(workbench.editor.canUndo::get)).isFalse();
    }

    @Test
    void aRowLightsItsTermsAndPathAndATermItsRows() {
        keys(KeyCode.SHORTCUT, KeyCode.M);
        clickTerm("IIZZ");
        assertThat(String.join(" ", Drawings.texts(map().drawing())))
                .contains(Numbers.percent(row(ALL_Z).share()) + " of the shots cover IIZZ");

        clickOn(onMap(ALL_Z));
        settle();
        assertThat(rows("#terms")).isEqualTo(10);
        click("#clear-selection");
        assertThat(rows("#terms")).isEqualTo(14);
        clickOn(onMap(ALL_Z));
        settle();
        click("#show-diagram");
        assertThat(fx(() -> workbench
                        .display
                        .lens(-1)
                        .litEdges(workbench.editor.diagram())
                        .cardinality()))
                .isEqualTo(4);
    }

    @Test
    void theMapFollowsMethodAndEstimatorAndStandsBesideAnother() {
        openSample("h3");
        click("#show-map");
        interact(() -> workbench.variants.keep(workbench.variants.bench().active()));
        choose("#method", "Split");
        choose("#estimator", "Averaged");
        assertPartsMakeTheHeadline();

        keys(KeyCode.SHORTCUT, KeyCode.T);
        BasisMap other = fx(() -> Maps.of(workbench).beside.get());
        assertThat(other.scores().parts().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum())
                .isCloseTo(fx(() -> workbench.sideBySide.other().evaluation().variance()), withinPercentage(1e-6));
    }

    @Test
    void theViewIsSavedWithTheWorkspace() {
        choose("#colouring", "Variance");
        click("#sideways");
        click("#show-map");
        choose("#row-order", "By likeness");
        Path file = folder.resolve("map.pauliscope");
        chosen.add(file);
        keys(KeyCode.SHORTCUT, KeyCode.S);
        choose("#row-order", "By share");
        interact(workbench.display.viewing::reset);
        click("#sideways");

        interact(() -> workbench.opening.file(file));
        settle();

        Viewing viewing = workbench.display.viewing;
        assertThat(fx(() -> List.of(
                        viewing.map.get(), viewing.sideways.get(), viewing.rows.get(), viewing.colouring.get())))
                .isEqualTo(List.of(true, true, RowOrder.LIKENESS, Viewing.Colouring.VARIANCE));
    }
}
