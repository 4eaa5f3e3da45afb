package org.pauliscope.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.DeviceModel;
import org.pauliscope.api.Scenario;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.device.Device;
import org.pauliscope.format.internal.calibration.CalibrationReader;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The device that a command plans for, scores on, or corrects. */
final class DeviceOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--readout",
            paramLabel = "E|FILE",
            description = "Readout errors: one rate, as 0.01 or 1%%, or a calibration file.")
    private @Nullable String readout;

    @Option(
            names = "--layout",
            paramLabel = "Q,Q,…",
            description = "The device's qubit for each of the Hamiltonian's qubits 0, 1, ….")
    private @Nullable String layout;

    @Option(
            names = "--mixing",
            paramLabel = "M",
            description = "The weight of the maximally mixed state in what is prepared.")
    private @Nullable String mixing;

    boolean given() {
        return readout != null || layout != null || mixing != null;
    }

    /** On the scenario's own device, changed by the options. */
    Scenario onto(Scenario scenario, Progress progress) {
        DeviceModel device = overridden(scenario.device());
        Optional<Path> file = files().findFirst();
        if (file.isPresent() && !Files.exists(file.get())) {
            throw new InputException(
                    "--readout takes a rate, such as 0.01 or 1%, or a calibration file. There is no file " + file.get()
                            + ".");
        }
        return scenario.withDevice(file.isPresent() ? device.withCalibration(file.get(), progress) : device);
    }

    private DeviceModel overridden(DeviceModel base) {
        try {
            OptionalDouble rate = readout == null ? OptionalDouble.empty() : CalibrationReader.probability(readout);
            DeviceModel device = rate.isPresent() ? base.withReadoutError(rate.getAsDouble()) : base;
            device = layout == null
                    ? device
                    : device.withLayout(DeviceSetup.parseLayout(layout).stream()
                            .mapToInt(qubit -> qubit)
                            .toArray());
            return mixing == null
                    ? device
                    : device.withMixing(CalibrationReader.probability(mixing).orElse(Double.NaN));
        } catch (InputException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }

    /** Likewise, for a command that has no counts to pick bits from. */
    Scenario onto(Scenario scenario, Warnings warnings, Progress progress) {
        Scenario changed = onto(scenario, progress);
        if (changed.device().setup().calibration() == null) {
            warnings.unused("every qubit has the same readout errors", "--layout");
        }
        Device device = changed.settings().device();
        if (!scenario.settings().device().isPerfect() && (readout == null || mixing == null) && !device.isPerfect()) {
            warnings.add("With the workspace's device, the values are for " + device.description()
                    + ". --readout and --mixing change it.");
        }
        return changed;
    }

    Stream<Path> files() {
        return Stream.ofNullable(readout)
                .filter(text -> CalibrationReader.probability(text).isEmpty())
                .map(Path::of);
    }
}
