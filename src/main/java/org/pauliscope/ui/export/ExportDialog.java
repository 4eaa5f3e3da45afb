package org.pauliscope.ui.export;

import java.util.ArrayList;
import java.util.Comparator;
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
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.figure.export.FigureContent;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.figure.export.FigureRecipe;
import org.pauliscope.figure.export.FigureRecipe.Stages;
import org.pauliscope.figure.export.FigureStyle;
import org.pauliscope.figure.export.PageScores;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.export.FigureSource.Area;
import org.pauliscope.ui.model.Exports;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.WindowRemedies;
import org.pauliscope.ui.model.Workbench;

/** Sets up a figure beside its live preview, and saves or copies it. */
public final class ExportDialog {
    /** What to show: a step, every stage side by side, the map, or two variants. */
    private record Subject(String title, int step, boolean marked, Stages stages) {}

    private static final Subject ALONE = new Subject("The finished diagram", FigureRecipe.FINISHED, false, Stages.ONE);
    private static final Subject PAIR =
            new Subject("Both diagrams side by side", FigureRecipe.FINISHED, false, Stages.ONE);

    private static final Subject MAP = new Subject("The map of bases", FigureRecipe.FINISHED, false, Stages.ONE);
    private static final Subject MAPS = new Subject("Both maps side by side", FigureRecipe.FINISHED, false, Stages.ONE);

    private final Playback playback;
    private final Exports exports;
    private final FigureSource source;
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
    private final CheckBox sideways = Controls.identified(new CheckBox("Left to right"), "export-sideways");
    private final ChoiceBox<Double> speed = Controls.choice(
            "export-speed",
            "Speed of the animation",
            List.of(0.5, 0.75, 1.0, 1.5, 2.0, 4.0),
            value -> Numbers.trimmed(value) + "×");
    private final NumberField step;
    private final SizeFields size = new SizeFields(this::update);
    private final Label outcome =
            Controls.identified(Controls.paragraph("", "text-muted", "text-small"), "export-outcome");
    private final FigurePreview preview = new FigurePreview();
    private final Dialog<ButtonType> dialog;
    private final Button save;
    private final Button copy;
    private final Palette windowPalette;

    /** {@code screen} is the diagram's pane, whose size "As on screen" takes. */
    public ExportDialog(Workbench workbench, Window owner, Region screen) {
        playback = workbench.playback;
        exports = workbench.exports;
        this.screen = screen;
        source = new FigureSource(workbench);
        lane = workbench.jobs.lane(Lane.Kind.QUIET);
        boolean mapped = workbench.display.viewing.map.get();
        boolean staged = playback.story() != null;
        format = Controls.choice(
                "export-format",
                "Format",
                List.of(FigureFormat.values()).stream()
                        .filter(f -> staged || mapped || f != FigureFormat.GIF)
                        .sorted(Comparator.comparing(FigureFormat::isGraph))
                        .toList(),
                FigureFormat::title);
        subject = Controls.choice("export-subject", "What to show", subjects(), Subject::title);
        area = Controls.choice(
                "export-area",
                "Which part",
                List.of(Area.values()).stream()
                        .filter(a ->
                                a != Area.FOCUS || source.display().lens(-1).fadesAnything())
                        .toList(),
                Area::title);
        step = NumberField.whole("export-step", "Step", playback.step.get() + 1L, 1, playback.lastStep() + 1L);
        subject.setValue(
                mapped
                        ? (subject.getItems().contains(MAPS) ? MAPS : MAP)
                        : subject.getItems()
                                .get(playback.atEnd() ? 0 : subject.getItems().size() - 1));
        sideways.setSelected(workbench.look().sideways());
        speed.setValue(1.0);
        area.setValue(workbench.selection.camera.get().zoom() > 1 ? Area.VIEW : Area.WHOLE);
        windowPalette = workbench.palette();
        palette.setValue(windowPalette);
        labels.setSelected(true);
        legend.setSelected(true);
        HBox.setHgrow(preview, Priority.ALWAYS);
        dialog = Dialogs.of(owner, "Export a figure", new HBox(18, form(), preview), "Close");
        save = Dialogs.button(dialog, "export-save", "Save…", true, this::save);
        copy = Dialogs.button(dialog, "export-copy", "Copy to the clipboard", false, this::copy);
        format.valueProperty().addListener((property, old, now) -> size.use(now));
        dialog.setOnHidden(event -> preview.stop());
        Controls.follow(
                this::update,
                format.valueProperty(),
                subject.valueProperty(),
                area.valueProperty(),
                palette.valueProperty(),
                transparent.selectedProperty(),
                labels.selectedProperty(),
                legend.selectedProperty(),
                sideways.selectedProperty(),
                speed.valueProperty(),
                step.value);
    }

