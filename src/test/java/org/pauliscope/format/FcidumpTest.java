package org.pauliscope.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pauliscope.format.Readings.read;
import static org.pauliscope.format.Readings.refusal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;

class FcidumpTest {
    private static final String HEADER = "&FCI NORB=2, NELEC=2, MS2=0,\n&END\n";
    private static final String ROWS = """
            0.625 1 1 1 1
            0.125 2 1 2 1
            0.0625 2 1 1 1
            0.5 2 2 1 1
            0.75 2 2 2 2
            -1.25 1 1 0 0
            0.25 2 1 0 0
            -0.5 2 2 0 0
            0.75 0 0 0 0
            """;
    private static final Hamiltonian CLEAN = read(HEADER + ROWS).hamiltonian();

    @Test
    void basisStatesHaveTheirSlaterCondonEnergies() {
        assertThat(Readings.energy(CLEAN, "0000")).isCloseTo(0.75, within(1e-14));
        assertThat(Readings.energy(CLEAN, "1010")).isCloseTo(0.75 - 2.5 + 0.625, within(1e-14));
        assertThat(Readings.energy(CLEAN, "1001")).isCloseTo(0.75 - 1.75 + 0.5, within(1e-14));
        assertThat(Readings.energy(CLEAN, "1100")).isCloseTo(0.75 - 1.75 + 0.5 - 0.125, within(1e-14));
        assertThat(CLEAN.sector()).isEqualTo(new ElectronSector(Encoding.JW, 2, 1, 1, false));
    }

    @Test
    void spellingsOfOneFileReadAlike() {
        for (String text : List.of(
                " &FCI NORB=  2,NELEC=  2,\n  ORBSYM=1,1,\n  ISYM=1\n /\n" + ROWS,
                "$fci norb = 2 nelec = 2 uhf=.false. $end\n" + ROWS,
                "Water, frozen core\n" + HEADER + ROWS,
                "&FCI NORB=2, NELEC=2 /&END\n" + ROWS,
                "&FCI NORB=2, ! from a/b, NORB=9\n NELEC=2, PNTGRP='C2/h', SYMLZ=2*0\n&END\n/\n" + ROWS,
                HEADER + ROWS.replace(" ", ", ").replace("\n", " ! (pq|rs)\n"),
                HEADER + ROWS.replace(" ", ",").replace("0.625", "0.0625+001").replace("0.125", "1.25-001"),
                HEADER + ROWS.replaceAll("(?m)^(\\S+)", "($1,0.0)"),
                (HEADER + ROWS).replace("\n", "\r\n\r\n"),
                HEADER + ROWS.replace("0.625", "6.25D-01").replace("-1.25", "-.125d+1"),
                HEADER + ROWS + "-0.6 1 0 0 0\n0.7 2 0 0 0\n",
                HEADER + "0.125 1 2 2 1\n0.125 1 2 1 2\n0.5 1 1 2 2\n0.25 1 2 0 0\n" + ROWS)) {
            assertThat(read(text).hamiltonian()).as(text).isEqualTo(CLEAN);
        }
    }

    @Test
    void theIntegralsComeBackForAnotherEncoding() {
        Reading reading = read(HEADER + ROWS);
        assertThat(HamiltonianReader.read(reading.integrals(), new ReadOptions(Encoding.BK, null, false))
                        .format())
                .isEqualTo("FCIDUMP (Bravyi-Kitaev)");
    }

    @Test
    void theThreeUnrestrictedLayoutsAgree() {
        Reading alternating = Samples.byId("h3").read(ReadOptions.DEFAULT);
        List<String> rows = alternating.integrals().lines().skip(2).toList();
        String header = "&FCI NORB=3, NELEC=3, MS2=1";
        String shifted = rows.stream()
                .map(row -> renumbered(row, index -> index == 0 ? 0 : (index + 1) / 2 + (index % 2 == 0 ? 3 : 0)))
                .collect(Collectors.joining("\n"));
        assertThat(read(header + " /\n" + shifted).hamiltonian()).isEqualTo(alternating.hamiltonian());

        List<String> blocks = new ArrayList<>(List.of("", "", "", "", "", ""));
        for (String row : rows) {
            String[] cells = row.strip().split(" +", -1);
            int p = Integer.parseInt(cells[1]);
            int r = Integer.parseInt(cells[3]);
            int block = p == 0 ? 5 : r == 0 ? 4 - p % 2 : p % 2 == r % 2 ? 1 - p % 2 : 2;
            String upFirst =
                    block == 2 && p % 2 == 0 ? String.join(" ", cells[0], cells[3], cells[4], cells[1], cells[2]) : row;
            blocks.set(block, blocks.get(block) + renumbered(upFirst, index -> (index + 1) / 2) + "\n");
        }
        assertThat(read(header + ", IUHF=1 /\n" + String.join("0.0 0 0 0 0\n", blocks))
                        .hamiltonian())
                .isEqualTo(alternating.hamiltonian());
    }

