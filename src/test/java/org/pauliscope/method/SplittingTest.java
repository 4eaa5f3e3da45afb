package org.pauliscope.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Averaging;
import org.pauliscope.experiment.Counts;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.experiment.Lab;
import org.pauliscope.experiment.Run;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.experiment.Shot;
import org.pauliscope.experiment.Tally;
import org.pauliscope.explanation.Formula;
import org.pauliscope.explanation.Formulas;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.scheduling.PlannedSchedule;
import org.pauliscope.scheduling.SchedulePlanner;
import org.pauliscope.scoring.Tuning;
import org.pauliscope.split.Splitter;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;
import org.pauliscope.testing.Shared;
import org.pauliscope.testing.Trials;

@Tag("slow")
class SplittingTest {
    private static Amplitudes randomState(int qubits, long seed) {
        Random random = new Random(seed);
        Amplitudes.Builder state = new Amplitudes.Builder(qubits);
        LongStream.range(0, 1L << qubits)
                .forEach(bits ->
                        state.add(BitSet.valueOf(new long[] {bits}), random.nextGaussian(), random.nextGaussian()));
        return state.normalised("random state", List.of());
    }

    private static Scheme scheme(Hamiltonian hamiltonian, String method, Estimator estimator, Amplitudes guess) {
        return Examples.problem(hamiltonian)
                .with(estimator, SearchSize.FULL)
                .guessing(guess)
                .scheme(Methods.byId(method), Progress.NONE);
    }

    private static Fragments fragments(Hamiltonian hamiltonian, Scheme scheme) {
        Fragments fragments = scheme.rule().fragments(hamiltonian, scheme.diagram(), Progress.NONE);
        assertThat(fragments.whole()).isFalse();
        return fragments;
    }

    /** Each fragment's mean and mean square, from every outcome's probability. */
    private static double[] moments(Fragments fragments, Fragments.Fragment fragment, double[] state) {
        double[] chances = BruteForce.outcomes(fragment.label().toString(), state);
        double[] moments = new double[2];
        for (int outcome = 0; outcome < chances.length; outcome++) {
            double value = 0;
            for (int i = 0; i < fragment.members().length; i++) {
                Term member = new Term(fragments.strings().get(fragment.members()[i]), fragment.coefficients()[i]);
                assertThat(BruteForce.covers(fragment.label().toString(), member))
                        .isTrue();
                int bits = outcome;
                value += member.coefficient()
                        * (1
                                - 2
                                        * (Arrays.stream(member.string().support())
                                                        .map(k -> bits >> k & 1)
                                                        .sum()
                                                % 2));
            }
            moments[0] += chances[outcome] * value;
            moments[1] += chances[outcome] * value * value;
        }
        return moments;
    }

    @ParameterizedTest
    @CsvSource({"ics, AVERAGED", "ics, WEIGHTED", "split, AVERAGED", "split, WEIGHTED"})
    void fragmentsAddUpToTheHamiltonianAndTheirVarianceIsExactWhateverTheGuess(String method, Estimator estimator) {
        for (int seed = 0; seed < 12; seed++) {
            Hamiltonian hamiltonian = RandomHamiltonians.of(4, 5 + 2 * seed, seed);
            Amplitudes state = randomState(4, seed);
            Scheme scheme = scheme(
                    hamiltonian,
                    method,
                    estimator,
                    seed % 3 == 0 ? null : randomState(4, seed % 3 == 1 ? seed : -seed));
            Fragments fragments = fragments(hamiltonian, scheme);
            double[] sums = new double[fragments.strings().size()];
            double energy = 0;
            double variance = 0;
            for (Fragments.Fragment fragment : fragments.list()) {
                IntStream.range(0, fragment.members().length)
                        .forEach(i -> sums[fragment.members()[i]] += fragment.coefficients()[i]);
                double[] moments = moments(fragments, fragment, BruteForce.vector(state));
                energy += moments[0];
                variance += (moments[1] - (estimator == Estimator.AVERAGED ? moments[0] * moments[0] : 0))
                        / BruteForce.paths(scheme.diagram())
                                .get(fragment.label().toString());
            }
            assertThat(sums).containsExactly(Arrays.copyOf(hamiltonian.coefficients(), sums.length), within(1e-10));
            Variance exact = Examples.variance(hamiltonian, StateChoice.of(state), estimator);
            Evaluation evaluation = scheme.evaluate(exact, Progress.NONE);
            assertThat(evaluation.variance())
                    .isCloseTo(
                            variance - (estimator == Estimator.WEIGHTED ? energy * energy : 0), withinPercentage(1e-6));
            Formulas formulas = new Formulas(exact, new QubitNames(4, QubitOrder.LEFT));
            assertThat(Stream.of(
                                    formulas.variance(scheme, evaluation, Progress.NONE),
                                    formulas.share(scheme, 1, Progress.NONE),
                                    formulas.coefficient(scheme, 1, Progress.NONE))
                            .mapToDouble(formula -> formula.parts().stream()
                                    .mapToDouble(Formula.Part::value)
                                    .sum())
                            .toArray())
                    .containsExactly(
                            new double[] {
                                evaluation.variance(),
                                evaluation.contributions()[1],
                                hamiltonian.coefficients()[1]
                            },
                            within(1e-7 * variance));
        }
    }

