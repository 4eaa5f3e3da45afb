package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.device.Misreading;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.DensityMatrix;
import org.pauliscope.testing.Examples;

class DeviceCommandsTest extends CommandFixture {
    private static final String H2 = "samples/h2-jw.txt --qubit-order leftmost";

    @Test
    void aReportNamesItsDeviceAndItsBias() throws IOException {
        JsonNode noisy = printed("report " + H2 + " --methods dd --readout 2% --mixing 0.1");
        Hamiltonian hydrogen = Examples.sample("h2-jw");
        DensityMatrix rho = new DensityMatrix(
                BruteForce.ground(hydrogen).vector(), 0.1, Collections.nCopies(4, Misreading.even(0.02)));
        assertThat(noisy.at("/state/energy").asDouble()).isCloseTo(rho.energy(hydrogen, true), within(1e-9));
        assertThat(noisy.get("readoutBias").asDouble())
                .isCloseTo(rho.energy(hydrogen, false) - rho.energy(hydrogen, true), within(1e-9));
        assertThat(noisy.get("warnings").toString()).contains("Mixing shifts the energy by +0.10");
        assertThat(noisy.at("/device/mixing").asDouble()).isEqualTo(0.1);
        assertThat(printed("report " + H2 + " --readout 0")).isEqualTo(printed("report " + H2));
    }

    @Test
    void aLayoutFollowsTheQubitsAndNotTheLetters() throws IOException {
        write("device.csv", "qubit,zero_read_as_one,one_read_as_zero\n4,0,0\n9,0.25,0.25\n");
        write("h.txt", "1 ZI\n0.001 IX");
        String call = "report @h.txt --methods ldf --state mixed --readout @device.csv --layout 9,4 --qubit-order ";
        assertThat(printed(call + "leftmost").at("/methods/ldf/variance").asDouble())
                .isCloseTo(4, within(1e-3));
        assertThat(printed(call + "rightmost").at("/methods/ldf/variance").asDouble())
                .isCloseTo(1, within(1e-3));
        assertThat(printed(call + "leftmost --flip-order")
                        .at("/methods/ldf/variance")
                        .asDouble())
                .isCloseTo(4, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --shots 9 --readout 1          | --readout
            --shots 9 --readout=-0.01      | --readout
            --shots 9 --readout one        | no file one
            --shots 9 --mixing 2           | --mixing
            --shots 9 --layout 0,1         | names 2 qubits
            --shots 9 --layout 7-5,6       | qubit 6 twice
            --shots 9 --layout a            | --layout
            --shots 9 --block 10           | more than the 9
            --shots 4 --calibrate          | at least 5
            --shots 9 --error 0.1          | one of --shots and --error
            --error 0                      | above 0
            --shots 9000000 --block 1      | a million blocks
            """)
    void whatCannotBeDoneIsRefusedWithItsCause(String options, String cause) {
        assertThat(run("schedule " + H2 + " -o @s.csv " + options)).isNotZero();
        assertThat(err.toString()).contains(cause);
        assertThat(folder.resolve("s.csv")).doesNotExist();
    }

    @Test
    void blocksAndTheCalibrationGoThroughEveryFileAndBack() throws IOException {
        String call = "schedule " + H2 + " --method split --readout 2% --shots 40100 --block 500 --calibrate ";
        succeed(call + "-o @s.csv --simulate @c.json");
        assertThat(err.toString()).contains("100 shots were left out");
        List<String> rows = content("s.csv").lines().skip(1).toList();
        assertThat(rows)
                .hasSize(80)
                .allMatch(row -> row.endsWith(",500"))
                .contains("prepared-0,500")
                .endsWith("prepared-1,500");
        JsonNode named = printed("estimate " + H2 + " @c.json --split");
        assertThat(named.get("energy").asDouble())
                .isCloseTo(
                        printed("report " + H2).at("/state/energy").asDouble(),
                        within(4 * named.get("standardError").asDouble()));

        // A device returns one result for each row, without names.
        JsonNode counts = json.readTree(content("c.json"));
        Map<String, Deque<String>> shots = new HashMap<>();
        counts.properties()
                .forEach(circuit -> circuit.getValue()
                        .properties()
                        .forEach(outcome -> shots.computeIfAbsent(circuit.getKey(), unused -> new ArrayDeque<>())
                                .addAll(Collections.nCopies(outcome.getValue().asInt(), outcome.getKey()))));
        write(
                "list.json",
                json.writeValueAsString(rows.stream()
                        .map(row -> Stream.generate(shots.get(row.split(",", -1)[0])::pop)
                                .limit(500)
                                .toList())
                        .toList()));
        for (String file : List.of("s.csv", "s.json", "s.zip")) {
            succeed(call + "-o @" + file);
            JsonNode listed = printed("estimate " + H2 + " @list.json --split --schedule @" + file);
            assertThat(listed.get("energy")).isEqualTo(named.get("energy"));
            assertThat(listed.get("warnings")).isEmpty();
        }
        assertThat(zipped("s.zip")).hasSize(81);
        Map<String, Double> parts = new HashMap<>();
        json.readTree(content("s.json"))
                .get("circuits")
                .forEach(row -> row.path("coefficients")
                        .properties()
                        .forEach(part ->
                                parts.merge(part.getKey(), part.getValue().asDouble(), Double::sum)));
        Examples.sample("h2-jw")
                .terms()
                .forEach(term ->
                        assertThat(parts.get(term.string().toString())).isCloseTo(term.coefficient(), within(1e-12)));
        assertThat(printed("report " + H2 + " --methods none --bases @s.csv")
                        .get("warnings")
                        .toString())
                .contains("calibration");
    }

    @Test
    void braketGetsItsOwnGatesAndACalibrationPreparesNoState() throws IOException {
        write("h.txt", "1 Y0 Z1");
        succeed("schedule @h.txt --shots 100 --calibrate --dialect braket -o @s.zip");
        assertThat(err.toString()).contains("No readout errors were given");
        try (ZipFile zip = new ZipFile(folder.resolve("s.zip").toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("000-YZ.qasm")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("si q[0];\nh q[0];", "c[0] = measure q[0];", "Prepare the state")
                    .doesNotContain("include", "sdg");
            assertThat(zip.getInputStream(zip.getEntry("002-prepared-1.qasm")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("x q[0];\nx q[1];")
                    .doesNotContain("Prepare the state");
        }
    }

    @Test
    void aFigureGetsBarsForItsReadoutErrors() throws IOException {
        succeed("export " + H2 + " -o @plain.svg");
        succeed("export " + H2 + " -o @noisy.svg --readout 1%");
        assertThat(content("plain.svg")).doesNotContain("misreading");
        assertThat(content("noisy.svg")).contains("misreading");
    }

    @Test
    void aWorkspacesDeviceIsUsedAndNamedUnlessOptionsChangeIt() throws IOException {
        String workspace = "src/test/resources/workspaces/version-3.pauliscope";
        JsonNode saved = printed("report " + workspace + " --methods ldf");
        assertThat(saved.at("/device/meanReadoutError").asDouble()).isCloseTo(0.05, within(1e-12));
        assertThat(saved.get("warnings").toString()).contains("workspace's device");
        assertThat(printed("report " + workspace + " --methods ldf --readout 0").has("device"))
                .isFalse();
        assertThat(printed("estimate " + workspace + " src/test/resources/cases/noise/counts.json")
                        .get("energy")
                        .asDouble())
                .isCloseTo(-2.7316206, within(1e-6));
    }
}
