package org.pauliscope.ui.device;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleFunction;
import javafx.geometry.Pos;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.model.Variants;

/** A slider for one value of the device, with a field for an exact or a larger value. A whole drag is one step to undo. */
final class Knob extends HBox {
    /** The slider runs from 0 to its {@code end}, and the field to {@code most}. */
    record Range(double end, double step, double most) {}

    private final Slider slider;
    private final NumberField field;
    private boolean pressed;
    private boolean showing;

    Knob(String id, String name, Range range, Variants variants, DoubleFunction<DeviceSetup> setupAt) {
        super(8);
        setAlignment(Pos.CENTER_LEFT);
        slider = Controls.identified(new Slider(0, range.end(), 0), id);
        slider.setAccessibleText(name);
        slider.setBlockIncrement(range.step());
        field = Controls.styled(NumberField.real(id + "-value", name, 0, 0, range.most()), "small");
        field.setPrefColumnCount(4);
        HBox.setHgrow(slider, Priority.ALWAYS);
        getChildren().addAll(slider, field);
        field.onEntered(value -> variants.runOn(setupAt.apply(value)));
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> pressed = true);
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            pressed = false;
            variants.runOn(variants.device());
        });
        slider.valueProperty().addListener((property, old, now) -> {
            if (!showing) {
                DeviceSetup setup = setupAt.apply(BigDecimal.valueOf(range.step())
                        .multiply(BigDecimal.valueOf(Math.round(now.doubleValue() / range.step())))
                        .doubleValue());
                if (pressed) {
                    variants.slideTo(setup);
                } else {
                    variants.runOn(setup);
                }
            }
        });
    }

    void show(double value) {
        field.value.set(new BigDecimal(value).round(new MathContext(3)).doubleValue());
        if (!pressed) {
            showing = true;
            slider.setValue(value);
            showing = false;
        }
    }
}
