package org.pauliscope.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

/** An operator that is padded to a device's width has the figures of the operator alone. */
class IdleQubitsTest {
    private static final int WIDTH = 156;
    private static final List<Integer> PLACES = List.of(3, 63, 64, 130, 155);

    private static String padded(String narrow, char filling) {
        char[] wide = String.valueOf(filling).repeat(WIDTH).toCharArray();
        IntStream.range(0, PLACES.size()).forEach(k -> wide[PLACES.get(k)] = narrow.charAt(k));
        return new String(wide);
    }

    private static Hamiltonian padded(Hamiltonian narrow) {
        return new Hamiltonian(
                WIDTH,
                narrow.constant(),
                narrow.terms().stream()
                        .map(term -> Term.of(padded(term.string().toString(), 'I'), term.coefficient()))
                        .toList(),
                null);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void everyStateIsThatOfTheActiveQubits(long seed) {
        Hamiltonian narrow = RandomHamiltonians.of(PLACES.size(), 14, seed);
        Hamiltonian wide = padded(narrow);
        assertThat(Examples.variance(wide, StateChoice.GROUND, Estimator.WEIGHTED)
                        .energy())
                .isCloseTo(BruteForce.ground(narrow).energy(), within(1e-8));
        for (StateChoice state : List.of(StateChoice.GROUND, StateChoice.GUESS, StateChoice.REFERENCE)) {
            Variance ofWide = Examples.variance(wide, state, Estimator.WEIGHTED);
            Variance ofNarrow = Examples.variance(narrow, state, Estimator.WEIGHTED);
            assertThat(ofWide.conditions().state()).isEqualTo(state);
            assertThat(ofWide.notes()).isEqualTo(ofNarrow.notes());
            assertThat(Scheme.of(Examples.diagram(wide, "ldf"))
                            .evaluate(ofWide, Progress.NONE)
                            .variance())
                    .isCloseTo(
                            Scheme.of(Examples.diagram(narrow, "ldf"))
                                    .evaluate(ofNarrow, Progress.NONE)
                                    .variance(),
                            within(1e-8));
        }
    }

    @Test
    void outcomesFollowTheActiveQubitsAndAnIdleOneIsAtZero() {
        Hamiltonian narrow = RandomHamiltonians.of(PLACES.size(), 14, 4);
        OutcomeSampler sampler = OutcomeSampler.of(States.prepare(padded(narrow), StateChoice.GROUND, Progress.NONE));
        Term term = narrow.terms().get(0);
        PauliString wide = PauliString.parse(padded(term.string().toString(), 'I'));
        PauliString basis = PauliString.parse("X" + wide.completed().toString().substring(1));
        SplittableRandom random = new SplittableRandom(1);
        List<long[]> shots = Stream.generate(() -> sampler.measure(basis, random))
                .limit(10_000)
                .toList();
        assertThat(shots.stream()
                        .mapToInt(shot -> Outcomes.value(wide, shot))
                        .average()
                        .orElseThrow())
                .isCloseTo(
                        BruteForce.expectation(
                                term.string().toString(),
                                BruteForce.ground(narrow).vector()),
                        within(0.04));
        assertThat(shots).noneMatch(shot -> (shot[0] & 2) != 0);
        assertThat(shots.stream().filter(shot -> (shot[0] & 1) != 0).count()).isBetween(4800L, 5200L);
    }
}
