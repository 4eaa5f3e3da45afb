package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.testing.Npy;

/** The state 0.6|01⟩ + 0.8i|11⟩, with qubit 0 first, has the energy −0.28 − 2 + 3.84 = 1.56 here. */
class StateFilesTest extends CommandFixture {
    private static final String INDEXED = "Z0 + 2 Z1 + 4 Y0";
    private static final String QISKITS = "[('IZ', 1), ('ZI', 2), ('IY', 4)]";
    private static final double ENERGY = 1.56;

    private JsonNode report(String hamiltonian, String options) throws IOException {
        write("h", hamiltonian);
        return printed("report @h --methods none --state-file @s" + options);
    }

    private void assertRight(String hamiltonian, String options) throws IOException {
        assertThat(report(hamiltonian, options).at("/state/energy").asDouble()).isCloseTo(ENERGY, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0\n0.6 0\n0 0\n0 0.8",
                "re,im\n0,0\n0.6,0\n0,0\n0,0.8",
                "My state;\n0;0;0\n1;0.6;0\n2;0;0\n3;0;8e-1",
                "[[0.  0. ]\n [0.6 0. ]\n [0.  0. ]\n [0.  0.8]]",
                "0.6|01> + 0.8j|11>",
                "|ψ⟩ = (0.6+0j)|01⟩ + (0+0.8j)|11⟩",
                "(3|01> + 4i|11>)/5",
                "\\frac{3}{5} |01\\rangle + \\frac{4j}{5} \\ket{11}",
                "0.3|01>\n0.8j|11>\n0.3|0 1>",
                "Final state\n[0, 0.6, 0, 0.8j]",
                "{\"energy\": 1, \"amplitudes\": [0, 0.6, 0, [0, 0.8]]}"
            })
    void aFileThatNamesNoLibraryLinesUpWithTheLabels(String text) throws IOException {
        write("s", text);
        assertRight(INDEXED, "");
        assertRight(QISKITS, " --reverse-state");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Statevector([0.+0.j, 0.+0.j, 0.6+0.j, 0.+0.8j],\n  dims=(2, 2))",
                "psi = qi.Statevector([0, 0, 0.6, 0.8j])",
                " *** Quantum State ***\n * Qubit Count : 2\n * Dimension   : 4\n * State vector : \n(0,0)\n(0,0)\n(0.6,0)\n(0,0.8)"
            })
    void aFileThatNamesItsLibraryIsFollowed(String text) throws IOException {
        write("s", text);
        for (String hamiltonian : List.of(INDEXED, QISKITS)) {
            assertRight(hamiltonian, "");
            assertRight(hamiltonian, " --flip-order");
            assertRight(hamiltonian, " --reverse-state");
            assertThat(out.toString()).contains("--reverse-state was not used");
        }
        assertRight("1 IZ\n2 ZI\n4 IY", "");
        assertThat(out.toString()).contains("does not state its order");
        assertRight("1 ZI\n2 IZ\n4 YI", " --flip-order");
        assertRight("1 ZI\n2 IZ\n4 YI", " --reverse-state");
    }

    @Test
    void idleQubitsMayBeLeftOut() throws IOException {
        write("s", "[0, 0.6, 0, 0.8j]");
        assertRight("Z40 + 2 Z155 + 4 Y40", "");
        assertRight("Z155 + 2 Z40 + 4 Y155", " --reverse-state");
        write("s", "Statevector([0, 0, 0.6, 0.8j])");
        assertRight("Z40 + 2 Z155 + 4 Y40", "");
    }

    @ParameterizedTest
    @CsvSource({
        "|b1, 00010001, -2",
        "|u1, 00c80000, -1",
        "|i1, 00030004, -2.28",
        "<i2, 000003000000fcff, -2.28",
        ">u2, 0000600000008000, -2.28",
        "<f2, 0000004200000044, -2.28",
        "<u4, 00000000030000000000000004000000, -2.28"
    })
    void everyPlainTypeOfNumberIsRead(String type, String data, double energy) throws IOException {
        Files.write(folder.resolve("s"), Npy.of(type, "4,", HexFormat.of().parseHex(data)));
        assertThat(report(INDEXED, "").at("/state/energy").asDouble()).isCloseTo(energy, within(1e-9));
    }

    @Test
    void anArrayMayHaveColumnsAndBeStoredByThem() throws IOException {
        Files.write(folder.resolve("s"), Npy.of("|i1", "4, 2", true, new byte[] {0, 3, 0, 0, 0, 0, 0, 4}));
        assertRight(INDEXED, "");
    }

    @ParameterizedTest
    @CsvSource({"<U3, holds text", "<f16, long doubles", "<M8, M8", "|O, Python objects"})
    void anotherTypeIsCalledWhatItIs(String type, String cause) throws IOException {
        write("h", INDEXED);
        Files.write(folder.resolve("s"), Npy.of(type, "4,", new byte[64]));
        assertThat(run("report @h --state-file @s")).isEqualTo(1);
        assertThat(err.toString()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            OPENQASM 3.0;/qubit[2] q;              # is a circuit
            q_0: ──■──/q_1: ┤ X ├                  # is a circuit
            DensityMatrix([[1, 0], [0, 0]])        # density matrix
            0.6|01> + 0.8|111>                     # the first has 2
            0.6|01> + 0.8                          # with its ket
            a|01> + b|11>                          # neither a number
            """)
    void whatIsNoStateIsRefusedWithTheCause(String text, String cause) throws IOException {
        write("h", INDEXED);
        write("s", text.replace('/', '\n'));
        assertThat(run("report @h --state-file @s")).isEqualTo(1);
        assertThat(err.toString()).contains(cause);
    }
}
