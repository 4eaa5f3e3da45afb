package org.pauliscope.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.api.DeviceModel;
import org.pauliscope.api.Energy;
import org.pauliscope.api.Scenario;
import org.pauliscope.api.ScheduleOptions;
import org.pauliscope.api.ShotSchedule;
import org.pauliscope.api.StateVector;
import org.pauliscope.format.QubitOrder;

class DrawnCountsTest {
    @ParameterizedTest
    @CsvSource({"7, 0.3", "25, 0.5", "60, 0.02", "1000, 0.997", "1000000000000, 0.25", "1000000000000, 3e-12"})
    void aBinomialDrawHasItsMeanVarianceAndSkew(long trials, double p) {
        SplittableRandom random = new SplittableRandom(1);
        int draws = 40_000;
        double spread = Math.sqrt(trials * p * (1 - p));
        double[] scaled = DoubleStream.generate(() -> (Binomial.draw(trials, p, random) - trials * p) / spread)
                .limit(draws)
                .toArray();
        double unit = 1 / Math.sqrt(draws);
        assertThat(Arrays.stream(scaled).average().orElseThrow()).isCloseTo(0, within(4 * unit));
        assertThat(Arrays.stream(scaled).map(x -> x * x).average().orElseThrow())
                .isCloseTo(1, within(7 * unit));
        assertThat(Arrays.stream(scaled).map(x -> x * x * x).average().orElseThrow())
                .isCloseTo((1 - 2 * p) / spread, within(25 * unit));
    }

    /** The exact energy comes from the pair table, which shares no code with the draw. */
    @ParameterizedTest
    @CsvSource({
        "0.5 XYZ + 0.7 YIX - 0.3 ZZI + 0.4 IYI + 0.2 XII, ground",
        "0.5 XYZ + 0.7 YIX - 0.3 ZZI + 0.4 IYI + 0.2 XII, 101",
        "0.5 XYZ + 0.7 YIX - 0.3 ZZI + 0.4 IYI + 0.2 XII, mixed",
        "0.5 XYZ + 0.7 YIX - 0.3 ZZI + 0.4 IYI + 0.2 XII, guess"
    })
    void aTrillionNoisyShotsGiveTheExactEnergy(String text, String state) {
        Scenario scenario = Scenario.parse(text)
                .withQubitOrder(QubitOrder.LEFT)
                .withState(StateChoice.parse(state))
                .withDevice(DeviceModel.PERFECT
                        .withReadoutErrors(new double[] {0.01, 0.05, 0.02}, new double[] {0.08, 0.03, 0.04})
                        .withMixing(0.2));
        assertUnbiased(scenario, true);
    }

    @Test
    void soDoTheyOnAWideStateAndOnAPaddedOne() {
        String zs = "Z".repeat(66);
        Scenario wide = Scenario.parse("0.5 XY" + zs + "X + 0.7 YX" + zs + "Z + 0.2 ZZ" + zs + "Z + 0.3 ZI" + zs + "Y")
                .withState(StateVector.of(
                        List.of(
                                "00" + "0".repeat(66) + "0",
                                "11" + "0".repeat(66) + "1",
                                "11" + "0".repeat(66) + "0",
                                "00" + "0".repeat(66) + "1"),
                        new double[] {0.5, 0.1, 0.3, 0.2},
                        new double[] {0, 0.6, -0.4, 0.3}));
        assertUnbiased(wide, false);
        assertUnbiased(Scenario.parse("0.5 X1 Y29 + 0.7 Z1 + 0.4 Y29 - 0.2 X29"), false);
    }

    private static void assertUnbiased(Scenario scenario, boolean calibrated) {
        ScheduleOptions shots = ScheduleOptions.shots(1_000_000_000_000L);
        ShotSchedule schedule = scenario.plan("si").schedule(calibrated ? shots.withCalibration() : shots);
        Energy energy = schedule.estimate(schedule.simulate(5));
        assertThat(energy.standardError()).isBetween(1e-8, 1e-5);
        assertThat(energy.value()).isCloseTo(scenario.energy(), within(4 * energy.standardError()));
    }
}
