package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.testing.Npy;
import org.pauliscope.testing.Shared;

class BenchCommandsTest extends CommandFixture {
    /** On 0.6 |00⟩ + 0.8i |10⟩, with the leftmost letter the highest bit: ⟨ZI⟩ = −0.28, ⟨YI⟩ = 0.96 and ⟨IZ⟩ = 1. */
    private static final String HAMILTONIAN = "1 ZI\n2 YI\n4 IZ";

    private static final double ENERGY = -0.28 + 2 * 0.96 + 4;

    private double energyOn(String file) throws IOException {
        write("h.txt", HAMILTONIAN);
        return printed("report @h.txt --methods dd --state-file @" + file)
                .at("/state/energy")
                .asDouble();
    }

    private void writeNpy(String type, String shape, ByteBuffer data) throws IOException {
        byte[] bytes = new byte[data.capacity()];
        data.get(0, bytes);
        Files.write(folder.resolve("s.npy"), Npy.of(type, shape, bytes));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[0.6, 0, 0.8j, 0]",
                "[0.6+0.j  0. +0.j  0. +0.8j 0. +0.j ]",
                "Statevector([0.6+0.j , 0. +0.j , 0. +0.8j, 0. +0.j ],\n dims=(2, 2))",
                "psi = array([0.6+0.j, 0.+0.j, 0.+0.8j, 0.+0.j], dtype=complex64)",
                "[[0.6, 0], [0, 0], [0, 0.8], [0, 0]]",
                "(6e-01+0j)\n(0+0j)\n(0+8e-01j)\n(0+0j)",
                "{np.str_('10'): np.complex128(0.8j), '00': (0.6+0j)}",
                "{\"00\": 3, \"10\": \"4j\"}"
            })
    void printsOfOneStateReadAlike(String text) throws IOException {
        write("s.txt", text);
        assertThat(energyOn("s.txt")).isCloseTo(ENERGY, within(1e-12));
        assertThat(out.toString().contains("normalised")).isEqualTo(text.contains("4j"));
    }

    @Test
    void numpyFilesAreReadAndNeverUnpickled() throws IOException {
        writeNpy(
                "<c16",
                "4,",
                ByteBuffer.allocate(64)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putDouble(0, 0.6)
                        .putDouble(40, 0.8));
        assertThat(energyOn("s.npy")).isCloseTo(ENERGY, within(1e-12));
        writeNpy(">f4", "2, 2", ByteBuffer.allocate(16).putFloat(8, 1));
        assertThat(energyOn("s.npy")).isEqualTo(3);
        Map<String, String> refusals = Map.of(
                "|O 4,",
                "never unpickled",
                "<f4 4, 4",
                "a state is a vector",
                "<f8 4,",
                "does not match",
                "<f4 4,",
                "at 1 is not a finite");
        for (Map.Entry<String, String> refusal : refusals.entrySet()) {
            writeNpy(
                    refusal.getKey().split(" ", 2)[0],
                    refusal.getKey().split(" ", 2)[1],
                    ByteBuffer.allocate(refusal.getKey().endsWith("4, 4") ? 64 : 16)
                            .putInt(4, -1));
            assertThat(run("report @h.txt --state-file @s.npy")).isEqualTo(1);
            assertThat(err.toString()).contains(refusal.getValue());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "[1, 0]|2 amplitudes, but the Hamiltonian's 2 qubits need 4",
                "[1, nan, 0, 0]|not a finite number",
                "[1 inf 0 0]|finite number",
                "[0, 0, 0, 0]|is zero",
                "[1 0 ... 0]|cut short",
                "{'0': 1}|2 bits"
            })
    void aStateThatCannotBeIsRefusedWithTheCause(String text, String cause) throws IOException {
        write("h.txt", HAMILTONIAN);
        write("s.txt", text);
        assertThat(run("schedule @h.txt --shots 9 -o @s.csv --state-file @s.txt"))
                .isEqualTo(1);
        assertThat(err.toString()).contains(cause);
    }

    @Test
    void tuningReachesTheKnownMinimumOfThePapersHydrogen() throws IOException {
        assertThat(printed("report " + Shared.file("benchmark/h2-4-jw.txt") + " --tune")
                        .at("/methods/dd/variance")
                        .asDouble())
                .isCloseTo(0.35132, within(5e-6));
    }

    @Test
    void tuningFindsTheClosedFormAndNeverRaisesAVariance() throws IOException {
        write("h.txt", "1 XX\n3 ZZ");
        assertThat(printed("report @h.txt --tune --state mixed --floor 0.5")
                        .at("/methods/dd/variance")
                        .asDouble())
                .isCloseTo(16, within(1e-6));
        for (JsonNode method : printed("report samples/h2-631g.fcidump --tune --estimator averaged")
                .get("methods")) {
            assertThat(method.get("variance").asDouble())
                    .isLessThan(method.get("untunedVariance").asDouble());
            assertThat(method.get("tunedOn").asText()).isEqualTo("ground state");
        }
    }

    @Test
    void aTunedSchedulePredictsASmallerError() {
        List<Double> errors = new ArrayList<>();
        for (String option : List.of("", " --tune")) {
            succeed("schedule samples/h2-631g.fcidump --shots 100000 -o @s.csv" + option);
            errors.add(Double.valueOf(out.toString().replaceAll("(?s).*Error +(\\S+).*", "$1")));
        }
        assertThat(errors.get(1)).isLessThan(0.95 * errors.get(0));
    }

    @Test
    void importedBasesAreScoredAndDrawnBesideAMethod() throws IOException {
        write("h.txt", "1 XX\n3 ZZ");
        write("b.csv", "basis,shots\nXX,10\nZZ,5\nZZ,5");
        assertThat(printed("report @h.txt --state mixed --bases @b.csv")
                        .at("/methods/imported/variance")
                        .asDouble())
                .isEqualTo(20);
        succeed("export @h.txt --bases @b.csv --beside lbcs --text-scale 1.5 -o @f.svg");
        assertThat(content("f.svg")).contains(">Imported<", ">LBCS<", "font-size=\"21");
        write("b.csv", "ZZ,1");
        JsonNode report = printed("report @h.txt --methods imported --bases @b.csv");
        assertThat(report.at("/methods/imported/variance").isNull()).isTrue();
        assertThat(report.get("warnings").toString()).contains("biased", "XX");
    }

    @Test
    void shotsThatMayHaveAThousandsPointGiveAWarning() throws IOException {
        write("h.txt", HAMILTONIAN);
        write("b.csv", "basis;shots\nZZ;1.200\nYZ;300");
        assertThat(printed("report @h.txt --methods none --bases @b.csv")
                        .get("warnings")
                        .toString())
                .contains("ZZ has 1.2 shots");
    }
}