    @Test
    void theGainOnAMoleculeHoldsByBruteForce() {
        Hamiltonian hydrogen = Examples.sample("h2-631g");
        double[] ground = BruteForce.ground(hydrogen).vector();
        Fragments fragments = fragments(hydrogen, scheme(hydrogen, "split", Estimator.AVERAGED, null));
        double energy = hydrogen.constant();
        double variance = 0;
        for (Fragments.Fragment fragment : fragments.list()) {
            double[] moments = moments(fragments, fragment, ground);
            energy += moments[0];
            variance += (moments[1] - moments[0] * moments[0]) / fragment.share();
        }
        assertThat(energy).isCloseTo(-1.1516978499, within(1e-7));
        assertThat(variance).isBetween(0.3, 0.4);
    }

    /** ICS takes its guess at its word, so its coefficients are as misled as they can be. */
    @ParameterizedTest
    @CsvSource({"ics, true, 4000", "ics, true, 150", "split, true, 4000", "split, false, 4000", "split, false, 150"})
    void estimatesAreUnbiasedAndTheirErrorBarsCover(String method, boolean wrongGuess, long shots) {
        Hamiltonian hamiltonian = Examples.sample("h2-631g");
        Amplitudes.Builder excited = new Amplitudes.Builder(8);
        excited.add(BitSet.valueOf(new long[] {0b1000_0100}), 0.8, 0);
        excited.add(BitSet.valueOf(new long[] {0b0010_1000}), 0, 0.6);
        Scheme scheme = scheme(
                hamiltonian,
                method,
                Estimator.AVERAGED,
                wrongGuess ? excited.normalised("wrong guess", List.of()) : null);
        Variance variance = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.AVERAGED);
        PlannedSchedule plan = new SchedulePlanner(scheme, false, variance)
                .plan(new ScheduleRequest(shots, false, 0, Schedule.NO_CAP, 0, false), 0, Progress.NONE);
        assertThat(plan.schedule().shots()).isEqualTo(shots);
        int runs = 200;
        double[] errors = new double[runs];
        int covered = 0;
        for (int seed = 0; seed < runs; seed++) {
            Counts counts = Counts.simulate(plan.schedule(), variance, seed, Progress.NONE);
            Estimate estimate = Averaging.estimate(
                    hamiltonian, Tally.of(counts), scheme.rule(), Device.PERFECT, null, warning -> {}, Progress.NONE);
            errors[seed] = estimate.energy()
                    - variance.table().energy()
                    - plan.prediction().bias();
            covered += Math.abs(errors[seed]) < 1.96 * estimate.standardError() ? 1 : 0;
        }
        double predicted = plan.prediction().standardDeviation();
        assertThat(shots < 1000 || plan.prediction().bias() == 0).isTrue();
        assertThat(Arrays.stream(errors).average().orElseThrow())
                .isCloseTo(0, within(3.5 * predicted / Math.sqrt(runs)));
        assertThat(Math.sqrt(Arrays.stream(errors).map(error -> error * error).sum() / runs))
                .isCloseTo(predicted, withinPercentage(18));
        assertThat(covered / (double) runs).isBetween(0.9, shots < 1000 ? 1 : 0.99);
    }

    @ParameterizedTest
    @CsvSource({"split, AVERAGED", "split, WEIGHTED", "qwc, WEIGHTED", "si, WEIGHTED"})
    void theLabScattersAsTheVarianceSays(String method, Estimator estimator) {
        Hamiltonian hamiltonian = RandomHamiltonians.of(3, 12, 5);
        Scheme scheme = scheme(hamiltonian, method, estimator, null);
        Variance variance = Examples.variance(hamiltonian, StateChoice.GROUND, estimator);
        double squares = new Lab(scheme, variance, Progress.NONE)
                .repeat(400, 1000, 1, Progress.NONE).stream()
                        .mapToDouble(run -> Math.pow(
                                run.energy(estimator) - variance.table().energy(), 2))
                        .average()
                        .orElseThrow();
        assertThat(1000 * squares)
                .isCloseTo(scheme.evaluate(variance, Progress.NONE).variance(), withinPercentage(22));
    }

    @Test
    void theLabReportsOnlyWhatItMeasured() {
        Hamiltonian hamiltonian = Examples.sample("h2-631g");
        Variance variance = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.AVERAGED);
        Lab lab = new Lab(scheme(hamiltonian, "split", Estimator.AVERAGED, null), variance, Progress.NONE);
        for (int seed = 0; seed < 20; seed++) {
            Run run = lab.start(seed);
            Shot shot = run.shoot();
            double seen = IntStream.range(0, shot.terms().length)
                    .mapToDouble(i -> hamiltonian.terms().get(shot.terms()[i]).coefficient() * shot.values()[i])
                    .sum();
            assertThat(run.energy(Estimator.AVERAGED)).isCloseTo(hamiltonian.constant() + seen, within(1e-9));
            Formula formula = new Formulas(variance, new QubitNames(8, QubitOrder.LEFT)).estimate(run);
            assertThat(formula.parts().stream().mapToDouble(Formula.Part::value).sum())
                    .isCloseTo(hamiltonian.constant() + seen, within(1e-9));
        }
    }

    @Test
    void aBadGuessCostsLittle() {
        Trials.chosenOn().forEach((name, hamiltonian) -> {
            if (hamiltonian.terms().size() < 200) {
                Variance variance = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.AVERAGED);
                ToDoubleFunction<String> score = method -> scheme(hamiltonian, method, Estimator.AVERAGED, null)
                        .evaluate(variance, Progress.NONE)
                        .variance();
                assertThat(Stream.of("search-ref", "split")
                                .mapToDouble(score)
                                .max()
                                .orElseThrow())
                        .as(name)
                        .isLessThan(1.15 * score.applyAsDouble("search"));
            }
        });
        assertThat(scheme(Trials.hubbardAsSpins(4, 4), "split", Estimator.AVERAGED, null)
                        .notes())
                .singleElement()
                .asString()
                .contains("may be far");
    }

    @Test
    void theRivalsMatchAnIndependentProgramAndSplitBeatsThem() {
        for (Map<String, String> peer : Shared.table("benchmark/peers.tsv").stream()
                .filter(row -> row.get("file").matches("h2-8.*|lih-12-bk.*"))
                .toList()) {
            Hamiltonian hamiltonian = Examples.benchmark(peer.get("file"));
            Variance variance = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.AVERAGED);
            ToDoubleFunction<String> score = method -> scheme(hamiltonian, method, Estimator.AVERAGED, null)
                    .evaluate(variance, Progress.NONE)
                    .variance();
            Map.of("qwc", 0.1, "si", 0.1, "ics", 2.0)
                    .forEach((method, percent) -> assertThat(score.applyAsDouble(method))
                            .as(method)
                            .isCloseTo(Double.parseDouble(peer.get(method)), withinPercentage(percent)));
            assertThat(score.applyAsDouble("split")).isLessThan(0.9 * Double.parseDouble(peer.get("ics")));
            assertThat(Examples.variance(hamiltonian, StateChoice.GUESS, Estimator.AVERAGED)
                            .table()
                            .energy())
                    .isCloseTo(Double.parseDouble(peer.get("guess_energy")), within(1e-7));
        }
    }

    @Test
    void beyondTheLimitAnotherMethodStandsInAndSaysSo() {
        Hamiltonian large = Hamiltonian.sumOf(
                14,
                IntStream.rangeClosed(1, Splitter.MOST_TERMS + 1)
                        .mapToObj(bits -> new Term(PauliString.of(14, k -> 3 * (bits >> k & 1)), 1.0 / bits))
                        .toList());
        Scheme scheme = scheme(large, "ics", Estimator.AVERAGED, null);
        assertThat(scheme.notes())
                .containsExactly("Coefficients are split for at most 10,000 terms. So ics falls back to si.");
        assertThat(scheme.grouping()).isNotNull();
        assertThat(Examples.problem(large)
                        .adopt(Methods.SPLIT, scheme.diagram(), Progress.NONE)
                        .notes())
                .singleElement()
                .asString()
                .endsWith("split falls back to search-ref.");
    }

    @Test
    void tuningSplitSharesNeverRaisesTheVariance() {
        Hamiltonian hamiltonian = Trials.hubbardAsSpins(3, 4);
        Variance variance = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.AVERAGED);
        Scheme scheme = scheme(hamiltonian, "ics", Estimator.AVERAGED, null);
        assertThat(Tuning.of(scheme, variance, Progress.NONE)
                        .evaluate(variance, Progress.NONE)
                        .variance())
                .isLessThan(0.5 * scheme.evaluate(variance, Progress.NONE).variance());
    }

    @Test
    void theResultIsTheSameOnAnyNumberOfThreads() throws Exception {
        Hamiltonian hamiltonian = Examples.sample("h2-631g");
        List<double[]> weights = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            weights.add(pool.submit(() -> Examples.problem(hamiltonian)
                            .on(Device.of(0.01, 0))
                            .scheme(Methods.SPLIT, Progress.NONE)
                            .diagram()
                            .weights())
                    .get());
            pool.shutdown();
        }
        assertThat(weights.get(0)).isEqualTo(weights.get(1));
    }
}
