package org.pauliscope.ui.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
    private final Supplier<DevicePopup> popups;
    private @Nullable DevicePopup popup;

    /** Without a way to start a sweep, none is offered. */
    public DeviceButton(String id, Variants variants, Opening opening, @Nullable Runnable sweep) {
        setId(id);
        setGraphic(new FontIcon(Feather.CPU));
        setMinWidth(USE_PREF_SIZE);
        Controls.named(this, "Device", Glossary.DEVICE + " Click to describe one, or drop its calibration file here.");
        Consumer<Path> dropped = file -> opening.calibration(file, this::open);
        popups = () -> new DevicePopup(variants, () -> opening.chooseCalibration(this::open), dropped, sweep);
        setOnAction(event -> open(""));
        Controls.takeDrops(this, dropped);
        variants.follow(
                () -> setText(label(variants.device(), variants.bench().active().reading())));
    }

    /** Also after a file has been read, since choosing one closes the pop-up. */
    private void open(String fault) {
        if (popup == null) {
            popup = popups.get();
        }
        popup.tell(fault);
        if (!popup.isShowing() && getScene().getWindow().isShowing()) {
            popup.show(this, -5);
        }
    }

    private static String label(DeviceSetup setup, Reading reading) {
        Device device = setup.on(reading);
        String readout = setup.misfit(reading).isPresent()
                ? "Check the layout"
                : setup.calibration() != null ? "Calibrated" : device.misreads() ? device.rates() : "";
        String mixing = device.mixing() > 0
                ? (readout.isEmpty() ? "Mixing " : ", mixing ") + Numbers.trimmed(device.mixing())
                : "";
        return readout.isEmpty() && mixing.isEmpty() ? "Perfect" : readout + mixing;
    }
}
