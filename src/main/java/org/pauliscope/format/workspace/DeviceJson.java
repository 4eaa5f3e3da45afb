package org.pauliscope.format.workspace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.device.Calibration;
import org.pauliscope.device.Device;
import org.pauliscope.device.Misreading;
import org.pauliscope.format.Reading;

/** Devices in a workspace: as the user described one, and as a variant was planned or tuned for one. */
final class DeviceJson {
    private DeviceJson() {}

    static void write(DeviceSetup setup, ObjectNode into) {
        into.put("readout", setup.rate()).put("mixing", setup.mixing());
        setup.layout().forEach(into.putArray("layout")::add);
        Calibration calibration = setup.calibration();
        if (calibration != null) {
            ObjectNode node = into.putObject("calibration").put("name", calibration.name());
            calibration.notes().forEach(node.putArray("notes")::add);
            ArrayNode qubits = node.putArray("qubits");
            calibration
                    .byQubit()
                    .forEach((qubit, errors) -> write(errors, qubits).add(qubit));
        }
    }

    private static ArrayNode write(Misreading errors, ArrayNode list) {
        return list.addArray().add(errors.zeroAsOne()).add(errors.oneAsZero());
    }

    static DeviceSetup setup(Field field) {
        return new DeviceSetup(
                field.get("readout").number(0, 0.5),
                field.get("calibration").isPresent() ? calibration(field.get("calibration")) : null,
                field.get("layout").items().stream().map(Field::integer).toList(),
                field.get("mixing").number(0, 1));
    }

    private static Calibration calibration(Field field) {
        NavigableMap<Integer, Misreading> byQubit = new TreeMap<>();
        field.get("qubits").items().forEach(row -> byQubit.put(row.item(2).integer(), misreading(row)));
        return new Calibration(
                field.get("name").text(),
                byQubit,
                field.get("notes").items().stream().map(Field::text).toList());
    }

    private static Misreading misreading(Field row) {
        return new Misreading(row.item(0).number(0, 1), row.item(1).number(0, 1));
    }

    /** A perfect device is left out. */
    static void write(Device device, String key, ObjectNode owner) {
        if (!device.isPerfect()) {
            ArrayNode readout =
                    owner.putObject(key).put("mixing", device.mixing()).putArray("readout");
            device.readout().forEach(errors -> write(errors, readout));
        }
    }

    static Device device(Field field, Reading reading) {
        if (!field.isPresent()) {
            return Device.PERFECT;
        }
        Device device = new Device(
                field.get("readout").items().stream()
                        .map(DeviceJson::misreading)
                        .toList(),
                field.get("mixing").number(0, 1));
        device.requireFits(reading.hamiltonian().qubits());
        return device;
    }
}
