package org.pauliscope.plausibility;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.text.QubitOrderAdvice;

/** What to tell someone who has put a Hamiltonian on a calibrated device. */
@API(status = INTERNAL)
public final class DeviceAdvice {
    private DeviceAdvice() {}

    public static List<String> of(DeviceSetup setup, Reading reading) {
        Optional<String> order =
                setup.on(reading).readout().size() > 1 ? QubitOrderAdvice.warning(reading) : Optional.empty();
        return Stream.concat(setup.cautions(reading).stream(), order.stream()).toList();
    }

    public static Optional<String> onCircuits(DeviceSetup setup) {
        return Optional.of("The circuits number their qubits from 0, so give the layout to your transpiler too.")
                .filter(advice -> !setup.layout().isEmpty());
    }
}
