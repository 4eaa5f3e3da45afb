package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.testing.Shared;

/** Results, states and operators in the forms that libraries give them. */
class ResultCasesTest extends CommandFixture {
    private static final Path CASES = Path.of("src/test/resources/cases/results");
    private static final Path LIBRARIES = CASES.resolveSibling("libraries");

    static List<Map<String, String>> rows() {
        return Shared.table(CASES.resolve("expected.tsv"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void aCallGivesItsEnergyOrSaysWhatIsWrong(Map<String, String> row) throws IOException {
        String call = row.get("arguments").replaceAll("\\w+\\.(txt|json|csv|fcidump|qasm)", CASES + "/$0");
        if (row.get("energy").equals("refuse")) {
            assertThat(run(call)).isEqualTo(1);
            assertThat(err.toString()).contains(row.get("says"));
            return;
        }
        JsonNode result = printed(call);
        if (!row.get("energy").equals("-")) {
            assertThat(result.at(call.startsWith("report") ? "/state/energy" : "/energy")
                            .asDouble(Double.NaN))
                    .isCloseTo(Double.parseDouble(row.get("energy")), within(1e-6));
        }
        if (!row.get("says").equals("-")) {
            assertThat(result.get("warnings").toString()).contains(row.get("says"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "qiskit-download.json",
                "qiskit-printed.txt",
                "qiskit-dict.txt",
                "cirq-together.json",
                "cirq-apart.json",
                "cirq-printed.txt",
                "cirq-repr.txt"
            })
    void whatTheLibrariesWroteIsReadInTheirOrder(String name) throws IOException {
        JsonNode estimate = printed("estimate " + LIBRARIES.resolve(name.replaceAll("-.*", ".txt")) + " "
                + LIBRARIES.resolve(name) + " --basis Z");
        assertThat(estimate.get("energy").asDouble()).isEqualTo(1023 - 2 * (1 + 2 + 8 + 256 + 512));
        assertThat(estimate.get("shots").asInt()).isEqualTo(12);
    }
}