    /** Starts from the format and look that were chosen in an earlier dialog. */
    public void continueFrom(ExportDialog earlier) {
        if (format.getItems().contains(earlier.format.getValue())) {
            format.setValue(earlier.format.getValue());
            size.continueFrom(earlier.size);
        }
        if (earlier.palette.getValue() != earlier.windowPalette) {
            palette.setValue(earlier.palette.getValue());
        }
        transparent.setSelected(earlier.transparent.isSelected());
        labels.setSelected(earlier.labels.isSelected());
        legend.setSelected(earlier.legend.isSelected());
        speed.setValue(earlier.speed.getValue());
    }

    public void show() {
        dialog.show();
    }

    private List<Subject> subjects() {
        List<Subject> subjects = new ArrayList<>(
                source.sideBySide().other() == null ? List.of(ALONE, MAP) : List.of(PAIR, ALONE, MAPS, MAP));
        Storyboard story = playback.story();
        if (story != null) {
            for (Stage stage : List.of(Stage.values()).subList(0, Stage.FINAL.ordinal())) {
                subjects.add(new Subject(
                        "After “" + stage.title() + "”", story.construction().lastStep(stage), false, Stages.ONE));
            }
            subjects.add(new Subject("All stages side by side", FigureRecipe.FINISHED, false, Stages.STRIP));
            subjects.add(new Subject("All stages, from Reduce", FigureRecipe.FINISHED, false, Stages.STRIP_WITH_LIST));
            subjects.add(new Subject("One step, with its marks", -1, true, Stages.ONE));
        }
        return subjects;
    }

    private VBox form() {
        GridPane form = Dialogs.form();
        List.of(format, subject, area, palette).forEach(box -> box.setMaxWidth(Double.MAX_VALUE));
        Dialogs.addField(form, "Format", format);
        Dialogs.addField(form, "Show", subject);
        Dialogs.addField(form, "Step", Controls.row(step, Controls.label("Speed", "text-muted"), speed));
        Dialogs.addField(form, "Part", area);
        Dialogs.addField(form, "Colours", palette);
        Dialogs.addField(form, "", transparent);
        Dialogs.addField(form, "", Controls.row(labels, sideways));
        Dialogs.addField(form, "", legend);
        size.addTo(form);
        VBox column = new VBox(12, form, outcome);
        column.setMinWidth(290);
        column.setPrefWidth(290);
        return column;
    }

    private boolean isMap() {
        return !isPage() && List.of(MAP, MAPS).contains(subject.getValue());
    }

    private boolean isPage() {
        return format.getValue() == FigureFormat.HTML;
    }

    private boolean isAnimation() {
        return format.getValue() == FigureFormat.GIF && !isMap();
    }

