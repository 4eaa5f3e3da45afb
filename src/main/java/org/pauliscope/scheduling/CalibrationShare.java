package org.pauliscope.scheduling;

import java.util.Arrays;
import java.util.function.LongFunction;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.ReadoutEffects;
import org.pauliscope.estimation.Variance;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/**
 * The shots of the two calibration circuits. The error is least when they and the measurement share the shots by the
 * roots of their variances. Shots are counted in units, each a block or a single one.
 *
 * @param variances what one shot of each leaves in the energy, first for 0s and then for 1s
 */
record CalibrationShare(double[] shares, double[] variances, long unit) {
    static final CalibrationShare NONE = new CalibrationShare(new double[0], new double[0], 1);

    /** Of a device whose readout errors were not given. */
    static final double ASSUMED_RATE = 0.01;

    /** A rate must be seen even where the energy hardly depends on it, since outcomes are divided by it. */
    private static final long FEWEST_SHOTS = 200;

    private static final double LARGEST_SHARE = 0.4;

    static CalibrationShare beside(PlannedSchedule trial, long unit, Progress progress) {
        Variance variance = trial.variance();
        boolean known = variance.device().misreads();
        double[] variances = new ReadoutEffects(
                        known
                                ? variance
                                : variance.on(Device.of(
                                        ASSUMED_RATE, variance.device().mixing())))
                .calibrationVariances(progress);
        double total = trial.prediction().standardDeviation()
                        * Math.sqrt((double) trial.circuits().shots())
                + Arrays.stream(variances).map(Math::sqrt).sum();
        return new CalibrationShare(
                Arrays.stream(variances)
                        .map(each -> total > 0 ? Math.min(LARGEST_SHARE, Math.sqrt(each) / total) : 0)
                        .toArray(),
                known ? variances : new double[2],
                unit);
    }

    long fewestUnits() {
        return 1 + shares.length * fewestEach();
    }

    private long fewestEach() {
        return unit == 1 ? 2 : 1;
    }

    /** So many units in all, of which {@code measuring} plans those that the calibration leaves. */
    PlannedSchedule of(long units, LongFunction<PlannedSchedule> measuring) {
        if (shares.length == 0) {
            return measuring.apply(units);
        }
        if (units < fewestUnits()) {
            throw new InputException(
                    "With a calibration, a schedule needs at least " + fewestUnits() * unit + " shots.");
        }
        long fewest = Math.max(fewestEach(), Math.min(units / 10, FEWEST_SHOTS / unit));
        long zeros = Math.max(fewest, (long) (shares[0] * (double) units));
        long ones = Math.max(fewest, (long) (shares[1] * (double) units));
        return measuring
                .apply(units - zeros - ones)
                .calibrated(
                        zeros * unit,
                        ones * unit,
                        variances[0] / (double) (zeros * unit) + variances[1] / (double) (ones * unit));
    }
}
