package org.pauliscope.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.testing.Shared;

class PublicFilesTest {
    @Test
    void everyFileGivesItsKnownFigures() {
        for (Map<String, String> row : Shared.table("inputs/expected.tsv")) {
            Path file = Shared.file("inputs/" + row.get("file"));
            if (row.get("qubits").equals("refuse")) {
                assertThatThrownBy(() -> HamiltonianReader.read(file, ReadOptions.DEFAULT))
                        .hasMessageContaining("not Hermitian");
                continue;
            }
            Hamiltonian read = HamiltonianReader.read(file, ReadOptions.DEFAULT).hamiltonian();
            Map.of(
                            "qubits",
                            (double) read.qubits(),
                            "terms",
                            (double) read.terms().size(),
                            "constant",
                            read.constant(),
                            "l1_norm",
                            read.l1Norm())
                    .forEach((column, actual) -> assertClose(row, column, actual));
            if (!row.get("ground_energy").equals("-")) {
                assertClose(row, "ground_energy", Readings.energy(read, "ground"));
            }
        }
    }

    private static void assertClose(Map<String, String> row, String column, double actual) {
        assertThat(actual)
                .as("%s of %s", column, row.get("file"))
                .isCloseTo(Double.parseDouble(row.get(column)), within(1e-7));
    }

    @Test
    void hamLibEntriesAgreeWithTheirAttributes() {
        Path file = Shared.file("inputs/hamlib_layout_made_here.hdf5");
        assertThat(HamiltonianReader.keys(file)).hasSize(2).contains("ham_JW-12");
        Hamiltonian read = HamiltonianReader.read(file, new ReadOptions(Encoding.JW, "ham_JW-12", false))
                .hamiltonian();
        assertThat(read.terms()).hasSize(326);
        assertThat(read.l1Norm() + read.constant()).isCloseTo(32.360371138052365, within(1e-10));
    }
}
