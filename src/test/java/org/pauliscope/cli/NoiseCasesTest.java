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

/** Counts from a noisy device, with calibrations in the forms that services give them. */
class NoiseCasesTest extends CommandFixture {
    private static final Path CASES = Path.of("src/test/resources/cases/noise");

    static List<Map<String, String>> rows() {
        return Shared.table(CASES.resolve("expected.tsv"));
    }

    private static String inCases(String call) {
        return call.replaceAll("(?<![@\\w])\\w+\\.(txt|json|csv)", CASES + "/$0");
    }

    @ParameterizedTest
    @MethodSource("rows")
    void aCallGivesItsFigures(Map<String, String> row) throws IOException {
        String call = inCases(row.get("arguments"));
        if (row.get("energy").equals("refuse")) {
            assertThat(run(call)).isNotZero();
            assertThat(err.toString()).contains(row.get("says"));
            return;
        }
        JsonNode estimate = printed(call);
        if (!row.get("energy").equals("-")) {
            assertThat(estimate.get("energy").asDouble())
                    .isCloseTo(Double.parseDouble(row.get("energy")), within(1e-6));
            assertThat(estimate.get("standardError").asDouble())
                    .isCloseTo(Double.parseDouble(row.get("error")), withinPercentage(10));
        }
        if (!row.get("says").equals("-")) {
            assertThat(estimate.get("warnings").toString()).contains(row.get("says"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Qubit,T1 (us),Prob meas0 prep1 ,Prob meas1 prep0 ,CNOT error \nQ1,9,0.06,0.02,\"1_0:0.1, 1_3:0.2\"\nQ2,9,,,\nQ3,9,0.08,0.04,",
                "\uFEFFMy device\r\nqubit;zero_read_as_one;one_read_as_zero\r\n3;0,04;0,08\r\n1;2 %;6%\r\n;;\r\n",
                ",qubit,zero_read_as_one (%),one_read_as_zero (%)\n0,1,2,6\n1,3,4,8\n2,4,100,0",
                "qubit   one_read_as_zero  zero_read_as_one\n1  6e-2  0.02\n3  0.08  0.04",
                "[null, [[0.98, 0.06], [0.02, 0.94]], null, [[0.96, 0.08], [0.04, 0.92]]]",
                "[{\"qubit\": 3, \"zero_read_as_one\": 0.04, \"one_read_as_zero\": 0.08}, {\"qubit\": 1, \"zero_read_as_one\": 0.02, \"one_read_as_zero\": 0.06}]",
                """
        {"standardized": {"oneQubitProperties": {
          "1": {"oneQubitFidelity": [{"fidelityType": {"name": "READOUT"}, "fidelity": 0.96},
            {"fidelityType": {"name": "READOUT_ERROR_0_TO_1"}, "fidelity": 0.02}, {"fidelityType": {"name": "READOUT_ERROR_1_TO_0"}, "fidelity": 0.06}]},
          "3": {"oneQubitFidelity": [
            {"fidelityType": {"name": "READOUT_ERROR_0_TO_1"}, "fidelity": 0.04}, {"fidelityType": {"name": "READOUT_ERROR_1_TO_0"}, "fidelity": 0.08}]}}}}
        """
            })
    void otherFormsOfTheCalibrationReadAlike(String text) throws IOException {
        write("device", text);
        assertThat(printed(inCases("estimate h.txt counts.json --layout 3,1 --readout @device"))
                        .get("energy")
                        .asDouble())
                .isCloseTo(-2.7316206, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            qubit,zero_read_as_one,one_read_as_zero/0,2,3/1,1,1           | not a probability
            qubit,zero_read_as_one,one_read_as_zero/0,0.1,0.1/0,0.2,0.1   | twice
            qubit,zero_read_as_one,one_read_as_zero/0,0,01,0,03           | more cells
            qubit,zero_read_as_one,one_read_as_zero/0,0.1,0.1             | only 1 of the 2
            qubit,zero_read_as_one,one_read_as_zero/0,0.1,0.1/1,0.6,0.4   | Qubit 1 of device is read no better
            qubit,zero_read_as_one,one_read_as_zero/0,0.1,high            | not a number
            qubit,zero_read_as_one/0,0.1/1,0.1                            | both of its
            [[[0.9, 0.1], [0.3, 0.7]]]                                    | columns
            {"qubits": [[{"name": "T1", "value": 3}]]}                    | no readout errors
            {"qubits": [                                                  | not valid JSON
            """)
    void aCalibrationThatCannotBeUsedIsRefusedWithItsCause(String text, String cause) throws IOException {
        write("device", text.replace('/', '\n'));
        assertThat(run(inCases("estimate h.txt counts.json --readout @device"))).isEqualTo(1);
        assertThat(err.toString()).contains(cause);
    }

    @Test
    void guessesAndPoorQubitsAreSaidAloud() throws IOException {
        write(
                "device",
                "{\"specs\": {\"1Q\": {\"0\": {\"fRO\": 0.99}, \"1\": {\"fRO\": 0.99}, \"7\": {\"fRO\": 0.8}}}}");
        String call = inCases("estimate h.txt counts.json --readout @device --layout ");
        assertThat(printed(call + "0,7").get("warnings").toString())
                .contains("only one readout value", "very poor qubit: 7 (20");
        assertThat(printed(call + "0,1").get("warnings").toString()).doesNotContain("poor");
    }

    @Test
    void theResultSaysWhetherErrorsWereUndone() throws IOException {
        succeed(inCases("estimate h.txt counts.json"));
        assertThat(out.toString()).containsPattern("Readout +errors were not undone");
        JsonNode own = printed(inCases("estimate h.txt calibrated.json --readout 0.1"));
        assertThat(own.get("readoutCorrection").asText()).isEqualTo("calibration circuits");
        assertThat(own.get("energy").asDouble()).isCloseTo(-2.7315044, within(1e-6));
        assertThat(own.get("uncorrectedEnergy").asDouble()).isCloseTo(-2.253, within(1e-9));
        assertThat(own.get("warnings").toString()).contains("--readout was not used");
    }

    @Test
    void countsThatSpanTheDeviceFollowTheLabelsDirection() throws IOException {
        write("left.txt", "1 Z0 Z1 + 2 Z0 + 0.3 X0 X1");
        String call = "estimate @left.txt " + inCases("device_wide.json --readout device.csv");
        assertThat(printed(call + " --layout 3,1 --reverse-bits").get("energy").asDouble())
                .isCloseTo(-2.7316206, within(1e-6));
        assertThat(run(call)).isEqualTo(1);
        assertThat(err.toString()).contains("--layout");
        assertThat(run("estimate @left.txt " + inCases("device_wide.json --layout 4,1")))
                .isEqualTo(1);
        assertThat(err.toString()).contains("only 4 bits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"ZZ": {"00": 5}, "prepared-0": {"00": 9}}                          | prepared-1 has 0
            {"ZZ": {"00": 5}, "prepared-0": {"11": 9}, "prepared-1": {"00": 9}} | swapped
            {"prepared-0": {"00": 9}, "prepared-1": {"11": 9}}                  | only a calibration
            """)
    void aBrokenCalibrationRunIsRefused(String counts, String cause) throws IOException {
        write("c", counts);
        assertThat(run(inCases("estimate h.txt @c"))).isEqualTo(1);
        assertThat(err.toString()).contains(cause);
    }
}
