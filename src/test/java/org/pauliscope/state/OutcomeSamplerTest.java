package org.pauliscope.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

class OutcomeSamplerTest {
    private static final int SHOTS = 8000;

    /** The means of all of a basis's substrings fix its distribution. A fresh sampler has no table, a used one has. */
    @ParameterizedTest
    @ValueSource(strings = {"XYZY", "YYYY", "ZZZZ", "ZXXZ", "YZYX", "XXYY"})
    void groundStateOutcomesHaveTheirExactDistribution(String label) {
        PauliString basis = PauliString.parse(label);
        for (Hamiltonian hamiltonian : new Hamiltonian[] {RandomHamiltonians.of(4, 14, 2), Examples.sample("h2-jw")}) {
            BruteForce.Ground ground = BruteForce.ground(hamiltonian);
            assertThat(ground.degenerate()).isFalse();
            State state = States.prepare(hamiltonian, StateChoice.GROUND, Progress.NONE);
            OutcomeSampler reused = OutcomeSampler.of(state);
            checkMeans(() -> reused, basis, ground.vector());
            checkMeans(() -> OutcomeSampler.of(state), basis, ground.vector());
        }
    }

    @Test
    void aBasisStateFixesOnlyTheZOutcomesAndTheMixedStateNone() {
        PauliString basis = PauliString.parse("ZXZY".repeat(25));
        String bits = "1100".repeat(25);
        int[] onBasisState = ones(new BasisState(StateChoice.parse(bits), bits), basis);
        int[] onMixedState = ones(new MixedState(), basis);
        for (int k = 0; k < 100; k++) {
            assertThat(onMixedState[k]).isCloseTo(SHOTS / 2, within(200));
            assertThat(onBasisState[k])
                    .isCloseTo(k % 2 == 1 ? SHOTS / 2 : (bits.charAt(k) - '0') * SHOTS, within(k % 2 * 200));
        }
    }

    private static int[] ones(State state, PauliString basis) {
        OutcomeSampler sampler = OutcomeSampler.of(state);
        SplittableRandom random = new SplittableRandom(1);
        int[] ones = new int[basis.length()];
        for (int shot = 0; shot < SHOTS; shot++) {
            long[] outcome = sampler.measure(basis, random);
            for (int k = 0; k < ones.length; k++) {
                ones[k] += (int) (outcome[k >> 6] >>> k) & 1;
            }
        }
        return ones;
    }

    private static void checkMeans(Supplier<OutcomeSampler> sampler, PauliString basis, double[] vector) {
        SplittableRandom random = new SplittableRandom(1);
        double[] means = new double[16];
        for (int shot = 0; shot < SHOTS; shot++) {
            long outcome = sampler.get().measure(basis, random)[0];
            for (int subset = 0; subset < 16; subset++) {
                means[subset] += (Long.bitCount(outcome & subset) % 2 == 0 ? 1.0 : -1.0) / SHOTS;
            }
        }
        for (int subset = 1; subset < 16; subset++) {
            int kept = subset;
            String part =
                    PauliString.of(4, k -> (kept >> k & 1) * basis.code(k)).toString();
            assertThat(means[subset])
                    .as(part)
                    .isCloseTo(BruteForce.expectation(part, vector), within(4.5 / Math.sqrt(SHOTS)));
        }
    }
}
