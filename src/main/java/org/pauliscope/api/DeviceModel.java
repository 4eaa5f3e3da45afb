package org.pauliscope.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.device.Calibration;
import org.pauliscope.device.Misreading;
import org.pauliscope.format.internal.calibration.CalibrationReader;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/** The noise of a device: its readout errors, and how much its gates mix the state. */
public final class DeviceModel {
    /** A device without any noise, which is also the start for describing another. */
    public static final DeviceModel PERFECT = new DeviceModel(DeviceSetup.PERFECT);

    private final DeviceSetup setup;

    private DeviceModel(DeviceSetup setup) {
        this.setup = setup;
    }

    /**
     * Wraps a workspace's device.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static DeviceModel of(DeviceSetup setup) {
        return new DeviceModel(setup);
    }

    /** Every qubit is misread with this probability, from 0 up to, but not including, 0.5. */
    public DeviceModel withReadoutError(double rate) {
        return new DeviceModel(setup.withRate(rate));
    }

    /** Each of the device's qubits 0, 1, … has its own probabilities of reading a 0 as 1, and a 1 as 0. */
    public DeviceModel withReadoutErrors(double[] zeroAsOne, double[] oneAsZero) {
        if (zeroAsOne.length != oneAsZero.length || zeroAsOne.length == 0) {
            throw new InputException("Each qubit needs both of its readout errors, but the lists have "
                    + zeroAsOne.length + " and " + oneAsZero.length + " entries.");
        }
        NavigableMap<Integer, Misreading> byQubit = new TreeMap<>();
        for (int qubit = 0; qubit < zeroAsOne.length; qubit++) {
            if (!DoubleStream.of(zeroAsOne[qubit], oneAsZero[qubit]).allMatch(rate -> rate >= 0 && rate <= 1)) {
                throw new InputException("The readout errors of qubit " + qubit + " must lie between 0 and 1.");
            }
            byQubit.put(qubit, new Misreading(zeroAsOne[qubit], oneAsZero[qubit]));
        }
        return new DeviceModel(setup.with(new Calibration("the given list", byQubit, List.of())));
    }

    /** The readout errors are those in a calibration file. */
    public DeviceModel withCalibration(Path file) {
        return withCalibration(file, Progress.NONE);
    }

    /**
     * Likewise, for work that can be stopped.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public DeviceModel withCalibration(Path file, Progress progress) {
        return new DeviceModel(setup.with(CalibrationReader.read(file, progress)));
    }

    /** The Hamiltonian's qubits 0, 1, … run on these qubits of the device. */
    public DeviceModel withLayout(int... qubits) {
        return new DeviceModel(setup.withLayout(Arrays.stream(qubits).boxed().toList()));
    }

    /** The maximally mixed state has this weight, from 0 to 1, in what the device prepares. */
    public DeviceModel withMixing(double weight) {
        return new DeviceModel(setup.withMixing(weight));
    }

    /**
     * The description as a workspace keeps it.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public DeviceSetup setup() {
        return setup;
    }
}
