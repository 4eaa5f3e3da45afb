package org.pauliscope.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipFile;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.figure.chart.Series;
import org.pauliscope.testing.Shared;

class ExperimentWindowTest extends WindowFixture {
    @Test
    void searchBeatsTheConstructionAndObeysItsSize() {
        openSample("h2-631g");
        double constructed = variance();
        keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.K);
        assertThat(variance()).isLessThan(constructed);
        click("#method-options");
        choose("#search-size", "25 vertices");
        assertThat(fx(() -> workbench.editor.diagram().vertexCount())).isLessThanOrEqualTo(25);
        interact(() -> workbench.tab.set("compare"));
        keys(KeyCode.ESCAPE);
        click("#compare-todays");
        assertThat(((BarChart) chart("compare")).bars())
                .allMatch(bar -> bar.value() > 0)
                .extracting(BarChart.Bar::note)
                .contains("H + ref");
    }

    @Test
    void stoppingASearchKeepsTheBestSoFar() {
        openSample("h2o");
        clickOn("#search");
        await("two improvements", () -> workbench.analysis.history.get().size() > 2);
        keys(KeyCode.CONTROL, KeyCode.PERIOD);
        assertThat(text("#caption")).contains("found so far");
        double[] variances = ((LineChart) chart("history")).series().get(0).y();
        assertThat(variances[variances.length - 1])
                .isLessThan(variances[0])
                .isCloseTo(variance(), within(0.01 * variance()));
    }

    @Test
    void labWalksMeasuresAndAgreesWithThePrediction() {
        click("#tab-lab");
        click("#lab-shoot");
        await("the outcomes", () -> workbench.labShots.get() == 1);
        assertThat(text("#lab-outcomes")).matches("[+−]{4}");
        assertThat(fx(() ->
                        workbench.lens(-1).litEdges(workbench.editor.diagram()).cardinality()))
                .isEqualTo(4);
        assertThat(rows("#lab-terms")).isEqualTo(14);

        double exact = fx(() -> workbench.scoring.variance().table().energy());
        click("#lab-mode-many");
        click("#lab-run");
        assertThat(((LineChart) chart("convergence")).series())
                .filteredOn(series -> series.style() == Series.Style.LINE)
                .hasSize(3)
                .allSatisfy(series -> {
                    assertThat(series.x()).endsWith(1e6);
                    assertThat(series.y()[series.y().length - 1])
                            .isCloseTo(exact, within(0.006))
                            .isNotEqualTo(exact);
                });

        click("#lab-mode-repeats");
        click("#lab-repeat");
        assertThat(Arrays.stream(((LineChart) chart("repeats")).series().get(0).y())
                        .sum())
                .isEqualTo(500);
        assertThat(text("#repeats-summary")).matches("Error 0\\.0(1[789]|20)\\d, predicted 0\\.0189");

        click("#lab-mode-bound");
        assertThat(text("#bound-reason")).contains("YYXX", "0.0453");
    }

    @Test
    void scheduleGoesOutAndCountsComeBack() throws Exception {
        keys(KeyCode.CONTROL, KeyCode.U);
        assertThat(text("#schedule-outcome")).endsWith("an error of 0.00160");
        choose("#schedule-goal", "Shots in all");
        enter("#schedule-shots", "20000");
        click("#experiment-next");
        assertThat(text("#circuits-heading")).isEqualTo("20,000 shots in 5 circuits");
        choose("#schedule-format", "Table of bases and shots");
        chosen.add(folder.resolve("plan.csv"));
        click("#schedule-save");
        assertThat(Files.readAllLines(folder.resolve("plan.csv")).stream()
                        .skip(1)
                        .mapToInt(line -> Integer.parseInt(line.substring(5)))
                        .sum())
                .isEqualTo(20_000);
        click("#step-energy");
        click("#schedule-simulate");
        click("#step-plan");
        click("#schedule-capped");
        enter("#schedule-cap", "2");
        assertThat(text("#schedule-problem")).contains("Never measured", "bias");
        assertThat(((LineChart) chart("cap")).series()).extracting(Series::name).contains("your cap");
        click("#step-circuits");
        assertThat(text("#circuits-changed")).contains("that you saved");
        click("#close-dialog");

        clickOn("#document-title");
        keys(KeyCode.CONTROL, KeyCode.I);
        assertThat(text("#estimate-readout")).contains("not undone");
        click("#copy-estimate");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString()))
                .contains("Energy          -1.8", "Shots           20000");
        String[] words = text("#estimate-energy").replace('−', '-').split(" ", -1);
        assertThat(Double.parseDouble(words[1])).isCloseTo(-1.854147, within(4 * Double.parseDouble(words[3])));
        chosen.add(Files.writeString(folder.resolve("short.json"), "{\"ZZ\": {\"00\": 5}}"));
        click("#open-counts");
        assertThat(text("#estimate-problem")).contains("4");
    }

    @Test
    void circuitsOfUnknownOrderAreWrittenOnlyOnceItIsGiven() throws Exception {
        chosen.add(Files.writeString(folder.resolve("h.txt"), "1 IIZ\n2 IZI\n4 ZII"));
        click("#open");
        keys(KeyCode.CONTROL, KeyCode.U);
        click("#step-circuits");
        choose("#schedule-format", "Zip of OpenQASM 2 circuits");
        chosen.add(folder.resolve("plan.zip"));
        click("#schedule-save");
        assertThat(fx(() -> lookup("#order-right").query().getAccessibleText())).startsWith("Z on qubit 0.");
        click("#order-right");
        try (ZipFile zip = new ZipFile(folder.resolve("plan.zip").toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("000-ZZZ.qasm")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("measure q[0] -> c[0];");
        }
        assertThat(text("#input-summary")).contains("rightmost");
    }

    @Test
    void everyCaseOfCountsGivesItsEnergy() {
        Path cases = Path.of("src/test/resources/cases/counts");
        chosen.add(cases.resolve("hamiltonian.txt"));
        click("#open");
        keys(KeyCode.CONTROL, KeyCode.I);
        for (Map<String, String> row : Shared.table(cases.resolve("expected.tsv"))) {
            chosen.add(cases.resolve(row.get("file")));
            click("#open-counts");
            String[] option = row.get("options").split(" ", -1);
            if (option[0].equals("--schedule")) {
                chosen.add(cases.resolve(option[1]));
                click("#counts-schedule");
            } else if (option.length > 1) {
                clickOn("#counts-" + option[0].substring(2)).write(option[1]);
                settle();
            }
            assertThat(Double.parseDouble(
                            text("#estimate-energy").replace('−', '-').split(" ", -1)[1]))
                    .as(row.get("file"))
                    .isCloseTo(Double.parseDouble(row.get("energy")), within(0.0051));
        }
    }

    @Test
    void aClosedScheduleTakesNoNoticeOfTheNextHamiltonian() {
        openSample("lih");
        keys(KeyCode.CONTROL, KeyCode.U);
        choose("#schedule-goal", "Shots in all");
        enter("#schedule-shots", "100");
        assertThat(text("#schedule-problem") + text("#schedule-caution")).contains("Never measured");
        click("#close-dialog");
        openSample("xx-zz");
        assertThat(fx(workbench.notices.banner::get)).isNull();
    }

    @Test
    void oneClickSettlesWhatCountsMean() throws Exception {
        chosen.add(Files.writeString(folder.resolve("h.txt"), "1 Z0 + 2 Z1 + 4 Z2 + 8 Z3"));
        click("#open");
        keys(KeyCode.CONTROL, KeyCode.U);
        click("#step-energy");
        chosen.add(Files.writeString(folder.resolve("c.txt"), "{'ZZZZ': {10: 5}}"));
        click("#open-counts");
        assertThat(text("#estimate-energy")).contains("5.0");
        click("#read-as-binary");
        assertThat(text("#estimate-energy")).contains("7.0");
        click("#read-as-decimal");
        assertThat(text("#estimate-energy")).contains("5.0");

        click("#reverse-bits");
        assertThat(text("#estimate-bit-order")).contains("last");
        chosen.add(Files.writeString(folder.resolve("next.txt"), "{'ZZZZ': {'0001': 5}}"));
        click("#open-counts");
        assertThat(text("#estimate-bit-order")).contains("first");
        assertThat(text("#estimate-energy")).contains("−1.0");
    }
}
