package org.pauliscope.measured;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.device.Calibration;
import org.pauliscope.device.Device;
import org.pauliscope.device.Misreading;
import org.pauliscope.experiment.OwnCalibration;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.format.Reading;
import org.pauliscope.task.Note;

/** What an estimate did about readout errors. {@code file} names the calibration's, if that was the source. */
@API(status = INTERNAL)
public record ReadoutCorrection(Source source, Device device, String file, long calibrationShots) {
    public enum Source {
        NONE("none"),
        RATE("rate"),
        FILE("calibration file"),
        CIRCUITS("calibration circuits");

        public final String title;

        Source(String title) {
            this.title = title;
        }
    }

    /** The run's own calibration comes ahead of the device that was described. */
    static ReadoutCorrection of(Reading reading, DeviceSetup setup, @Nullable OwnCalibration own, Set<Note> warnings) {
        Device given = setup.on(reading);
        if (own == null) {
            warnings.addAll(setup.cautions(reading));
            Source source = setup.calibration() != null ? Source.FILE : given.misreads() ? Source.RATE : Source.NONE;
            return new ReadoutCorrection(
                    source,
                    given,
                    setup.calibration() == null ? "" : setup.calibration().name(),
                    0);
        }
        Device measured = own.device(setup.mixing());
        QubitNames names = QubitNames.of(reading);
        NavigableMap<Integer, Misreading> byQubit = new TreeMap<>();
        List<Integer> layout = setup.layoutByLetter(reading);
        IntStream.range(0, names.qubits())
                .forEach(k -> byQubit.put(layout.isEmpty() ? names.qubitAt(k) : layout.get(k), measured.at(k)));
        new Calibration("the run's calibration", byQubit, List.of())
                .poorAmong(List.copyOf(byQubit.keySet()))
                .map(Note::caveat)
                .ifPresent(warnings::add);
        return new ReadoutCorrection(Source.CIRCUITS, measured, "", own.shots());
    }

    /** A sentence that follows the word "Readout". */
    public String description() {
        return switch (source) {
            case NONE -> "errors were not undone.";
            case RATE -> "errors of " + device.rates() + " were undone.";
            case FILE -> "errors of " + device.rates() + " were undone, by " + file + ".";
            case CIRCUITS ->
                "errors of " + device.rates() + " were undone, by "
                        + Numbers.count((double) calibrationShots, "shot")
                        + " of calibration, whose scatter is in the error.";
        };
    }
}
