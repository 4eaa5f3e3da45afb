package org.pauliscope.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pauliscope.format.Readings.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.testing.RandomHamiltonians;

class ReadingPropertiesTest {
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ",",
            ";",
            ":",
            "'",
            "\"",
            "\\",
            "\n",
            " ",
            "\t",
            "+",
            "-",
            "*",
            "/",
            "^",
            "_",
            ".",
            "=",
            "#",
            "$",
            "&",
            "|",
            "e",
            "j",
            "i",
            "I",
            "X",
            "Z",
            "0",
            "1",
            "9",
            "99999999999",
            "1e308",
            "σ",
            "⁻",
            "₀",
            "⊗",
            "\0",
            "\uD835",
            "[]",
            "()",
            "{}",
            "''",
            "\\frac",
            "\\sigma",
            "\\hat{",
            "null");

    /** Wide and narrow, with coefficients of any size, idle qubits at either end, and sometimes no constant. */
    private static Hamiltonian varied(long seed) {
        Random random = new Random(seed);
        Hamiltonian base = RandomHamiltonians.of(1 + random.nextInt(seed % 5 == 0 ? 150 : 5), random.nextInt(12), seed);
        String before = "I".repeat(random.nextInt(2));
        String after = "I".repeat(random.nextInt(3));
        List<Term> terms = base.terms().stream()
                .map(term -> Term.of(
                        before + term.string() + after, term.coefficient() * Math.pow(10, random.nextInt(61) - 30)))
                .toList();
        double constant = terms.isEmpty() || random.nextBoolean() ? base.constant() : 0;
        return new Hamiltonian(base.qubits() + before.length() + after.length(), constant, terms, null);
    }

    @ParameterizedTest
    @EnumSource
    void writingThenReadingGivesTheSameOperator(HamiltonianWriter writer) {
        for (long seed = 0; seed < 300; seed++) {
            Hamiltonian written = varied(seed);
            for (QubitOrder order : QubitOrder.values()) {
                String text = writer.write(written, order);
                Reading reading = read(text);
                boolean turned = order != QubitOrder.UNKNOWN && reading.order() != order;
                if (order != QubitOrder.UNKNOWN) {
                    assertThat(reading.order()).isNotEqualTo(QubitOrder.UNKNOWN);
                }
                assertThat(reading.hamiltonian()).as(text).isEqualTo(turned ? written.mirrored() : written);
            }
        }
    }

    @Test
    void writersPutQubitZeroWhereTheirLibraryDoes() {
        Hamiltonian zOnQubitZero = read("2 ZII").hamiltonian();
        assertThat(HamiltonianWriter.PLAIN.write(zOnQubitZero, QubitOrder.LEFT))
                .isEqualTo("# qubit 0 is leftmost\n2.0 ZII\n");
        assertThat(HamiltonianWriter.QISKIT.write(zOnQubitZero, QubitOrder.LEFT))
                .isEqualTo("[('IIZ', 2.0)]\n");
        assertThat(HamiltonianWriter.OPENFERMION.write(zOnQubitZero, QubitOrder.LEFT))
                .isEqualTo("QubitOperator:\n2.0 [Z0] +\n0.0 [Z2]\n");
    }

    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void mutatedInputGivesAHamiltonianOrALocatedError() {
        List<String> originals = new ArrayList<>();
        TextFormatsTest.accepted().forEach(input -> originals.add(input.text()));
        TextFormatsTest.refused().forEach(input -> originals.add(input.text()));
        for (String id : List.of("h2", "heh-cation", "h3")) {
            originals.add(Samples.byId(id).read(ReadOptions.DEFAULT).integrals());
        }
        Random random = new Random(1);
        int rounds = Integer.getInteger("mutations", 30_000);
        int accepted = 0;
        for (int round = 0; round < rounds; round++) {
            String text = mutated(originals.get(round % originals.size()), random);
            try {
                Hamiltonian hamiltonian = read(text).hamiltonian();
                assertThat(hamiltonian.l1Norm() + hamiltonian.constant())
                        .as(text)
                        .isFinite();
                accepted++;
            } catch (FormatException e) {
                assertThat(e.line()).as(text).isBetween(1, text.split("\n", -1).length);
                assertThat(e.column()).as(text).isBetween(1, text.split("\n", -1)[e.line() - 1].length() + 1);
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(accepted).isBetween(rounds / 20, rounds / 2);
    }

    private static String mutated(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + 1 + random.nextInt(random.nextBoolean() ? 1 : 12));
            switch (random.nextInt(9)) {
                case 0, 1 -> text.delete(from, to);
                case 2, 3 -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
                case 4 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
                case 5 -> text.setLength(from);
                default -> text.insert(from, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }
}
