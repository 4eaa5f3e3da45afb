package org.pauliscope.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Variance;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.RandomHamiltonians;

class StatesTest {
    static LongStream seeds() {
        return LongStream.range(0, 120);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void groundStateMatchesDenseDiagonalisation(long seed) {
        Hamiltonian hamiltonian = RandomHamiltonians.small(seed);
        int qubits = hamiltonian.qubits();
        BruteForce.Ground expected = BruteForce.ground(hamiltonian);
        // Odd seeds get no room to store the matrix.
        SparseState state = GroundSolver.solve(hamiltonian, seed % 2 == 0 ? 1 << 20 : 0, Progress.NONE);
        assertThat(new PairTable(hamiltonian, state, Progress.NONE).energy())
                .isCloseTo(expected.energy(), within(1e-9));
        assertThat(state.degenerate()).isEqualTo(expected.degenerate());
        if (!expected.degenerate()) {
            List<PauliString> all = IntStream.range(0, 1 << (2 * qubits))
                    .mapToObj(codes -> PauliString.of(qubits, k -> (codes >> (2 * k)) & 3))
                    .toList();
            assertThat(state.expectations(PackedStrings.of(qubits, all), Progress.NONE))
                    .containsExactly(
                            all.stream()
                                    .mapToDouble(string -> BruteForce.expectation(string.toString(), expected.vector()))
                                    .toArray(),
                            within(1e-7));
        }
    }

    @Test
    void annealingFindsTheAntiferromagnetOnALongChain() {
        List<Term> terms = new ArrayList<>(List.of(Term.of("Z" + "I".repeat(69), 3)));
        for (int k = 0; k < 69; k++) {
            terms.add(Term.of("I".repeat(k) + "ZZ" + "I".repeat(68 - k), 1));
            terms.add(Term.of("I".repeat(k + 1) + "Z" + "I".repeat(68 - k), k % 2 == 0 ? -0.2 : 0.2));
        }
        assertThat(ReferenceSearch.lowest(Hamiltonian.sumOf(70, terms), Progress.NONE))
                .isEqualTo("10".repeat(35));
    }

    @Test
    void localSearchSolvesAChainWithNoFieldToGuideIt() {
        List<Term> bonds = IntStream.range(0, 999)
                .mapToObj(k -> Term.of("I".repeat(k) + "ZZ" + "I".repeat(998 - k), 1))
                .toList();
        assertThat(ReferenceSearch.lowest(Hamiltonian.sumOf(1000, bonds), Progress.NONE))
                .isEqualTo("01".repeat(500));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void annealingFindsWhatEnumerationDoesInASpinGlass(long seed) {
        Random random = new Random(seed);
        List<Term> small = new ArrayList<>();
        List<Term> padded = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            int a = random.nextInt(16);
            int b = random.nextInt(16);
            small.add(new Term(PauliString.of(16, k -> k == a || k == b ? 3 : 0), random.nextGaussian()));
            padded.add(
                    Term.of(small.get(i).string() + "I".repeat(14), small.get(i).coefficient()));
        }
        assertThat(ReferenceSearch.lowest(Hamiltonian.sumOf(30, padded), Progress.NONE))
                .startsWith(ReferenceSearch.lowest(Hamiltonian.sumOf(16, small), Progress.NONE));
    }

    @Test
    void annealingStaysInTheElectronSector() {
        List<Term> terms = IntStream.range(0, 30)
                .mapToObj(k -> Term.of("I".repeat(k) + "Z" + "I".repeat(29 - k), 1 + k))
                .toList();
        Hamiltonian ion = Hamiltonian.sumOf(30, terms).inSector(new ElectronSector(Encoding.JW, 15, 2, 1, false));
        assertThat(ReferenceSearch.lowest(ion, Progress.NONE)).isEqualTo("0".repeat(13) + "11" + "0".repeat(14) + "1");
    }

    @Test
    void fallsBackToTheReferenceStateAndSaysSo() {
        Hamiltonian wide = Hamiltonian.sumOf(40, List.of(Term.of("Z".repeat(40), 2), Term.of("X".repeat(40), 1)));
        Variance variance = new Conditions(StateChoice.GROUND, Estimator.WEIGHTED).on(wide, Progress.NONE);
        PairTable table = variance.table();
        assertThat(table.state().choice()).isEqualTo(StateChoice.REFERENCE);
        assertThat(table.energy()).isEqualTo(-2);
        assertThat(variance.notes()).singleElement().asString().contains("40 qubits", "reference state");
    }

    @Test
    void refusesStatesThatDoNotFit() {
        Hamiltonian hamiltonian = Hamiltonian.sumOf(2, List.of(Term.of("ZZ", 1)));
        assertThatThrownBy(() -> States.prepare(hamiltonian, StateChoice.parse("101"), Progress.NONE))
                .hasMessageContaining("3 bits");
        assertThatThrownBy(() -> StateChoice.parse("12")).hasMessageContaining("not a state");
    }

    @Test
    void aGroundStateThatDidNotConvergeSaysSo() {
        Hamiltonian chain = Model.ISING.build(10, false);
        assertThat(GroundSolver.solve(chain, 1 << 20, 3, Progress.NONE).notes())
                .singleElement()
                .asString()
                .contains("did not fully converge");
        assertThat(GroundSolver.solve(chain, Progress.NONE).notes()).isEmpty();
    }
}
