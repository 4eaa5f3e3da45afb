package org.pauliscope.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;
import org.pauliscope.testing.Trials;

class GuessTest {
    private static double energy(Hamiltonian hamiltonian, StateChoice state) {
        return Examples.variance(hamiltonian, state, Estimator.AVERAGED).table().energy();
    }

    @Test
    void itIsTheLowestStateInItsSpan() {
        for (int seed = 0; seed < 25; seed++) {
            Hamiltonian hamiltonian = RandomHamiltonians.of(5, 9, seed);
            int reference = Integer.parseInt(
                    new StringBuilder(
                                    States.reference(hamiltonian, Progress.NONE).bits())
                            .reverse()
                            .toString(),
                    2);
            Set<Integer> span = Stream.concat(
                            Stream.of(reference),
                            hamiltonian.strings().stream().map(string -> reference ^ (int) string.flipWord(0)))
                    .collect(Collectors.toSet());
            // A high wall on every other bit string, written out as Z strings, confines the ground state to the span.
            List<Term> walled = new ArrayList<>(hamiltonian.terms());
            for (int mask : IntStream.range(0, 32).toArray()) {
                walled.add(new Term(
                        PauliString.of(5, k -> 3 * (mask >> k & 1)),
                        IntStream.range(0, 32)
                                .filter(state -> !span.contains(state))
                                .mapToDouble(state -> 1e7 / 32 * Bits.sign(state & mask))
                                .sum()));
            }
            assertThat(energy(hamiltonian, StateChoice.GUESS) - hamiltonian.constant())
                    .isCloseTo(BruteForce.ground(Hamiltonian.sumOf(5, walled)).energy(), within(1e-4));
        }
    }

    @Test
    void forAMoleculeItIsCisd() {
        assertThat(States.judgedGuess(Examples.sample("h2o"), Progress.NONE)
                        .amplitudes()
                        .size())
                .isEqualTo(49);
        assertThat(energy(Examples.sample("h2-631g"), StateChoice.GUESS))
                .as("two electrons")
                .isCloseTo(-1.1516978499, within(1e-8));
    }

    @Test
    void itReachesAnyNumberOfQubits() {
        // 150 spins in a field, each with its own flip: the reference state and the even mixture of flips form two
        // levels.
        Hamiltonian free = Examples.parse(
                IntStream.range(0, 150).mapToObj(k -> "1 Z" + k + "\n0.1 X" + k).collect(Collectors.joining("\n")));
        assertThat(energy(free, StateChoice.GUESS)).isCloseTo(-150 + 1 - Math.sqrt(1 + 150 * 0.01), within(1e-9));
    }

    @Test
    void aPoorGuessSaysSoAndAFairOneDoesNot() {
        for (Hamiltonian poor : List.of(Model.ISING.build(200, false, 1, 0.5), Trials.hubbardAsSpins(6, 4))) {
            assertThat(States.prepare(poor, StateChoice.GUESS, Progress.NONE).notes())
                    .singleElement()
                    .asString()
                    .contains("far from the ground state");
        }
        assertThat(States.prepare(Examples.sample("h2o"), StateChoice.GUESS, Progress.NONE)
                        .notes())
                .isEmpty();
    }
}
