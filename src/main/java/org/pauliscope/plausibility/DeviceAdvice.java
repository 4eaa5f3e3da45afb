package org.pauliscope.plausibility;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.text.QubitOrderAdvice;
import org.pauliscope.task.Note;

/** What to tell someone who has put a Hamiltonian on a calibrated device. */
@API(status = INTERNAL)
public final class DeviceAdvice {
    private DeviceAdvice() {}

    public static List<Note> of(DeviceSetup setup, Reading reading) {
        Optional<Note> order =
                setup.on(reading).readout().size() > 1 ? QubitOrderAdvice.warning(reading) : Optional.empty();
        return Stream.concat(setup.cautions(reading).stream(), order.stream()).toList();
    }

    public static Optional<Note> onCircuits(DeviceSetup setup) {
        return Optional.of(Note.caveat(
                        "The circuits number their qubits from 0, so give the layout to your transpiler too."))
                .filter(advice -> !setup.layout().isEmpty());
    }
}
