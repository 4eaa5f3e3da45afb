package org.pauliscope.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.Variant;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.figure.chart.Series;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.Samples;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.state.StateChoice;
import org.pauliscope.testing.NamedFigures;
import org.pauliscope.ui.model.Document;

/** The words and figures of the real window, with its work on real threads. */
class ConditionsWindowTest extends WindowFixture {
    private void open(Document document) {
        interact(() -> workbench.opening.open(document, false));
        settle();
    }

    private static Reading lithiumHydride(IntegralOptions options) {
        return Samples.byId("lih").read(new ReadOptions(Encoding.JW, null, false, options));
    }

    private List<Runnable> actions(Random random) {
        Settings settings = workbench.study.settings();
        List<Variant> variants = workbench.variants.bench().variants();
        Variant variant = variants.get(random.nextInt(variants.size()));
        Method method = List.of(Methods.DD, Methods.SEARCH_REF, Methods.SPLIT).get(random.nextInt(3));
        StateChoice state = List.of(
                        StateChoice.GROUND,
                        StateChoice.REFERENCE,
                        StateChoice.parse(
                                "01".repeat(workbench.study.hamiltonian().qubits() / 2)))
                .get(random.nextInt(3));
        return List.of(
                () -> workbench.variants.select(variant.id()),
                () -> workbench.variants.keep(variant),
                () -> workbench.change(settings.with(
                        Estimator.values()[1 - settings.estimator().ordinal()])),
                () -> workbench.change(settings.with(state)),
                () -> workbench.showMethod(method),
                () -> workbench.opening.compareWith(Encoding.values()[random.nextInt(3)]),
                () -> workbench.variants.switchTo(lithiumHydride(NamedFigures.anyActiveSpace(random))),
                workbench.variants::toggleSideBySide,
                workbench::tune,
                workbench.editor::undo);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void afterRandomActionsEveryFigureIsWhatItsWordsPromise(long seed) {
        Random random = new Random(seed);
        open(new Document("LiH", lithiumHydride(NamedFigures.anyActiveSpace(random))));
        for (int round = 1; round <= 36; round++) {
            interact(() -> actions(random).get(random.nextInt(10)).run());
            if (round % 6 == 0) {
                settle();
                interact(() -> workbench.tab.set("compare"));
                settle();
                assertTrueLabels();
            }
        }
    }

    private void assertTrueLabels() {
        Bench shown = fx(workbench.variants::bench);
        NamedFigures fresh = new NamedFigures(shown);
        Function<Variant, String> tab = variant -> text("#variant-" + variant.id());
        fresh.assertHolds((BarChart) chart("compare"), tab);
        BiFunction<Variant, String, String> figure = (variant, words) ->
                Numbers.brief(fresh.ofVariant(variant, tab.apply(variant), fresh.named(text(words), variant)));
        assertThat(text("#variance")).isEqualTo(figure.apply(shown.active(), "#variance-heading"));
        shown.beside().ifPresent(other -> {
            assertThat(text("#own-heading"))
                    .endsWith("variance " + figure.apply(shown.active(), "#own-heading-conditions"));
            assertThat(text("#other-heading")).endsWith("variance " + figure.apply(other, "#other-heading-conditions"));
        });
    }

    @Test
    void aVariantOnOtherOrbitalsIsSetApart() throws IOException {
        open(new Document("LiH", lithiumHydride(new IntegralOptions(8, false, 0, 3))));
        chosen.add(Files.writeString(folder.resolve("mine.json"), "{\"110110\": 0.8, \"101101\": 0.6}"));
        interact(workbench.opening::chooseState);
        settle();
        interact(() -> workbench.variants.addBeside(lithiumHydride(new IntegralOptions(8, false, 1, 2))));
        settle();
        assertThat(text("#own-heading-conditions")).isEqualTo("weighted, on the ground state");
        assertThat(text("#other-heading-conditions")).isEqualTo("weighted, on the state in mine.json");
        assertThat(text("#notes")).contains("belongs to other orbitals");
        assertThat(((BarChart) chart("compare")).bars())
                .last()
                .extracting(BarChart.Bar::group)
                .isEqualTo("On the state in mine.json instead");
        assertTrueLabels();
    }

    @Test
    void theHeadlineDoesNotFlatterSplit() {
        openSample("h2-631g");
        click("#compare-todays");
        choose("#method", "Split");
        assertThat(text("#notes")).contains("the guess is the exact ground state");
        assertThat(text("#compare-key")).contains("the guess is the exact ground state");
        click("#tab-history");
        assertThat(text("#history-explanation"))
                .contains("not their variance on any state")
                .doesNotContain("mixed");

        choose("#method", "DD");
        open(Document.of(Model.ISING, 30, false));
        choose("#method", "Split");
        NamedFigures fresh = new NamedFigures(fx(workbench.variants::bench));
        double grouped = Stream.of("ldf", "qwc", "si")
                .mapToDouble(id ->
                        fresh.ofMethod(Methods.byId(id), new Conditions(StateChoice.REFERENCE, Estimator.AVERAGED)))
                .min()
                .orElseThrow();
        double saved =
                1 - grouped / fx(() -> workbench.analysis.evaluation.get().variance());
        assertThat(text("#rival"))
                .endsWith(" with the averaged estimator needs " + Math.round(100 * saved) + " % fewer shots.");
        assertThat(fx(() -> lookup(".margin")
                        .match(node -> ((Label) node).getText().endsWith("below LDF"))
                        .<Label>query()
                        .getPseudoClassStates()))
                .doesNotContain(PseudoClass.getPseudoClass("better"));
    }

    @Test
    void aBarsCaptionFollowsItsFigures() {
        Region view = lookup("#chart-compare").query();
        BarChart bars = (BarChart) chart("compare");
        int y = IntStream.range(0, (int) view.getHeight())
                .filter(at -> bars.barAt(at, view.getHeight()) == 2)
                .findFirst()
                .orElseThrow();
        moveTo(fx(() -> view.localToScreen(100, y + 4)));
        settle();
        assertThat(text("#compare-key")).startsWith("Needs 5.1");
        interact(() -> workbench.showMethod(Methods.LBCS));
        settle();
        assertThat(text("#compare-key")).startsWith("Needs 1×");
    }

    @Test
    void theLabRacesAnyMethodUnderALegend() {
        click("#tab-lab");
        click("#lab-mode-many");
        choose("#lab-shots", "1,000 shots");
        click("#lab-rivals");
        List.of("lbcs", "si", "ics", "split").forEach(id -> click("#race-" + id));
        keys(KeyCode.ESCAPE);
        click("#lab-run");
        assertThat(((LineChart) chart("convergence")).series())
                .filteredOn(series -> series.style() != Series.Style.BAND || series.x().length == 0)
                .extracting(Series::name)
                .containsExactlyInAnyOrder(
                        "exact",
                        "this diagram",
                        "LDF",
                        "SI",
                        "ICS",
                        "Split",
                        "± 2 predicted errors, in the line's colour");
    }
}
