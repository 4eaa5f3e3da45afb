package org.pauliscope.ui.device;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.device.Calibration;
import org.pauliscope.device.Misreading;
import org.pauliscope.format.Reading;
import org.pauliscope.plausibility.DeviceAdvice;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.PopOvers;
import org.pauliscope.ui.model.Variants;
import org.pauliscope.ui.model.WindowRemedies;

/** The device's readout errors and mixing. Each change takes effect at once. */
final class DevicePopup extends PopOver {
    private final Variants variants;
    private final Knob readout;
    private final Knob mixing;
    private final Label file = Controls.identified(new Label(), "device-file");
    private final TextField layout =
            Controls.styled(Controls.identified(new TextField(), "device-layout"), "mono", "small");
    private final Label cautions = Controls.notice("device-cautions", "note");
    private final Label fault = Controls.notice("device-problem", "problem");
    private final Button perfect;
    private List<Integer> layoutShown = List.of();

    DevicePopup(Variants variants, Runnable chooseFile, Consumer<Path> dropped, @Nullable Runnable sweep) {
        this.variants = variants;
        readout = new Knob(
                "device-readout",
                "Readout error in percent",
                new Knob.Range(5, 0.05, 49),
                variants,
                percent -> variants.device().withRate(Misreading.rateOfPercent(percent)));
        mixing = new Knob(
                "device-mixing",
                "Mixing",
                new Knob.Range(0.5, 0.01, 1),
                variants,
                weight -> variants.device().withMixing(weight));
        perfect = Controls.smallButton("device-perfect", "Perfect", () -> variants.runOn(DeviceSetup.PERFECT));
        layout.setAccessibleText("Layout");
        layout.setPromptText("0, 1, 2, …");
        HBox.setHgrow(layout, Priority.ALWAYS);
        layout.setOnAction(event -> enterLayout());
        layout.focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                enterLayout();
            }
        });
        file.setMnemonicParsing(false);
        Controls.showWhile(
                cautions,
                cautions.textProperty().isNotEmpty().and(fault.textProperty().isEmpty()));
        HBox last = Controls.row(Controls.spacer(), perfect);
        if (sweep != null) {
            last.getChildren().add(0, Controls.smallButton("device-sweep", "Sweep the readout error…", () -> {
                hide();
                sweep.run();
            }));
        }
        VBox content = Controls.styled(
                new VBox(
                        6,
                        Controls.label("Readout error, %", "gallery-heading"),
                        readout,
                        hint("How often a bit is misread. Estimates undo it, at the price of more shots."),
                        Controls.label("Gate noise, as mixing from 0 to 1", "gallery-heading"),
                        mixing,
                        hint(
                                "The share of shots in which noisy gates leave nothing of the state. It is not undone, so it shifts the energy."),
                        Controls.label("A real device", "gallery-heading"),
                        Controls.row(Controls.smallButton("device-open", "Open a calibration…", chooseFile), file),
                        Controls.row(Controls.label("Layout", "text-muted"), layout),
                        hint("The device's qubit for each of q0, q1, …, such as 3, 1, 10-14."),
                        fault,
                        cautions,
                        last),
                "options");
        content.setPrefWidth(340);
        Controls.takeDrops(content, dropped);
        PopOvers.style(this, content);
        setOnHiding(event -> {
            enterLayout();
            if (variants.isSliding()) {
                variants.runOn(variants.device());
            }
        });
        variants.follow(this::follow);
    }

    void tell(String why) {
        fault.setText(why);
    }

    private static Label hint(String text) {
        return Controls.paragraph(text, "text-muted", "text-small");
    }

    private void enterLayout() {
        try {
            DeviceSetup wanted = variants.device().withLayout(DeviceSetup.parseLayout(layout.getText()));
            fault.setText("");
            if (!wanted.equals(variants.device())) {
                variants.runOn(wanted);
            }
        } catch (InputException e) {
            fault.setText(e.note().facts());
        }
    }

    private void follow() {
        DeviceSetup setup = variants.device();
        Reading reading = variants.bench().active().reading();
        Calibration calibration = setup.calibration();
        Optional<Note> misfit = setup.misfit(reading);
        readout.show(100 * setup.on(reading).meanRate());
        mixing.show(setup.mixing());
        file.setText(calibration == null ? "" : calibration.name());
        if (!setup.layout().equals(layoutShown)) {
            layoutShown = setup.layout();
            layout.setText(layoutShown.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
        perfect.setDisable(setup.equals(DeviceSetup.PERFECT));
        cautions.setText(Stream.concat(
                        calibration == null
                                ? misfit.stream().map(Note::facts)
                                : misfit.isPresent() || calibration.isUniform()
                                        ? Stream.empty()
                                        : Stream.of("Each qubit has its own errors, of "
                                                + setup.on(reading).rates()
                                                + ". The slider shows their mean, and replaces them if it is moved."),
                        DeviceAdvice.of(setup, reading).stream().map(WindowRemedies::text))
                .collect(Collectors.joining("\n")));
    }
}