    private Supplier<Figure> request() {
        Subject shown = isAnimation() || isPage() ? ALONE : subject.getValue();
        Area part = area.isDisabled() ? Area.WHOLE : area.getValue();
        boolean paired = shown.equals(PAIR) || shown.equals(MAPS);
        int at = !shown.marked()
                ? shown.step()
                : step.intValue() - 1 == playback.lastStep() ? FigureRecipe.FINISHED : step.intValue() - 1;
        Figure.Size onScreen = FigureSource.sizeOf(screen, paired, legend.isSelected());
        boolean asOnScreen = part == Area.VIEW && size.width() == null;
        Double wide = asOnScreen ? Double.valueOf(onScreen.width()) : size.width();
        Double high = asOnScreen ? Double.valueOf(onScreen.height()) : size.height();
        FigureStyle style = new FigureStyle(
                palette.getValue(),
                transparent.isSelected() && !transparent.isDisabled(),
                labels.isSelected(),
                legend.isSelected(),
                size.textScale(),
                sideways.isSelected(),
                speed.getValue());
        return source.figure(
                new FigureRecipe(
                        format.getValue(),
                        at,
                        shown.marked(),
                        format.getValue().isGraph() ? Stages.ONE : shown.stages(),
                        part == Area.FOCUS,
                        style,
                        wide,
                        high),
                part,
                paired,
                isMap());
    }

    private void update() {
        FigureFormat chosen = format.getValue();
        boolean gif = isAnimation();
        subject.setDisable(isPage() || (gif && playback.story() != null));
        speed.setDisable(!gif);
        sideways.setDisable(isMap() || chosen.isGraph());
        step.setDisable(gif || isPage() || !subject.getValue().marked());
        area.setDisable(gif || isPage() || subject.getValue().stages() != Stages.ONE);
        transparent.setDisable(chosen.plays() || chosen.isGraph());
        legend.setText(gif ? "Legend and captions" : "Legend");
        List.of(labels, legend, palette).forEach(control -> control.setDisable(chosen.isGraph()));

        Supplier<Figure> request = request();
        lane.run(
                "",
                job -> request.get(),
                figure -> {
                    size.show(figure.size());
                    preview.show(figure, chosen);
                    describe(figure, chosen);
                },
                failure -> tell(WindowRemedies.text(failure), true));
    }

    private void describe(Figure figure, FigureFormat chosen) {
        try {
            chosen.requireFits(figure, size.dpi());
        } catch (InputException e) {
            tell(WindowRemedies.text(e), true);
            return;
        }
        tell(description(figure, chosen), false);
        copy.setDisable(chosen.plays() || chosen == FigureFormat.PDF);
    }

    private String description(Figure figure, FigureFormat chosen) {
        if (chosen.isGraph()) {
            return "The vertices, edges and weights of the diagram shown, without its look.";
        }
        if (figure.content() instanceof FigureContent.Page page) {
            return description(page.scores(), figure.story() != null);
        }
        Figure.Size sides = figure.size();
        double scale = size.dpi() / 96;
        String pixels = Math.round(sides.width() * scale) + " × " + Math.round(sides.height() * scale) + " pixels, ";
        String paper = Numbers.fixed(sides.width() * 2.54 / 96, 1) + " × "
                + Numbers.fixed(sides.height() * 2.54 / 96, 1) + " cm";
        return (isAnimation() ? "The whole construction, step by step. " : "") + (chosen.isRaster() ? pixels : "")
                + paper + " on paper.";
    }

    private static String description(PageScores scores, boolean staged) {
        return "One file that works offline in a browser. Its readers can "
                + (staged ? "step through the construction, " : "") + "light a term's paths, and "
                + (scores.pairs() != null
                        ? "change the weights with the variance live."
                        : "compare the variance with LBCS and LDF. Its weights are fixed.");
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
        double resolution = size.dpi();
        if (exports.ask(
                "Export the figure",
                "",
                chosen.extension(),
                progress -> chosen.write(request.get(), resolution, progress))) {
            dialog.close();
        }
    }

    private void copy() {
        FigureClipboard.copy(
                exports.jobs(), request(), format.getValue(), size.dpi(), () -> outcome.setText("Copied."));
    }
}
