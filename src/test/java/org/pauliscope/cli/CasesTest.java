package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pauliscope.testing.Shared;

/** Small inputs in the forms found in public, each with the figures that it must give. */
class CasesTest extends CommandFixture {
    private static final Path CASES = Path.of("src/test/resources/cases");

    static List<Map<String, String>> hamiltonians() {
        return Shared.table(CASES.resolve("hamiltonians/expected.tsv"));
    }

    static List<Map<String, String>> counts() {
        return Shared.table(CASES.resolve("counts/expected.tsv"));
    }

    @ParameterizedTest
    @MethodSource("hamiltonians")
    void aHamiltonianGivesItsFigures(Map<String, String> row) throws IOException {
        JsonNode report = printed(
                "report " + CASES.resolve("hamiltonians/" + row.get("file")) + " --methods none --state ground");
        Map.of(
                        "qubits",
                        "/qubits",
                        "terms",
                        "/terms",
                        "constant",
                        "/constant",
                        "l1_norm",
                        "/l1Norm",
                        "ground_energy",
                        "/state/energy")
                .forEach((column, key) -> assertThat(report.at(key).asDouble())
                        .as(column)
                        .isCloseTo(Double.parseDouble(row.get(column)), within(1e-8)));
        if (!row.get("warning_names").equals("-")) {
            assertThat(report.get("warnings").toString()).contains(row.get("warning_names"));
        }
    }

    @ParameterizedTest
    @MethodSource("counts")
    void countsGiveTheirEnergy(Map<String, String> row) throws IOException {
        Path cases = CASES.resolve("counts");
        String call = "estimate " + cases.resolve("hamiltonian.txt") + " " + cases.resolve(row.get("file"));
        String options = row.get("options").equals("-")
                ? ""
                : " "
                        + row.get("options")
                                .replace(
                                        "schedule.csv",
                                        cases.resolve("schedule.csv").toString());
        JsonNode estimate = printed(call + options);
        assertThat(estimate.get("energy").asDouble()).isCloseTo(Double.parseDouble(row.get("energy")), within(1e-9));
        assertThat(estimate.get("warnings").toString().contains("approximate"))
                .isEqualTo(row.get("file").equals("quasi.json"));
        if (!options.isEmpty()) {
            assertThat(run(call)).isEqualTo(1);
            assertThat(err.toString()).contains(options.split(" ", -1)[1]);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            counts = {'ZZ': {(1, 0): 3, (0, 0): 1}}                                                      |
            {"ZZ": {"[One, Zero]": 3, "[Zero, Zero]": 1}}                                                |
            {"ZZ": {"2": 3, "0": 1}}                                                                     |
            {"ZZ": ["10", "10", "00", "10"]}                                                             |
            [('ZZ', Counter({2: 3, 0: 1}))]                                                              |
            {"000-ZZ.qasm": {"10": array(3), "00": array(1)}}                                            |
            {"circuits": [{"basis": "ZZ", "shots": 4, "counts": {"10": 3, "00": 1}}]}                    |
            {"success": true, "results": [{"shots": 4, "data": {"counts": {"0x2": 3, "0x0": 1}}}]}       | --basis ZZ
            {"measurements": [[1, 0], [1, 0], [0, 0], [1, 0]], "measuredQubits": [0, 1]}                 | --basis zz
            {"measurements": null, "measurementProbabilities": {"10": 0.75, "00": 0.25}}                 | --basis ZZ --shots 4
            {"bits": [[1, 0], [1, 0], [0, 0], [1, 0]], "recipes": [[2, 2], [2, 2], [2, 2], [2, 2]]}      |
            """)
    void otherPrintsOfOneAsymmetricResultReadAlike(String counts, String options) throws IOException {
        write("h.txt", "1 Z0 + 0.25 Z1");
        write("c.txt", counts);
        JsonNode estimate = printed("estimate @h.txt @c.txt" + (options == null ? "" : " " + options));
        assertThat(estimate.get("energy").asDouble()).isEqualTo(-0.25);
        assertThat(estimate.get("standardError").asDouble()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aQubitUnderTheIdentityCountsForNoTerm() throws IOException {
        write("h.txt", "1 ZI\n1 ZZ");
        write("c.txt", "{'ZI': {'10': 4}}");
        assertThat(printed("estimate @h.txt @c.txt").get("unmeasured").toString())
                .isEqualTo("[\"ZZ\"]");
    }
}
