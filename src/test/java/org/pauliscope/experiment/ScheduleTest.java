package org.pauliscope.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pauliscope.experiment.LabTest.TWISTED;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Prediction;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.scheduling.PlannedSchedule;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;

@SuppressWarnings("deprecation") // Released fronts must keep working.
class ScheduleTest {
    private static final int REPEATS = 3000;

    private final Hamiltonian hydrogen = Examples.sample("h2-631g");

    @ParameterizedTest
    @CsvSource({"search,ground,100", "dd,ground,2", "uniform,011,100"})
    void simulatedCountsScatterAsPredictedAndAsTheEstimateSays(String method, String state, int cap) {
        PairTable table = LabTest.table(state);
        Schedule schedule = Schedule.deterministic(TWISTED, LabTest.scheme(method), 100, cap, Progress.NONE);
        Prediction prediction = Prediction.of(table, schedule.shotsByBasis(), Progress.NONE);
        assertThat(prediction.unmeasured().length > 0).isEqualTo(cap == 2);
        double[] errors = new double[REPEATS];
        double[] claimed = new double[REPEATS];
        for (int seed = 0; seed < REPEATS; seed++) {
            Counts counts = Counts.simulate(schedule, new Variance(table, Estimator.AVERAGED), seed, Progress.NONE);
            Estimate estimate = Averaging.estimate(TWISTED, Tally.of(counts), Progress.NONE);
            errors[seed] = estimate.energy() - table.energy() - prediction.bias();
            claimed[seed] = estimate.standardError();
        }
        double variance = Math.pow(prediction.standardDeviation(), 2);
        assertThat(Moments.mean(errors)).isCloseTo(0, within(4 * Math.sqrt(variance / REPEATS)));
        assertThat(Moments.meanSquare(errors)).isCloseTo(variance, withinPercentage(400 * Math.sqrt(2.0 / REPEATS)));
        assertThat(Moments.meanSquare(claimed)).isCloseTo(variance, withinPercentage(3));
    }

