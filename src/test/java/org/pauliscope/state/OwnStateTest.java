package org.pauliscope.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.ScoringSetup;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.Samples;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

class OwnStateTest {
    static LongStream seeds() {
        return LongStream.range(0, 16);
    }

    /** Dense for odd seeds and sparse for even ones, so that both forms of a state are met. */
    private static Amplitudes random(int qubits, long seed) {
        Random random = new Random(seed);
        Amplitudes.Builder state = new Amplitudes.Builder(qubits);
        random.ints(0, 1 << qubits)
                .distinct()
                .limit(seed % 2 == 0 ? 4 : 1 << qubits)
                .forEach(bits ->
                        state.add(BitSet.valueOf(new long[] {bits}), random.nextGaussian(), random.nextGaussian()));
        return state.normalised("state", List.of());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void variancesEqualBruteForce(long seed) {
        Hamiltonian hamiltonian = RandomHamiltonians.of(4, 25, seed);
        Diagram diagram = Examples.diagram(hamiltonian, "dd");
        Amplitudes state = random(4, seed);
        for (Estimator estimator : Estimator.values()) {
            assertThat(Examples.variance(hamiltonian, StateChoice.of(state), estimator)
                            .of(diagram, Progress.NONE)
                            .variance())
                    .isCloseTo(
                            BruteForce.variance(hamiltonian, diagram, BruteForce.vector(state), estimator),
                            withinPercentage(1e-8));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theWideFormAgreesOnFewStringsAndInItsOutcomes(long seed) {
        Amplitudes amplitudes = random(4, seed);
        State state = new WideState(StateChoice.of(amplitudes), amplitudes);
        Random random = new Random(seed);
        PauliString basis = PauliString.of(4, k -> 1 + random.nextInt(3));
        assertThat(state.expectations(PackedStrings.of(4, List.of(basis)), Progress.NONE)[0])
                .isCloseTo(BruteForce.expectation(basis.toString(), BruteForce.vector(amplitudes)), within(1e-12));
        OutcomeSampler sampler = OutcomeSampler.of(state);
        double[] seen = new double[16];
        for (int shot = 0; shot < 20_000; shot++) {
            seen[(int) sampler.measure(basis, random)[0]] += 1 / 20_000.0;
        }
        assertThat(seen)
                .containsExactly(BruteForce.outcomes(basis.toString(), BruteForce.vector(amplitudes)), within(0.015));
    }

    @Test
    void aCatStateOnAHundredQubitsHasItsEnergy() {
        Amplitudes.Builder cat = new Amplitudes.Builder(100);
        BitSet ones = new BitSet();
        cat.add(ones, 1, 0);
        ones.set(0, 100);
        cat.add(ones, -1, 0);
        assertThat(Examples.variance(
                                Model.XX_ZZ.build(100, false, 1, 3),
                                StateChoice.of(cat.normalised("cat", List.of())),
                                Estimator.WEIGHTED)
                        .table()
                        .energy())
                .isCloseTo(2, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aStateKeepsItsEnergyInEveryEncodingSpinOrderAndQubitOrder(long seed) {
        Reading from = Samples.byId("h3").read(new ReadOptions(Encoding.values()[(int) seed % 3], null, seed % 5 == 0));
        Reading to = from.remapped(
                        Encoding.values()[(int) seed / 3 % 3],
                        new IntegralOptions(8, seed % 4 < 2, 0, IntegralOptions.ALL))
                .mirrored();
        StateChoice state = StateChoice.of(random(6, seed));
        assertThat(Examples.variance(
                                to.hamiltonian(),
                                new ScoringSetup(state, from, Estimator.WEIGHTED, DeviceSetup.PERFECT)
                                        .stateOn(to)
                                        .orElseThrow(),
                                Estimator.WEIGHTED)
                        .table()
                        .energy())
                .isCloseTo(
                        Examples.variance(from.hamiltonian(), state, Estimator.WEIGHTED)
                                .table()
                                .energy(),
                        within(1e-10));
    }
}
