package org.pauliscope.ui.export;

import java.util.List;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.figure.export.FigurePreset;
import org.pauliscope.figure.export.FigureStyle;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.NumberField;

/** A figure's size, type and resolution. A preset fills them in, and each can then be changed. */
final class SizeFields {
    private final ChoiceBox<FigurePreset> preset =
            Controls.choice("export-preset", "Made for", List.of(FigurePreset.values()), choice -> choice.title);
    private final NumberField width = NumberField.whole("export-width", "Width", 600, 100, 100_000);
    private final NumberField height = NumberField.whole("export-height", "Height", 400, 100, 100_000);
    private final NumberField dpi = NumberField.whole("export-dpi", "Dots per inch", 192, 24, 100_000);
    private final NumberField text =
            NumberField.real("export-text-scale", "Text scale", 1, FigureStyle.SMALLEST_TEXT, FigureStyle.LARGEST_TEXT);
    private FigureFormat format = FigureFormat.PNG;
    private boolean typed;

    SizeFields(Runnable changed) {
        preset.setMaxWidth(Double.MAX_VALUE);
        preset.valueProperty().addListener((property, old, now) -> {
            typed = false;
            text.value.set(now.textScale);
            dpi.value.set(now.dpi(format));
            changed.run();
        });
        List.of(width, height)
                .forEach(side -> side.onEntered(value -> {
                    typed = true;
                    changed.run();
                }));
        List.of(dpi, text).forEach(field -> field.value.addListener((property, old, now) -> changed.run()));
    }

    void addTo(GridPane form) {
        Dialogs.addField(form, "Made for", preset);
        Dialogs.addField(form, "Size", Controls.row(width, Controls.label("×"), height));
        Dialogs.addField(form, "", Controls.label("in pixels at 96 DPI", "text-muted", "text-small"));
        Dialogs.addField(form, "Text scale", text);
        Dialogs.addField(form, "DPI", dpi);
    }

    void use(FigureFormat next) {
        boolean otherResolution = (format == FigureFormat.GIF) != (next == FigureFormat.GIF);
        format = next;
        if (otherResolution) {
            dpi.value.set(preset.getValue().dpi(next));
        }
        List.of(preset, width, height, text).forEach(control -> control.setDisable(next.isGraph()));
        dpi.setDisable(!next.isRaster());
    }

    void continueFrom(SizeFields earlier) {
        preset.setValue(earlier.preset.getValue());
        text.value.set(earlier.textScale());
        dpi.value.set(earlier.dpi());
    }

    void show(Figure.Size size) {
        width.value.set(size.width());
        height.value.set(size.height());
    }

    /** Absent, like the height, while it is left to the diagram. */
    @Nullable
    Double width() {
        return typed ? Double.valueOf(width.value.get()) : preset.getValue().width;
    }

    @Nullable
    Double height() {
        return typed ? Double.valueOf(height.value.get()) : preset.getValue().height;
    }

    double textScale() {
        return text.value.get();
    }

    double dpi() {
        return dpi.value.get();
    }
}
