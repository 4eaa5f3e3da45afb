package org.pauliscope.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.RandomMolecule;
import org.pauliscope.testing.RandomMolecule.Kind;

class IntegralMappingTest {
    private static final int[] PROBED_STATES = {0b001111, 0b011011, 0b110101, 0b101110, 0b111111, 0b010010};

    /** The ways in which programs choose among the copies of an integral. */
    private static Map<String, Predicate<List<Integer>>> listings(RandomMolecule molecule, long seed) {
        Map<String, Predicate<List<Integer>>> listings = new LinkedHashMap<>();
        listings.put("every copy", index -> true);
        if (molecule.kind.symmetry() == 8 || molecule.kind == Kind.COMPLEX) {
            listings.put("the first copy", index -> molecule.copies(index).indexOf(index) == 0);
            listings.put(
                    "the last copy",
                    index -> molecule.copies(index).indexOf(index)
                            == molecule.copies(index).size() - 1);
            listings.put("any one copy", index -> pick(molecule, index, seed).equals(index));
            listings.put(
                    "any copies",
                    index -> pick(molecule, index, seed).equals(index)
                            || new SplittableRandom(seed + index.hashCode()).nextBoolean());
        }
        if (molecule.kind.symmetry() == 8) {
            listings.put("p ≥ q and r ≥ s", index -> index.get(0) >= index.get(1) && index.get(2) >= index.get(3));
            listings.put("p ≥ q alone", index -> index.get(0) >= index.get(1));
        }
        listings.put("pq ≥ rs", index -> 10 * index.get(0) + index.get(1) >= 10 * index.get(2) + index.get(3));
        return listings;
    }

    private static List<Integer> pick(RandomMolecule molecule, List<Integer> index, long seed) {
        List<List<Integer>> copies = molecule.copies(index);
        return copies.get(new SplittableRandom(seed + copies.hashCode()).nextInt(copies.size()));
    }

    private static Reading read(String text, Encoding encoding, IntegralOptions options) {
        return HamiltonianReader.read(text, new ReadOptions(encoding, null, false, options));
    }

