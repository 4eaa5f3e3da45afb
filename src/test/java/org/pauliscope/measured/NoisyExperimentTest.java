package org.pauliscope.measured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.device.Device;
import org.pauliscope.device.Misreading;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.format.CountsFile;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.Samples;
import org.pauliscope.format.internal.counts.CountsOptions;
import org.pauliscope.method.Methods;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.scheduling.PlannedSchedule;
import org.pauliscope.scheduling.SchedulePlanner;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;

@Tag("slow")
class NoisyExperimentTest {
    private static final Progress NONE = Progress.NONE;
    private static final Reading HYDROGEN = Samples.byId("h2-jw").read(ReadOptions.DEFAULT);
    private static final Device UNEVEN = new Device(
            List.of(
                    new Misreading(0.005, 0.03),
                    new Misreading(0.02, 0.07),
                    new Misreading(0.04, 0.01),
                    new Misreading(0.01, 0.05)),
            0.05);

    private static SchedulePlanner planner(String method, Device device) {
        Hamiltonian hamiltonian = HYDROGEN.hamiltonian();
        return new SchedulePlanner(
                Examples.problem(hamiltonian)
                        .with(Estimator.AVERAGED, SearchSize.FULL)
                        .on(device)
                        .scheme(Methods.byId(method), NONE),
                false,
                new Conditions(StateChoice.GROUND, Estimator.AVERAGED, device).on(hamiltonian, NONE));
    }

    private static List<Estimate> repeats(PlannedSchedule planned, Circuits circuits, int runs) {
        MeasuredEnergy.Rule rule =
                new MeasuredEnergy.Rule(false, !planned.fragments().whole(), null, DeviceSetup.PERFECT);
        return IntStream.range(0, runs)
                .mapToObj(seed -> MeasuredEnergy.of(
                                HYDROGEN,
                                CountsFile.text(circuits.simulate(planned.variance(), seed, NONE)),
                                CountsOptions.NONE,
                                rule,
                                NONE)
                        .estimate())
                .toList();
    }

    /** With 300 shots the calibration is most of the error, so a bar that left it out would cover about half of the runs. */
    @ParameterizedTest
    @CsvSource({"search, 300", "search, 5000", "split, 300"})
    void errorBarsCoverUnderUnevenErrorsWithAFiniteCalibration(String method, long calibration) {
        PlannedSchedule planned = planner(method, UNEVEN).plan(ScheduleRequest.USUAL.withShots(4000), 0, NONE);
        double[] misses = repeats(planned, new Circuits(planned.schedule(), 0, calibration, calibration), 500).stream()
                .mapToDouble(estimate -> (estimate.energy() - planned.variance().energy()) / estimate.standardError())
                .toArray();
        assertThat(Arrays.stream(misses).filter(miss -> Math.abs(miss) < 1.96).count() / 500.0)
                .isBetween(0.92, 0.98);
        assertThat(Math.sqrt(
                        Arrays.stream(misses).map(miss -> miss * miss).average().orElseThrow()))
                .isBetween(0.88, 1.1);
        assertThat(Arrays.stream(misses).average().orElseThrow()).isCloseTo(0, within(0.2));
    }

    @Test
    void aScheduleForAnErrorHasThatErrorWithItsCalibration() {
        PlannedSchedule planned = planner("search", Device.of(0.03, 0))
                .plan(new ScheduleRequest(0, false, 1, Schedule.NO_CAP, 0, true), 0.02, NONE);
        assertThat(planned.prediction().error()).isBetween(0.0198, 0.02);
        assertThat(Math.sqrt(repeats(planned, planned.circuits(), 600).stream()
                        .mapToDouble(estimate ->
                                Math.pow(estimate.energy() - planned.variance().energy(), 2))
                        .average()
                        .orElseThrow()))
                .isCloseTo(0.02, withinPercentage(9));
    }

    @ParameterizedTest
    @CsvSource({"dd, 0, false", "split, 0, false", "si, 250, false", "split, 1000, true", "uniform, 64, true"})
    void fewerShotsWouldMissTheError(String method, long block, boolean calibrates) {
        SchedulePlanner planner = planner(method, UNEVEN);
        ScheduleRequest request = new ScheduleRequest(0, false, 1, Schedule.NO_CAP, block, calibrates);
        PlannedSchedule planned = planner.plan(request, 0.002, NONE);
        assertThat(planned.prediction().error()).isLessThanOrEqualTo(0.002);
        assertThat(planner.plan(request.withShots(planned.circuits().shots() * 98 / 100), 0, NONE)
                        .prediction()
                        .error())
                .isGreaterThan(0.002);
        assertThat(planned.circuits().rows()).allMatch(row -> block == 0 || row.shots() == block);
        assertThat(planned.circuits().rows().stream()
                        .mapToLong(Circuits.Row::shots)
                        .sum())
                .isEqualTo(planned.circuits().shots());
    }

    @Test
    void aCapWhoseBiasIsTooLargeIsRefused() {
        assertThatThrownBy(() -> planner("dd", Device.PERFECT).plan(ScheduleRequest.USUAL.withCap(2), 0.002, NONE))
                .hasMessageContaining("2 circuits cannot measure");
        assertThatThrownBy(() -> planner("dd", Device.PERFECT).plan(ScheduleRequest.USUAL, 1e-9, NONE))
                .hasMessageContaining("10¹²");
    }
}