    @Test
    void everyMethodsScheduleKeepsToItsPathsShotsAndCapAndBeatsASample() {
        Problem problem = Examples.problem(hydrogen);
        Variance variance = Examples.variance(hydrogen, StateChoice.GROUND, Estimator.AVERAGED);
        for (Method method : Methods.all()) {
            Scheme scheme = problem.scheme(method, Progress.NONE);
            for (int cap : new int[] {1, 12, Schedule.NO_CAP}) {
                Schedule fixed = Schedule.deterministic(hydrogen, scheme, 5000, cap, Progress.NONE);
                Schedule drawn = Schedule.sampled(scheme, 5000, 1, cap, Progress.NONE);
                assertThat(List.of(fixed, drawn)).allSatisfy(schedule -> {
                    assertThat(schedule.shots()).isEqualTo(5000);
                    assertThat(schedule.circuits()).isLessThanOrEqualTo(cap);
                    assertThat(schedule.shotsByBasis().keySet())
                            .allMatch(basis -> Walks.covers(scheme.diagram(), basis));
                });
                if (cap == Schedule.NO_CAP) {
                    Prediction prediction = PlannedSchedule.of(Circuits.of(fixed), scheme, variance, Progress.NONE)
                            .prediction();
                    assertThat(prediction.unmeasured()).as(method.id()).isEmpty();
                    assertThat(prediction.error())
                            .as(method.id())
                            .isLessThan(
                                    scheme.grouping() != null
                                                    && scheme.grouping().prescribed()
                                            ? usualError(scheme, variance.table())
                                            : PlannedSchedule.of(Circuits.of(drawn), scheme, variance, Progress.NONE)
                                                    .prediction()
                                                    .error());
                    assertThat(Schedule.deterministic(hydrogen, scheme, 5000, cap, Progress.NONE))
                            .isEqualTo(fixed);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {400, 4_000_000_000L})
    void sharesShotsInProportionToTheCoefficientsOfTermsThatExcludeEachOther(long shots) {
        // They commute, so neither is discounted more than the other.
        Hamiltonian hamiltonian = Examples.parse("3 XX\n1 ZZ");
        Scheme scheme = Examples.problem(hamiltonian).scheme(Methods.UNIFORM, Progress.NONE);
        Schedule schedule = Schedule.deterministic(hamiltonian, scheme, shots, Schedule.NO_CAP, Progress.NONE);
        assertThat(schedule.shots()).isEqualTo(shots);
        assertThat(schedule.circuits()).isEqualTo(2);
        assertThat(schedule.shotsByBasis().get(PauliString.parse("ZZ"))).isCloseTo(shots / 4, withinPercentage(0.01));
    }

    @Test
    void derandomisesADiagramWithAstronomicallyManyPaths() {
        Hamiltonian chain = Model.HEISENBERG.build(100, false, 1, 1, 1, 0);
        Scheme uniform = Examples.problem(chain).scheme(Methods.UNIFORM, Progress.NONE);
        Schedule schedule = Schedule.deterministic(chain, uniform, 300, Schedule.NO_CAP, Progress.NONE);
        PairTable mixed =
                Examples.variance(chain, StateChoice.MIXED, Estimator.AVERAGED).table();
        // At best each of the 297 terms gets a third of the shots.
        assertThat(Prediction.of(mixed, schedule.shotsByBasis(), Progress.NONE).error())
                .isCloseTo(Math.sqrt(2.97), withinPercentage(0.1));
    }

    @Test
    void aSampleFollowsThePathProbabilitiesAndItsSeed() {
        Scheme scheme = LabTest.scheme("dd");
        Schedule schedule = Schedule.sampled(scheme, 100_000, 3, Schedule.NO_CAP, Progress.NONE);
        BruteForce.paths(scheme.diagram())
                .forEach((basis, probability) -> assertThat(
                                schedule.shotsByBasis().get(PauliString.parse(basis)) / 1e5)
                        .isCloseTo(probability, within(4 * Math.sqrt(probability / 1e5))));
        assertThat(schedule)
                .isEqualTo(Schedule.sampled(scheme, 100_000, 3, Schedule.NO_CAP, Progress.NONE))
                .isNotEqualTo(Schedule.sampled(scheme, 100_000, 4, Schedule.NO_CAP, Progress.NONE));
    }

    @Test
    void namesTheTermsThatAnEditedDiagramCannotReach() {
        Hamiltonian hamiltonian = Examples.parse("1 XX\n2 ZZ");
        Diagram edited = Examples.diagram(hamiltonian, "dd").withWeight(Diagram.edge(0, Pauli.Z), 0);
        Schedule schedule = Schedule.deterministic(hamiltonian, Scheme.of(edited), 100, 5, Progress.NONE);
        PairTable table = Examples.variance(hamiltonian, StateChoice.parse("01"), Estimator.AVERAGED)
                .table();
        Prediction prediction = Prediction.of(table, schedule.shotsByBasis(), Progress.NONE);
        assertThat(prediction.unmeasured()).containsExactly(1);
        assertThat(prediction.bias()).isEqualTo(2);
        assertThat(prediction.error()).isCloseTo(Math.sqrt(4.01), within(1e-12));
    }

    @Test
    void copesWithNoTermsAndRefusesNoShots() {
        Hamiltonian constant = Examples.parse("3.5 II");
        Scheme scheme = Examples.problem(constant).scheme(Methods.SEARCH, Progress.NONE);
        assertThat(Schedule.deterministic(constant, scheme, 7, 1, Progress.NONE).shotsByBasis())
                .isEqualTo(Map.of(PauliString.parse("ZZ"), 7L));
        assertThatThrownBy(() -> Schedule.deterministic(constant, scheme, 0, 1, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("shots");
    }

    /** Prescribed shares are not the best ones, so a lucky sample can beat them, but not the average sample. */
    private static double usualError(Scheme scheme, PairTable table) {
        return Math.sqrt(LongStream.range(0, 200)
                .mapToDouble(seed -> Math.pow(
                        Schedule.sampled(scheme, 5000, seed, Schedule.NO_CAP, Progress.NONE)
                                .predict(table, Progress.NONE)
                                .error(),
                        2))
                .average()
                .orElseThrow());
    }
}
