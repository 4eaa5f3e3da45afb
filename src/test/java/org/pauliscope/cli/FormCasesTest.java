package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.testing.Shared;

/** Files that could mean two things, and ordinary forms of matrices, results and calibrations. */
class FormCasesTest extends CommandFixture {
    private static final Path CASES = Path.of("src/test/resources/cases/forms");

    static List<Map<String, String>> rows() {
        return Shared.table(CASES.resolve("expected.tsv"));
    }

    private static String inCases(String call) {
        return call.replaceAll("(?<![@\\w])\\w+\\.(txt|json|csv|fcidump|qasm|npy)", CASES + "/$0");
    }

    private static double energyIn(JsonNode result) {
        return result.at(result.has("state") ? "/state/energy" : "/energy").asDouble(Double.NaN);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void aCallGivesItsEnergyOrNamesTheOtherReading(Map<String, String> row) throws IOException {
        String call = inCases(row.get("arguments"));
        if (row.get("energy").equals("refuse")) {
            assertThat(run(call)).isEqualTo(1);
            assertThat(err.toString()).contains(row.get("says"));
            return;
        }
        JsonNode result = printed(call);
        if (row.get("energy").equals("doubt")) {
            assertThat(result.get("warnings").toString()).contains("--format " + row.get("says"));
            return;
        }
        assertThat(energyIn(result)).isCloseTo(Double.parseDouble(row.get("energy")), within(1e-6));
        if (!row.get("error").equals("-")) {
            assertThat(result.get("standardError").asDouble())
                    .isCloseTo(Double.parseDouble(row.get("error")), withinPercentage(10));
        }
    }

    /** The edges give 1 Z0Z1 + 2 Z1Z2 + Z2Z3 + Z0Z3 + Z0Z2, whose lowest state is 0101. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            report edge_list.txt --state ground --format edges                                     | -4
            report ising_pair.txt --state 00 --format factor                                       | -0.625
            report ising_pair.txt --state 00 --format offset                                       | -2.25
            report signed_labels.txt --state 00 --format sum                                       | 1.75
            report signed_labels.txt --state 00 --format signed-labels                             | -0.75
            report matrix_whole.txt --state 000 --format quest                                     | 0
            estimate h3.txt iqm_counts.json --basis Z --format measure-all                         | 1
            estimate h3.txt cirq_imported.json --basis Z --format pauliscope                       | -0.35
            estimate h3.txt tket_counts.json --basis Z --format pauliscope                         | 1
            estimate h3.txt executor.json --basis Z --format measure-all                           | 1
            estimate h3.txt braket_virtual.json --basis Z --layout 2,0,1 --format device-qubits    | 0.7
            """)
    void aNamedFormatSettlesTheDoubtInSilence(String call, double energy) throws IOException {
        JsonNode result = printed(inCases(call));
        assertThat(energyIn(result)).isCloseTo(energy, within(1e-9));
        assertThat(result.get("warnings").toString()).doesNotContain("--format");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ionq_job.json", "iqm_counts.json"})
    void theReleasedWayRoundAWrongOrderStillGivesTheRightEnergy(String file) throws IOException {
        JsonNode result = printed(inCases("estimate h3.txt " + file + " --basis Z --reverse-bits"));
        assertThat(energyIn(result)).isCloseTo(-0.35, within(1e-9));
        assertThat(result.get("warnings").toString()).contains("--reverse-bits was not used");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "counts_table.csv",
                "shots.npy",
                "shots_01.txt",
                "tket_counts.json",
                "iqm_counts.json",
                "executor.json"
            })
    void anAssumedOrderIsSaidWithTheEnergyOfTheOther(String file) throws IOException {
        assertThat(printed(inCases("estimate h3.txt " + file + " --basis Z"))
                        .get("warnings")
                        .toString())
                .contains("would then be about 1.");
    }

    @Test
    void theOtherEnergyIsCorrectedLikeTheOneThatIsGiven() throws IOException {
        String call = inCases("estimate h3.txt counts_table.csv --basis Z --readout rates.csv --layout 2,0,1");
        double reversed = energyIn(printed(call + " --reverse-bits"));
        assertThat(out.toString()).doesNotContain("would then be");
        String said = printed(call).get("warnings").toString().replaceFirst(".*be about ([-\\d.]+)\\. .*", "$1");
        assertThat(Double.parseDouble(said)).isCloseTo(reversed, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain.json", "ionq_job.json", "braket_virtual.json"})
    void anOrderThatIsKnownIsNotDoubted(String file) throws IOException {
        assertThat(printed(inCases("estimate h3.txt " + file + " --basis Z"))
                        .get("warnings")
                        .toString())
                .doesNotContain("would then be");
    }

    @Test
    void aFormatWithoutEffectSaysSoOnlyIfNeitherFileTookIt() throws IOException {
        write("counts", "{'ZZ': {'00': 1}}");
        assertThat(printed(inCases("estimate matrix_whole.txt @counts --format matrix --format binary"))
                        .get("warnings")
                        .toString())
                .doesNotContain("--format matrix was not used");
        assertThat(printed(inCases("estimate matrix.npy @counts --format edges"))
                        .get("warnings")
                        .toString())
                .contains("--format edges was not used");
        assertThat(printed(inCases("report h3.txt --format matrix"))
                        .get("warnings")
                        .toString())
                .contains("--format matrix was not used");
        assertThat(run(inCases("report h3.txt --format julia"))).isEqualTo(2);
        assertThat(err.toString()).contains("julia", "matrix", "quest");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",0\n100,7\n110,2\n010,1\n",
                "100    7\n110    2\n010    1\ndtype: int64\n",
                "outcome\n100    7\n110    2\n010    1\nName: count, dtype: int64\n",
                "0,1,2\n1,0,0\n1,0,0\n1,0,0\n1,0,0\n1,0,0\n1,0,0\n1,0,0\n1,1,0\n1,1,0\n0,1,0\n"
            })
    void pandasMayLeaveTheColumnsWithoutNames(String counts) throws IOException {
        write("h", "1 Z0 + 0.5 Z1 + 0.25 Z2");
        write("c", counts);
        assertThat(printed("estimate @h @c --basis ZZZ").get("energy").asDouble())
                .isCloseTo(-0.8 + 0.5 * 0.4 + 0.25, within(1e-12));
    }

    @Test
    void theOrderOfBitsIsStatedEvenWhereNothingIsInDoubt() throws IOException {
        write("h", "1 Z0 + 0.5 Z1");
        write("c", "{\"ZZ\": {\"01\": 10}}");
        assertThat(run("estimate @h @c")).isZero();
        assertThat(out.toString()).contains("first bit was taken for the leftmost letter");
        assertThat(run("estimate @h @c --reverse-bits")).isZero();
        assertThat(out.toString()).contains("last bit was taken for the leftmost letter");
    }
}