    private static String renumbered(String row, IntUnaryOperator newIndex) {
        String[] cells = row.strip().split(" +", -1);
        return cells[0]
                + Arrays.stream(cells, 1, 5)
                        .map(cell -> String.format(Locale.ROOT, " %d", newIndex.applyAsInt(Integer.parseInt(cell))))
                        .collect(Collectors.joining());
    }

    @Test
    void faultsAreNamedAndPlaced() {
        assertRefused("&FCI NORB=2, NELEC=2\n" + ROWS, 1, "not closed");
        assertRefused("&FCI NORB=2 /\n" + ROWS, 1, "does not give NELEC");
        assertRefused("&FCI NORB=2, NELEC=5 /\n" + ROWS, 1, "impossible");
        assertRefused("&FCI NORB=2, NELEC=2, MS2=1 /\n" + ROWS, 1, "impossible");
        assertRefused("&FCI NORB=999999999, NELEC=2 /\n" + ROWS, 1, "limit");
        assertRefused("&FCI NORB=2, NELEC=2, IUHF=1 /\n" + ROWS, 1, "five blocks");
        assertRefused("&FCI NORB=2, NELEC=2, TREL=.TRUE. /\n" + ROWS, 1, "real integrals");
        assertRefused("&FCI NORB=2, NELEC=2, UHF=.TRUE. /\n" + ROWS, 3, "joins a spin-up orbital");
        assertRefused(HEADER + "0.1 3 1 1 1\n" + ROWS, 3, "beyond the header's NORB");
        assertRefused(HEADER + "0.1 0 1 1 0\n" + ROWS, 3, "counted from 1");
        assertRefused(HEADER + "0.1 1 1 1\n" + ROWS, 3, "an orbital's index");
        assertRefused(HEADER + "NaN 1 1 1 1\n" + ROWS, 3, "not a finite number");
        assertRefused(HEADER + "(0.1,0.2) 1 1 1 1\n" + ROWS, 3, "Complex");
        assertRefused(HEADER + ROWS + "0.2 1 2 1 2\n", 12, "symmetric copy on line 4");
        assertRefused(
                HEADER.replace("NORB=2", "NORB=3") + ROWS + "0.2 1 2 2 1\n0.1 3 1 3 1\n",
                12,
                "symmetric copy on line 4");
        assertRefused(HEADER + "0.1 0.2 1 1 1 1\n" + ROWS, 3, "Complex");
        assertRefused(HEADER + "0,625 1 1 1 1\n" + ROWS, 3, "with a decimal point");
        assertRefused("&FCI NORB=2, NELEC=2, IGENERAL=1 /\n" + ROWS, 3, "lacks one");
        String general = "&FCI NORB=3, NELEC=2, IGENERAL=1 /\n0.5 1 1 1 1\n0.1 2 1 0 0\n0.2 3 1 0 0\n";
        assertThat(read(general).hamiltonian())
                .isEqualTo(read(general + "0.1 1 2 0 0\n0.2 1 3 0 0").hamiltonian());
        assertRefused(general + "0.1 1 2 0 0", 4, "lacks one");
        assertRefused(HEADER + ROWS + "0.2 0 0 0 0\n", 12, "second core energy");
        assertRefused(HEADER + "0.625 1 1 1 1", 3, "without one-electron integrals");
        assertThat(read(HEADER + ROWS.replace("0.75 0 0 0 0\n", "")).warnings())
                .singleElement()
                .asString()
                .contains("no core energy");
    }

    private static void assertRefused(String text, int line, String words) {
        assertThat(refusal(text)).hasMessageContaining(words).hasMessageStartingWith("Line " + line + ",");
    }
}
