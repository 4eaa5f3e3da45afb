package org.pauliscope.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pauliscope.device.Misreading;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.figure.chart.Series;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.DensityMatrix;

class DeviceWindowTest extends WindowFixture {
    private static final Path CASES = Path.of("src/test/resources/cases/noise");

    @Test
    void theSliderMovesTheVarianceAndTheLabShowsBothEnergies() {
        assertThat(text("#device")).isEqualTo("Perfect");
        double perfect = variance();
        click("#device");
        drag(fx(() -> lookup("#device-readout").lookup(".thumb").<Node>query())).moveBy(90, 0);
        settle();
        assertThat(variance()).isGreaterThan(perfect);
        drop();
        enter("#device-readout-value", "2");
        assertThat(text("#device")).isEqualTo("2 %");
        assertThat(text("#variance-heading")).endsWith("readout 2 %");
        assertThat(((BarChart) chart("compare")).bars()).allMatch(bar -> bar.value() > 0);
        assertThat(fx(() -> workbench.lens(-1).misreading().shares())).hasSize(4);
        keys(KeyCode.ESCAPE);

        click("#tab-lab");
        click("#lab-mode-many");
        click("#lab-run");
        Map<String, Double> ends = ((LineChart) chart("convergence"))
                .series().stream()
                        .filter(series -> series.y().length > 0)
                        .collect(Collectors.toMap(Series::name, series -> series.y()[series.y().length - 1]));
        Hamiltonian hydrogen = fx(workbench.study::hamiltonian);
        DensityMatrix rho = new DensityMatrix(
                BruteForce.ground(hydrogen).vector(), 0, Collections.nCopies(4, Misreading.even(0.02)));
        assertThat(ends.get("this diagram")).isCloseTo(rho.energy(hydrogen, true), within(0.003));
        assertThat(ends.get("this diagram, uncorrected")).isCloseTo(rho.energy(hydrogen, false), within(0.003));
    }

    @Test
    void aCalibrationAndALayoutCorrectCountsThatSpanTheDevice() throws IOException {
        chosen.add(CASES.resolve("h.txt"));
        click("#open");
        click("#device");
        chosen.add(CASES.resolve("h.txt"));
        click("#device-open");
        assertThat(text("#device-problem")).contains("h.txt", "A calibration is");
        chosen.add(CASES.resolve("ibm.csv"));
        click("#device-open");
        assertThat(text("#device-cautions")).contains("first qubits");
        enter("#device-layout", "1, 1");
        assertThat(text("#device-problem")).contains("twice");
        enter("#device-layout", "3, 1");
        keys(KeyCode.ESCAPE);
        clickOn("#document-title");
        keys(KeyCode.CONTROL, KeyCode.I);
        chosen.add(CASES.resolve("device_wide.json"));
        click("#open-counts");
        assertThat(text("#estimate-energy")).isEqualTo("Energy −2.732 ± 0.037");
        chosen.add(folder.resolve("energy.json"));
        click("#export-estimate");
        click("#export-estimate-json");
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("energy.json").toFile())
                        .get("energy")
                        .asDouble())
                .isCloseTo(-2.7316206, within(1e-6));
    }
}
