package org.pauliscope.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.device.Device;
import org.pauliscope.format.internal.calibration.CalibrationReader;
import org.pauliscope.plausibility.DeviceAdvice;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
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

    /** A workspace's device, or else a perfect one, changed by the options. It fits the Hamiltonian. */
    DeviceSetup setup(Input input) {
        DeviceSetup setup = overridden(input.device());
        Optional<Path> file = files().findFirst();
        if (file.isPresent() && !Files.exists(file.get())) {
            throw new InputException(
                    "--readout takes a rate, such as 0.01 or 1%, or a calibration file. There is no file " + file.get()
                            + ".");
        }
        setup = file.isPresent() ? setup.with(CalibrationReader.read(file.get(), Progress.NONE)) : setup;
        setup.requireFits(input.reading());
        return setup;
    }

    private DeviceSetup overridden(DeviceSetup base) {
        try {
            OptionalDouble rate = readout == null ? OptionalDouble.empty() : CalibrationReader.probability(readout);
            DeviceSetup setup = rate.isPresent() ? base.withRate(rate.getAsDouble()) : base;
            setup = layout == null ? setup : setup.withLayout(DeviceSetup.parseLayout(layout));
            return mixing == null
                    ? setup
                    : setup.withMixing(CalibrationReader.probability(mixing).orElse(Double.NaN));
        } catch (InputException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }

    /** For a command that has no counts to pick bits from. */
    Device device(Input input, Warnings warnings) {
        if (!given() && input.saved() == null) {
            return Device.PERFECT;
        }
        DeviceSetup setup = setup(input);
        if (setup.calibration() == null) {
            warnings.unused("every qubit has the same readout errors", "--layout");
        }
        DeviceAdvice.of(setup, input.reading()).forEach(warnings::add);
        Device device = setup.on(input.reading());
        sayIfSaved(input, device, warnings);
        return device;
    }

    /** Only the layout matters here, so no calibration is read. */
    Optional<Note> adviceOnCircuits(Input input) {
        return DeviceAdvice.onCircuits(overridden(input.device()));
    }

    private void sayIfSaved(Input input, Device device, Warnings warnings) {
        if (!input.device().equals(DeviceSetup.PERFECT) && (readout == null || mixing == null) && !device.isPerfect()) {
            warnings.add("With the workspace's device, the values are for " + device.description()
                    + ". --readout and --mixing change it.");
        }
    }

    Stream<Path> files() {
        return Stream.ofNullable(readout)
                .filter(text -> CalibrationReader.probability(text).isEmpty())
                .map(Path::of);
    }
}
