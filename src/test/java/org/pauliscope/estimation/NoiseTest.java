package org.pauliscope.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.descent.Lbfgs;
import org.pauliscope.device.Device;
import org.pauliscope.device.Misreading;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.experiment.Checkpoint;
import org.pauliscope.experiment.Lab;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.DensityMatrix;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

class NoiseTest {
    private static final Progress NONE = Progress.NONE;

    private record Case(
            Hamiltonian hamiltonian, double[] vector, StateChoice state, List<Misreading> readout, double mixing) {
        static Case of(long seed, boolean leaning) {
            Random random = new Random(seed);
            Hamiltonian hamiltonian = RandomHamiltonians.of(2 + random.nextInt(3), 4 + random.nextInt(8), seed);
            int size = 1 << hamiltonian.qubits();
            double[] parts =
                    DoubleStream.generate(random::nextGaussian).limit(2L * size).toArray();
            double norm = Math.sqrt(Lbfgs.dot(parts, parts));
            Amplitudes amplitudes = new Amplitudes(
                    "random state",
                    hamiltonian.qubits(),
                    LongStream.range(0, size).toArray(),
                    Arrays.stream(parts).map(part -> part / norm).toArray(),
                    List.of());
            List<Misreading> readout = IntStream.range(0, hamiltonian.qubits())
                    .mapToObj(k -> leaning
                            ? new Misreading(0.1 * random.nextDouble(), 0.2 * random.nextDouble())
                            : Misreading.even(0.12 * random.nextDouble()))
                    .toList();
            return new Case(
                    hamiltonian,
                    BruteForce.vector(amplitudes),
                    StateChoice.of(amplitudes),
                    readout,
                    seed % 2 * 0.3 * random.nextDouble());
        }

        Device device() {
            return new Device(readout, mixing);
        }

        Variance variance(Estimator estimator) {
            return new Conditions(state, estimator, device()).on(hamiltonian, NONE);
        }

        Scheme scheme(String method, Estimator estimator) {
            return Examples.problem(hamiltonian)
                    .with(estimator, SearchSize.FULL)
                    .on(device())
                    .scheme(Methods.byId(method), NONE);
        }

        double bruteVariance(Scheme scheme, Estimator estimator, List<Misreading> errors) {
            Fragments fragments = scheme.rule().fragments(hamiltonian, scheme.diagram(), NONE);
            List<Fragments.Fragment> parts = !fragments.whole()
                    ? fragments.list()
                    : BruteForce.paths(scheme.diagram()).entrySet().stream()
                            .filter(path -> path.getValue() > 0)
                            .map(path -> fragments.partOf(PauliString.parse(path.getKey()), path.getValue()))
                            .toList();
            return new DensityMatrix(vector, mixing, errors).variance(parts, fragments.strings(), estimator);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lbcs", "ldf", "dd", "search-ref", "ics", "split"})
    void variancesAndEachQubitsPartAreThoseOfTheDensityMatrix(String method) {
        for (long seed = 0; seed < 12; seed++) {
            Case made = Case.of(seed, false);
            for (Estimator estimator : Estimator.values()) {
                Scheme scheme = made.scheme(method, estimator);
                Variance variance = made.variance(estimator);
                double brute = made.bruteVariance(scheme, estimator, made.readout());
                assertThat(scheme.evaluate(variance, NONE).variance())
                        .as("seed %d, %s", seed, estimator)
                        .isCloseTo(brute, withinPercentage(1e-7));
                double[] added = new ReadoutEffects(variance).addedVariance(scheme.diagram(), scheme.rule(), NONE);
                for (int k = 0; k < added.length; k++) {
                    List<Misreading> fixed = new ArrayList<>(made.readout());
                    fixed.set(k, Misreading.even(0));
                    assertThat(added[k])
                            .isCloseTo(brute - made.bruteVariance(scheme, estimator, fixed), within(1e-9 * brute));
                }
            }
        }
    }

    @Test
    void theEnergyAndItsBiasAreExactUnderUnevenErrorsToo() {
        for (long seed = 0; seed < 30; seed++) {
            Case made = Case.of(seed, true);
            DensityMatrix rho = new DensityMatrix(made.vector(), made.mixing(), made.readout());
            Variance variance = made.variance(Estimator.AVERAGED);
            assertThat(variance.energy()).isCloseTo(rho.energy(made.hamiltonian(), true), within(1e-10));
            assertThat(variance.energy() + new ReadoutEffects(variance).bias(NONE))
                    .isCloseTo(rho.energy(made.hamiltonian(), false), within(1e-10));
            assertThat(variance.notes()).anyMatch(note -> note.contains("approximate"));
        }
    }

    @Test
    void theGradientIsThatOfTheNoisyVariance() {
        for (long seed = 0; seed < 10; seed++) {
            Case made = Case.of(seed, false);
            Variance variance = made.variance(Estimator.values()[(int) seed % 2]);
            Diagram diagram = Examples.diagram(made.hamiltonian(), "uniform");
            double[] gradient = variance.gradient(diagram, NONE);
            for (int edge : diagram.edges()) {
                double[] moved = new double[2];
                for (int side = 0; side < 2; side++) {
                    double[] weights = diagram.weights();
                    weights[edge] += side == 0 ? -1e-6 : 1e-6;
                    moved[side] =
                            variance.of(diagram.withWeights(weights), NONE).variance();
                }
                assertThat(gradient[edge]).isCloseTo((moved[1] - moved[0]) / 2e-6, within(1e-6 * (1 + moved[0])));
            }
        }
    }

    @Test
    void theFloorIsThatOfTheDevicesCost() {
        for (long seed = 0; seed < 8; seed++) {
            Case made = Case.of(seed, false);
            Problem problem = Examples.problem(made.hamiltonian()).on(made.device());
            double cost = problem.scheme(Methods.SEARCH, NONE)
                    .evaluate(made.variance(Estimator.WEIGHTED), NONE)
                    .cost();
            assertThat(problem.costFloor(NONE).cost()).isBetween(0.97 * cost, cost);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0, 0.412276, 0.261695, 0.027765", "0.02, 0.1, 0.590799, 0.468828, 0.049644"})
    void hydrogenHasTheFiguresOfAnIndependentProgram(
            double rate, double mixing, double weighted, double averaged, double bias) {
        Hamiltonian hydrogen = Examples.benchmark("h2-4-jw.txt");
        Variance variance =
                new Conditions(StateChoice.GROUND, Estimator.WEIGHTED, Device.of(rate, mixing)).on(hydrogen, NONE);
        Diagram diagram = Examples.diagram(hydrogen, "dd");
        assertThat(variance.of(diagram, NONE).variance()).isCloseTo(weighted, within(1e-6));
        assertThat(variance.under(Estimator.AVERAGED).of(diagram, NONE).variance())
                .isCloseTo(averaged, within(1e-6));
        assertThat(new ReadoutEffects(variance).bias(NONE)).isCloseTo(bias, within(1e-6));
    }

    @Test
    void onlyOurMethodsAndIcsPlanForTheDevice() {
        Hamiltonian hamiltonian = Examples.sample("h2-631g");
        Problem perfect = Examples.problem(hamiltonian).with(Estimator.AVERAGED, SearchSize.FULL);
        Problem noisy = perfect.withoutSteps().on(Device.of(0.03, 0.05));
        Variance variance =
                new Conditions(StateChoice.GROUND, Estimator.AVERAGED, noisy.device()).on(hamiltonian, NONE);
        assertThat(Methods.all().stream()
                        .filter(method -> !noisy.scheme(method, NONE)
                                .diagram()
                                .isSameAs(perfect.scheme(method, NONE).diagram()))
                        .map(Method::id))
                .containsExactly("search", "search-ref", "ics", "split");
        assertThat(noisy.scheme(Methods.SPLIT, NONE).evaluate(variance, NONE).variance())
                .isLessThan(0.5
                        * perfect.scheme(Methods.SPLIT, NONE)
                                .evaluate(variance, NONE)
                                .variance());
    }

    @Test
    void theLabsRunsScatterAsPredictedAndTheUncorrectedOnesAreOffByTheBias() {
        Case made = Case.of(5, false);
        Variance variance = made.variance(Estimator.WEIGHTED);
        Scheme scheme = made.scheme("dd", Estimator.WEIGHTED);
        List<Checkpoint> runs = new Lab(scheme, variance, NONE).repeat(2000, 500, 1, NONE);
        double error = Math.sqrt(scheme.evaluate(variance, NONE).variance() / 500);
        assertThat(Math.sqrt(runs.stream()
                        .mapToDouble(run -> Math.pow(run.weighted() - variance.energy(), 2))
                        .average()
                        .orElseThrow()))
                .isCloseTo(error, withinPercentage(6));
        double bias = new ReadoutEffects(variance).bias(NONE);
        assertThat(Math.abs(bias)).isGreaterThan(12 * error / Math.sqrt(2000));
        assertThat(runs.stream()
                        .mapToDouble(run -> run.uncorrected().weighted())
                        .average()
                        .orElseThrow())
                .isCloseTo(variance.energy() + bias, within(4 * error / Math.sqrt(2000)));
    }
}
