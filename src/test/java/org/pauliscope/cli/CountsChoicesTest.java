package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.testing.Npy;
import org.pauliscope.testing.ResultForms;

/** Counts that leave something open, or cannot be used. H is ZI + 2 IZ, so the outcome 01 has the energy −1 and 10 has 1. */
class CountsChoicesTest extends CommandFixture {
    private static final String TWO_RUNS = "{\"raw\": {\"ZZ\": {\"01\": 5}}, \"later\": {\"ZZ\": {\"10\": 5}}}";

    @BeforeEach
    void writeTheHamiltonian() throws IOException {
        write("h", "1 ZI\n2 IZ");
    }

    private double energy(String options) throws IOException {
        return printed("estimate @h @c" + options).get("energy").asDouble();
    }

    private String refusal(String options) {
        assertThat(run("estimate @h @c" + options)).isEqualTo(1);
        return err.toString();
    }

    @Test
    void severalRunsAreListedAndAKeyChoosesOne() throws IOException {
        write("c", TWO_RUNS);
        assertThat(refusal("")).contains("--key", "raw", "later");
        assertThat(refusal(" --key other")).contains("other", "raw", "later");
        assertThat(energy(" --key raw")).isEqualTo(-1);
        assertThat(energy(" --key later")).isEqualTo(1);
    }

    @Test
    void theOperatorAndTheCountsEachTakeAKey() throws IOException {
        write("c", TWO_RUNS);
        write("h", "{\"first\": {\"ZI\": 1, \"IZ\": 2}, \"second\": {\"ZI\": 10, \"IZ\": 20}}");
        assertThat(energy(" --key second --counts-key raw")).isEqualTo(-10);
        assertThat(energy(" --key first --counts-key later")).isEqualTo(1);
    }

    @Test
    void registersThatBothFitAreOffered() throws IOException {
        write(
                "c",
                ResultForms.download(List.of(ResultForms.pub(
                        List.of("early", "late"),
                        List.of(ResultForms.bitArray(List.of("01")), ResultForms.bitArray(List.of("10")))))));
        assertThat(refusal(" --basis ZZ")).contains("early", "late");
        assertThat(energy(" --basis ZZ --key early")).isEqualTo(-1);
        assertThat(energy(" --basis ZZ --key late")).isEqualTo(1);
    }

    @Test
    void aCertainOutcomeStandsForItsScheduledShots() throws IOException {
        write("s.csv", "basis,shots\nZZ,400\n");
        write("c", "[{\"01\": 1.0}]");
        assertThat(printed("estimate @h @c --schedule @s.csv").get("shots").asInt())
                .isEqualTo(400);
        assertThat(printed("estimate @h @c --basis ZZ").get("warnings").toString())
                .contains("one shot");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"ZZ": {"1": 5, "0": 3, "011": 2}}            | bits
            {"ZZ": {-1: 5, 1: 3}}                         | eigenvalue
            {"ZZ": [[1, -1], [1, 1]]}                     | eigenvalue
            {"samples": ["0x1"], "num_bits": null}        | num_bits
            {"job": {"id": "a", "status": "failed"}}      | No table of outcomes
            {"measuredQubits": [0, 0], "measurements": [[0, 1]]} | twice
            """)
    void aRefusalNamesItsCause(String text, String cause) throws IOException {
        write("c", text);
        assertThat(refusal(" --basis ZZ")).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "'|u1', '300000000, 1', limit",
        "'|O', '1, 1', Python objects",
        "'|u1', '40, 1', does not match its header"
    })
    void aPackedArrayIsJudgedByItsHeader(String type, String shape, String cause) throws IOException {
        write("c", ResultForms.bitArray(Npy.of(type, shape, new byte[8]), 2));
        assertThat(refusal(" --basis ZZ")).contains(cause);
    }

    @Test
    void aGzipFileIsNotUnpackedPastTheLimit() throws IOException {
        ByteArrayOutputStream megabyte = new ByteArrayOutputStream();
        try (OutputStream member = new GZIPOutputStream(megabyte)) {
            member.write(new byte[1 << 20]);
        }
        try (OutputStream file = Files.newOutputStream(folder.resolve("c"))) {
            for (int i = 0; i < 300; i++) {
                megabyte.writeTo(file);
            }
        }
        assertThat(refusal("")).contains("256 MB");
    }

    @Test
    void aDeadQubitMattersOnlyIfItIsRead() throws IOException {
        write("device", "qubit,zero_read_as_one,one_read_as_zero\n0,0.5,0.5\n2,0.1,0.1\n3,0.25,0.25\n");
        write("c", "{\"ZZZZ\": {\"0001\": 8}}");
        write("h", "Z2 + 2 Z3");
        assertThat(energy(" --readout @device")).isCloseTo(1 / 0.8 - 2 / 0.5, within(1e-12));
        assertThat(out.toString()).contains("poor qubits: 2 (10").doesNotContain("0 (50");
        write("h", "Z0 + 2 Z3");
        assertThat(refusal(" --readout @device")).contains("Qubit 0");
    }

    @Test
    void outcomesThatNeverRepeatMayHaveLostTheirCounts() throws IOException {
        write("c", "outcome\n00\n01\n11\n");
        assertThat(printed("estimate @h @c --basis ZZ").get("warnings").toString())
                .contains("read as one shot");
        write("c", "outcome\n00\n01\n01\n");
        assertThat(printed("estimate @h @c --basis ZZ").get("warnings").toString())
                .doesNotContain("read as one shot");
    }

    @Test
    void aRateInOtherDigitsIsNotTakenForABlank() throws IOException {
        write("device", "qubit,readout_error\n0,0.01\n1,０.０２\n");
        write("c", "{\"ZZ\": {\"01\": 8}}");
        assertThat(refusal(" --readout @device")).contains("Line 3", "is not a number");
    }
}