    private static void assertIsTheMolecule(Reading reading, RandomMolecule molecule, String how) {
        for (int state : PROBED_STATES) {
            assertThat(BruteForce.column(reading.hamiltonian(), state))
                    .as(how)
                    .containsExactly(
                            molecule.column(state, reading.integralOptions().interleaved()), within(1e-11));
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void everyUsualChoiceOfCopiesGivesTheBruteForceMatrix(Kind kind) {
        for (long seed = 0; seed < 4; seed++) {
            RandomMolecule molecule = new RandomMolecule(kind, seed < 3 ? 3 : 4, seed);
            IntegralOptions options =
                    new IntegralOptions(IntegralOptions.DETECT, seed % 2 == 1, 0, IntegralOptions.ALL);
            listings(molecule, seed).forEach((name, listed) -> {
                String text = molecule.fcidump("", listed);
                assertThatCode(() -> read(text, Encoding.JW, options))
                        .as("%s:%n%s", name, text)
                        .doesNotThrowAnyException();
                Reading reading = read(text, Encoding.JW, options);
                assertIsTheMolecule(reading, molecule, name);
                assertThat(reading.integralOptions().symmetry()).as(name).isEqualTo(kind.symmetry());
                assertThat(reading.format().contains("fourfold")).isEqualTo(kind.symmetry() == 4);
            });
        }
    }

    @Test
    void oneCopyOfIntegralsThatConserveSomethingNeedsTheHeaderOrTheOption() {
        RandomMolecule molecule = new RandomMolecule(Kind.LZ, 3, 1);
        Predicate<List<Integer>> first = index -> molecule.copies(index).indexOf(index) == 0;
        assertThat(Readings.refusal(molecule.fcidump("", first))).hasMessageContaining("--integral-symmetry");
        assertIsTheMolecule(Readings.read(molecule.fcidump("SYMLZ=0,-1,1,", first)), molecule, "header");
        assertIsTheMolecule(
                read(molecule.fcidump("", first), Encoding.JW, IntegralOptions.DEFAULT.withSymmetry(4)),
                molecule,
                "option");
    }

    @Test
    void realIntegralsListedLikeComplexOnesAreAskedAbout() {
        RandomMolecule molecule = new RandomMolecule(Kind.REAL, 3, 2);
        String text = molecule.fcidump("", index -> (index.get(0) - index.get(1)) * (index.get(2) - index.get(3)) >= 0);
        assertThat(Readings.refusal(text)).hasMessageContaining("--integral-symmetry 8");
        assertIsTheMolecule(read(text, Encoding.JW, IntegralOptions.DEFAULT.withSymmetry(8)), molecule, "option");
    }

    @Test
    void physicistsNotationIsNotTakenForFourfold() {
        String text =
                "&FCI NORB=2, NELEC=2 /\n0.7 1 1 1 1\n0.6 1 2 1 2\n0.6 2 1 2 1\n0.2 1 1 2 2\n0.2 2 2 1 1\n0.2 1 2 2 1\n0.2 2 1 1 2\n-1 1 1 0 0\n";
        assertThat(Readings.refusal(text)).hasMessageContaining("physicists' notation");
    }

    @ParameterizedTest
    @EnumSource(names = {"REAL", "COMPLEX"})
    void anActiveSpaceIsTheWholeMatrixWithItsOtherOrbitalsHeld(Kind kind) {
        RandomMolecule molecule = new RandomMolecule(kind, 4, 5);
        Hamiltonian active = read(
                        molecule.fcidump("", index -> true),
                        Encoding.JW,
                        new IntegralOptions(IntegralOptions.DETECT, true, 1, 2))
                .hamiltonian();
        assertThat(active.sector()).isEqualTo(new ElectronSector(Encoding.JW, 2, 1, 1, false, true));
        for (int state = 0; state < 16; state++) {
            double[] whole = molecule.column(state << 2 | 0b11, true);
            assertThat(BruteForce.column(active, state))
                    .containsExactly(
                            IntStream.range(0, 16)
                                    .mapToDouble(row -> whole[row << 2 | 0b11])
                                    .toArray(),
                            within(1e-11));
        }
    }

    @ParameterizedTest
    @EnumSource(Encoding.class)
    void theGroundAndReferenceEnergiesDoNotDependOnTheSpinOrder(Encoding encoding) {
        Reading blocks = Samples.byId("h3").read(ReadOptions.DEFAULT);
        Hamiltonian interleaved = blocks.mirrored()
                .remapped(encoding, new IntegralOptions(8, true, 0, IntegralOptions.ALL))
                .hamiltonian();
        for (String state : List.of("ground", "reference")) {
            assertThat(Readings.energy(interleaved, state))
                    .isCloseTo(Readings.energy(blocks.hamiltonian(), state), within(1e-9));
        }
    }

    @Test
    void anActiveSpaceMakesAFileWithTooManyRowsReadable() {
        StringBuilder text = new StringBuilder("&FCI NORB=46, NELEC=2 /\n-1 1 1 0 0\n0.5 0 0 0 0\n");
        List<String> pairs = IntStream.rangeClosed(1, 46)
                .boxed()
                .flatMap(p -> IntStream.rangeClosed(1, p).mapToObj(q -> " " + p + " " + q))
                .toList();
        for (int i = 0; i < pairs.size(); i++) {
            for (int j = 0; j <= i; j++) {
                text.append("0.25").append(pairs.get(i)).append(pairs.get(j)).append('\n');
            }
        }
        assertThat(Readings.refusal(text.toString())).hasMessageContaining("--orbitals");
        Hamiltonian one = read(text.toString(), Encoding.JW, new IntegralOptions(IntegralOptions.DETECT, false, 0, 1))
                .hamiltonian();
        assertThat(Readings.energy(one, "11")).isCloseTo(0.5 - 2 + 0.25, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"3, 0, paired electrons", "1, 6, too few", "0, 1, --orbitals 2 or more"})
    void anImpossibleActiveSpaceIsRefused(int frozen, int orbitals, String cause) {
        assertThatThrownBy(() -> Samples.byId("lih")
                        .read(new ReadOptions(
                                Encoding.JW, null, false, new IntegralOptions(0, false, frozen, orbitals))))
                .hasMessageContaining(cause);
    }
}
