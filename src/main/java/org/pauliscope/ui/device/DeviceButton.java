package org.pauliscope.ui.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import javafx.scene.control.Button;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.device.Device;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.Reading;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Variants;

/** Names the device in force, opens its controls, and takes a calibration file that is dropped on it. */
@API(status = INTERNAL)
public final class DeviceButton extends Button {
    /** Without a way to start a sweep, none is offered. */
    public DeviceButton(String id, Variants variants, Opening opening, @Nullable Runnable sweep) {
        setId(id);
        setGraphic(new FontIcon(Feather.CPU));
        setMinWidth(USE_PREF_SIZE);
        Controls.named(this, "Device", Glossary.DEVICE + " Click to describe one, or drop its calibration file here.");
        DevicePopup[] popup = new DevicePopup[1];
        Runnable open = () -> {
            if (popup[0] == null) {
                popup[0] = new DevicePopup(variants, opening, sweep);
            }
            popup[0].show(this, -5);
        };
        setOnAction(event -> open.run());
        Controls.takeDrops(this, file -> {
            opening.calibration(file);
            open.run();
        });
        variants.follow(() -> setText(label(
                variants.bench().yardstick().device(), variants.bench().active().reading())));
    }

    private static String label(DeviceSetup setup, Reading reading) {
        Device device = setup.on(reading);
        String readout = setup.calibration() != null ? "Calibrated" : device.misreads() ? device.rates() : "";
        String mixing =
                device.mixing() > 0 ? (readout.isEmpty() ? "Mixing " : ", ") + Numbers.trimmed(device.mixing()) : "";
        return device.isPerfect() && setup.calibration() == null ? "Perfect" : readout + mixing;
    }
}
