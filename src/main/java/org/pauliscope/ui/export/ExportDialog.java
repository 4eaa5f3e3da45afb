package org.pauliscope.ui.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.pauliscope.construction.Stage;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.diagram.Furniture;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.internal.usecase.FigureRecipe;
import org.pauliscope.task.Failures;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Workbench;
import org.pauliscope.ui.model.internal.FigureSource;
import org.pauliscope.ui.model.internal.FigureSource.Area;

/** Sets up a figure beside its live preview, and saves or copies it. */
public final class ExportDialog {
    /** What to show: a step, every stage side by side, or two variants. */
    private record Subject(String title, int step, boolean marked, boolean strip) {}

    private static final Subject ALONE = new Subject("The finished diagram", FigureRecipe.FINISHED, false, false);
    private static final Subject PAIR = new Subject("Both diagrams side by side", FigureRecipe.FINISHED, false, false);

    private final Workbench bench;
    private final Region screen;
    private final Lane lane;
    private final ChoiceBox<FigureFormat> format;
    private final ChoiceBox<Subject> subject;
    private final ChoiceBox<Area> area;
    private final ChoiceBox<Palette> palette = Controls.choice(
            "export-theme",
            "Colours",
            List.of(Palette.values()),
            choice -> List.of("Light", "Dark", "Print greyscale").get(choice.ordinal()));
    private final CheckBox transparent =
            Controls.identified(new CheckBox("Transparent background"), "export-transparent");
    private final CheckBox labels = Controls.identified(new CheckBox("Labels"), "export-labels");
    private final CheckBox legend = Controls.identified(new CheckBox("Legend"), "export-legend");
    private final NumberField step;
    private final NumberField width = NumberField.whole("export-width", "Width", 600, 100, 100_000);
    private final NumberField height = NumberField.whole("export-height", "Height", 400, 100, 100_000);
    private final NumberField dpi = NumberField.whole("export-dpi", "Dots per inch", 192, 24, 100_000);
    private final Label outcome =
            Controls.identified(Controls.paragraph("", "text-muted", "text-small"), "export-outcome");
    private final FigurePreview preview = new FigurePreview();
    private final Dialog<ButtonType> dialog;
    private final Button save;
    private final Button copy;
    private final Palette windowPalette;
    private boolean sizeChosen;

    /** {@code screen} is the diagram's pane, whose size "As on screen" takes. */
    public ExportDialog(Workbench bench, Window owner, Region screen) {
        this.bench = bench;
        this.screen = screen;
        lane = bench.jobs.lane(Lane.Kind.QUIET);
        boolean staged = bench.playback.story() != null;
        format = Controls.choice(
                "export-format",
                "Format",
                List.of(FigureFormat.values()).stream()
                        .filter(f -> staged || f != FigureFormat.GIF)
                        .toList(),
                FigureFormat::title);
        subject = Controls.choice("export-subject", "What to show", subjects(), Subject::title);
        area = Controls.choice(
                "export-area",
                "Which part",
                List.of(Area.values()).stream()
                        .filter(a -> a != Area.FOCUS || bench.lens(-1).fadesAnything())
                        .toList(),
                Area::title);
        step = NumberField.whole(
                "export-step", "Step", bench.playback.step.get() + 1L, 1, bench.playback.lastStep() + 1L);
        subject.setValue(subject.getItems()
                .get(bench.playback.atEnd() ? 0 : subject.getItems().size() - 1));
        area.setValue(bench.selection.camera.get().zoom() > 1 ? Area.VIEW : Area.WHOLE);
        windowPalette = bench.palette();
        palette.setValue(windowPalette);
        labels.setSelected(true);
        legend.setSelected(true);
        HBox.setHgrow(preview, Priority.ALWAYS);
        dialog = Dialogs.of(owner, "Export a figure", new HBox(18, form(), preview), "Close");
        save = Dialogs.button(dialog, "export-save", "Save…", true, this::save);
        copy = Dialogs.button(dialog, "export-copy", "Copy to the clipboard", false, this::copy);
        width.onEntered(value -> resized());
        height.onEntered(value -> resized());
        format.valueProperty().addListener((property, old, now) -> {
            if (now == FigureFormat.GIF || old == FigureFormat.GIF) {
                dpi.value.set(now == FigureFormat.GIF ? 96 : 192);
            }
        });
        Controls.follow(
                this::update,
                format.valueProperty(),
                subject.valueProperty(),
                area.valueProperty(),
                palette.valueProperty(),
                transparent.selectedProperty(),
                labels.selectedProperty(),
                legend.selectedProperty(),
                step.value,
                dpi.value);
    }

    /** Starts from the format and look that were chosen in an earlier dialog. */
    public void continueFrom(ExportDialog earlier) {
        if (format.getItems().contains(earlier.format.getValue())) {
            format.setValue(earlier.format.getValue());
            dpi.value.set(earlier.dpi.value.get());
        }
        if (earlier.palette.getValue() != earlier.windowPalette) {
            palette.setValue(earlier.palette.getValue());
        }
        transparent.setSelected(earlier.transparent.isSelected());
        labels.setSelected(earlier.labels.isSelected());
        legend.setSelected(earlier.legend.isSelected());
    }

    public void show() {
        dialog.show();
    }

