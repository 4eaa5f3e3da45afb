package org.pauliscope.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pauliscope.explanation.Formula;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.method.Methods;
import org.pauliscope.model.Model;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.model.Document;

class SplittingWindowTest extends WindowFixture {
    private List<BarChart.Bar> bars() {
        return ((BarChart) chart("compare")).bars();
    }

    @Test
    void barsAreGroupedAndCanBeChosen() {
        assertThat(bars())
                .extracting(BarChart.Bar::label)
                .containsExactly("This diagram", "Uniform", "LBCS", "LDF", "DD");
        assertThat(text("#rival")).startsWith("Sorted insertion");
        click("#compare-todays");
        assertThat(bars())
                .extracting(BarChart.Bar::group)
                .containsSubsequence(
                        "Shadows", "Grouping", "The paper's diagrams", "Searches", "Splitting coefficients");
        click("#choose-bars");
        click("#bar-lbcs");
        click("#bar-dd-opt");
        keys(KeyCode.ESCAPE);
        assertThat(bars())
                .extracting(BarChart.Bar::label)
                .contains("DD+opt", "QWC", "SI", "ICS")
                .doesNotContain("LBCS");
        assertThat(lookup((Node node) -> node instanceof Label label
                                && String.valueOf(label.getText()).endsWith("below LBCS"))
                        .tryQuery())
                .isPresent();
    }

    @Test
    void aSplitShowsItsSharesRefitsAfterAnEditAndSurvivesSaving() {
        openSample("h2-631g");
        choose("#estimator", "Averaged");
        choose("#method", "Split");
        double found = variance();
        assertThat(text("#variance"))
                .isEqualTo(Numbers.brief(
                        fx(() -> workbench.comparison.variances.get().get(Methods.SPLIT))));
        clickTerm("ZIIIIIII");
        assertThat(text("#formula-heading")).startsWith("α of ZIIIIIII");
        Formula before = fx(Explainer.of(workbench).formula::get);
        interact(() -> workbench.editor.setWeight(ROOT_Z, 0.9));
        settle();
        Formula after = fx(Explainer.of(workbench).formula::get);
        assertThat(after.parts()).isNotEqualTo(before.parts());
        assertThat(after.parts().stream().mapToDouble(Formula.Part::value).sum())
                .isCloseTo(before.total(), within(1e-10));
        double edited = variance();
        assertThat(edited).isGreaterThan(found);

        chosen.add(folder.resolve("split"));
        keys(KeyCode.CONTROL, KeyCode.S);
        openSample("h2");
        interact(() -> workbench.opening.file(folder.resolve("split.pauliscope")));
        settle();
        assertThat(variance()).isEqualTo(edited);
    }

    @Test
    void historyShowsTheFloorAndTheHeadlineHowNearItIs() {
        assertThat(text("#floor-verdict")).isEmpty();
        choose("#method", "Search");
        click("#tab-history");
        assertThat(((LineChart) chart("history")).series())
                .anyMatch(series -> series.name().startsWith("proven floor"));
        assertThat(text("#floor-verdict"))
                .isEqualTo(
                        "Within 0.1 % of the best possible cost. The cost ignores the state, so other diagrams can still need fewer shots.");
    }

    @Test
    void beyondExactGroundStatesTheGuessIsOffered() {
        interact(() -> workbench.opening.open(Document.of(Model.ISING, 40, false, 1, 0.3), false));
        settle();
        click("#use-guess");
        assertThat(text("#variance-heading")).endsWith("on the guess");
    }
}