    private List<Subject> subjects() {
        List<Subject> subjects =
                new ArrayList<>(bench.sideBySide.other.get() == null ? List.of(ALONE) : List.of(PAIR, ALONE));
        Storyboard story = bench.playback.story();
        if (story != null) {
            for (Stage stage : List.of(Stage.values()).subList(0, Stage.FINAL.ordinal())) {
                subjects.add(new Subject(
                        "After “" + stage.title() + "”", story.construction().lastStep(stage), false, false));
            }
            subjects.add(new Subject("All stages side by side", FigureRecipe.FINISHED, false, true));
            subjects.add(new Subject("One step, with its marks", -1, true, false));
        }
        return subjects;
    }

    private VBox form() {
        GridPane form = Dialogs.form();
        List.of(format, subject, area, palette).forEach(box -> box.setMaxWidth(Double.MAX_VALUE));
        Dialogs.addField(form, "Format", format);
        Dialogs.addField(form, "Show", subject);
        Dialogs.addField(form, "Step", step);
        Dialogs.addField(form, "Part", area);
        Dialogs.addField(form, "Colours", palette);
        Dialogs.addField(form, "", transparent);
        Dialogs.addField(form, "", new HBox(14, labels, legend));
        Dialogs.addField(form, "Size", Controls.row(width, Controls.label("×"), height));
        Dialogs.addField(form, "", Controls.label("in pixels at 96 DPI", "text-muted", "text-small"));
        Dialogs.addField(form, "DPI", dpi);
        VBox column = new VBox(12, form, outcome);
        column.setMinWidth(290);
        column.setPrefWidth(290);
        return column;
    }

    private void resized() {
        sizeChosen = true;
        update();
    }

    private Supplier<Figure> request() {
        Subject shown = subject.isDisabled() ? ALONE : subject.getValue();
        Area part = area.isDisabled() ? Area.WHOLE : area.getValue();
        boolean paired = shown.equals(PAIR);
        int at = !shown.marked()
                ? shown.step()
                : step.intValue() - 1 == bench.playback.lastStep() ? FigureRecipe.FINISHED : step.intValue() - 1;
        Double wide = sizeChosen
                ? Double.valueOf(width.value.get())
                : part == Area.VIEW
                        ? Double.valueOf(Math.max(100, Math.rint(screen.getWidth() * (paired ? 2 : 1))))
                        : null;
        Double high = sizeChosen
                ? Double.valueOf(height.value.get())
                : part == Area.VIEW
                        ? Double.valueOf(Math.max(
                                100,
                                Math.rint(screen.getHeight() + (legend.isSelected() ? Furniture.LEGEND_HEIGHT : 0))))
                        : null;
        FigureRecipe.Dress dress = new FigureRecipe.Dress(
                palette.getValue(),
                transparent.isSelected() && !transparent.isDisabled(),
                labels.isSelected(),
                legend.isSelected(),
                1);
        return FigureSource.of(
                bench,
                new FigureRecipe(
                        format.getValue(),
                        at,
                        shown.marked(),
                        shown.strip() && !format.getValue().isGraph(),
                        part == Area.FOCUS,
                        dress,
                        wide,
                        high),
                part,
                paired);
    }

    private void update() {
        FigureFormat chosen = format.getValue();
        boolean gif = chosen == FigureFormat.GIF;
        subject.setDisable(gif);
        step.setDisable(gif || !subject.getValue().marked());
        area.setDisable(gif || subject.getValue().strip());
        transparent.setDisable(gif || chosen.isGraph());
        List.of(labels, legend, width, height, palette).forEach(control -> control.setDisable(chosen.isGraph()));
        dpi.setDisable(!chosen.isRaster());
        Supplier<Figure> request = request();
        lane.run(
                "",
                job -> request.get(),
                figure -> {
                    width.value.set(figure.size().width());
                    height.value.set(figure.size().height());
                    preview.show(figure);
                    describe(figure, chosen);
                },
                failure -> tell(Failures.describe(failure), true));
    }

    private void describe(Figure figure, FigureFormat chosen) {
        Figure.Size size = figure.size();
        try {
            chosen.requireFits(figure, dpi.value.get());
        } catch (InputException e) {
            tell(Failures.describe(e), true);
            return;
        }
        double scale = dpi.value.get() / 96;
        String paper = Numbers.fixed(size.width() * 2.54 / 96, 1) + " × " + Numbers.fixed(size.height() * 2.54 / 96, 1)
                + " cm";
        tell(
                chosen.isGraph()
                        ? "The vertices, edges and weights of the diagram shown, without its look."
                        : (chosen == FigureFormat.GIF ? "The whole construction, step by step. " : "")
                                + (chosen.isRaster()
                                        ? Math.round(size.width() * scale) + " × " + Math.round(size.height() * scale)
                                                + " pixels, "
                                        : "")
                                + paper + " on paper.",
                false);
        copy.setDisable(chosen == FigureFormat.GIF || chosen == FigureFormat.PDF);
    }

    private void tell(String text, boolean refused) {
        outcome.setText(text);
        outcome.getStyleClass().remove("problem");
        if (refused) {
            outcome.getStyleClass().add("problem");
        }
        save.setDisable(refused);
        copy.setDisable(refused);
    }

    private void save() {
        FigureFormat chosen = format.getValue();
        Supplier<Figure> request = request();
        double resolution = dpi.value.get();
        bench.prompts
                .fileToSave("Export the figure", bench.fileStem(), chosen.extension())
                .ifPresent(file -> {
                    bench.export(file, progress -> chosen.write(request.get(), resolution, progress));
                    dialog.close();
                });
    }

    private void copy() {
        FigureClipboard.copy(bench, request(), format.getValue(), dpi.value.get(), () -> outcome.setText("Copied."));
    }
}
