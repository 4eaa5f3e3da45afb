package org.pauliscope.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.EdgeSources;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Layout;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.LevelBars;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.figure.diagram.TopShare;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.figure.export.FigurePreset;
import org.pauliscope.figure.export.FigureRecipe;
import org.pauliscope.figure.export.PageScores;
import org.pauliscope.figure.export.PictureChoices;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.figure.map.RowOrder;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Remedy;

/** A figure of a plan. A GIF shows the whole construction, and an HTML file is an interactive page. */
public final class Picture {
    private final Plan plan;
    private final @Nullable Plan other;
    private final PictureChoices choices;

    Picture(Plan plan, @Nullable Plan other, PictureChoices choices) {
        this.plan = plan;
        this.other = other;
        this.choices = choices;
    }

    /** Shows the diagram as a stage of the paper's construction left it. */
    public Picture atStage(Stage stage) {
        return with(choices.showing(stage, null));
    }

    /** Shows the map of bases, with each one's part of the variance, in the diagram's place. */
    public Picture asMap() {
        return with(choices.showing(Stage.FINAL, RowOrder.SHARE));
    }

    /** Shows another plan's finished diagram or map to the right. */
    public Picture beside(Plan second) {
        return new Picture(plan, second, choices);
    }

    /** Changes the colours. */
    public Picture withTheme(Palette palette) {
        return with(choices.with(palette));
    }

    /** Sets the size, in pixels at 96 DPI. Without one, the size suits the diagram. */
    public Picture withSize(double width, double height) {
        return with(choices.sized(width, height));
    }

    /** The content of a file with this ending, such as "svg". */
    public byte[] bytes(String ending) {
        FigureFormat format = formatOf(Path.of("figure." + ending));
        return bytes(format, FigurePreset.NATURAL.dpi(format), note -> {});
    }

    /** Writes the figure in the format that the file's ending names, and returns what to know of it. */
    public List<Note> save(Path file) {
        FigureFormat format = formatOf(file);
        return save(file, format, FigurePreset.NATURAL.dpi(format));
    }

    /**
     * Likewise, in a format and a resolution that were chosen.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public List<Note> save(Path file, FigureFormat format, double dpi) {
        List<Note> notes = new ArrayList<>();
        AtomicFiles.write(file, bytes(format, dpi, notes::add));
        return notes;
    }

    /**
     * Takes every choice at once.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Picture with(PictureChoices changed) {
        if (plan.steps() == 0 && (changed.step() != null || changed.stage() != Stage.FINAL)) {
            throw new InputException(plan.method().id() + " is not built in stages. Choose one of the dd methods.");
        }
        return new Picture(plan, other, changed);
    }

    /**
     * Whether anything in the figure depends on the state.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public boolean needsState(FigureFormat format) {
        return hasBars(format) || choices.showsVariance() || format == FigureFormat.HTML;
    }

    /**
     * Puts subjects into one figure. The window brings its own, with the layout and the highlights that are on screen. A page needs the plan that it scores.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static Figure compose(
            FigureRecipe recipe,
            String title,
            List<FigureRecipe.Subject> subjects,
            Camera camera,
            @Nullable Plan scored) {
        Figure figure = recipe.figure(title, subjects.get(0), subjects.size() > 1 ? subjects.get(1) : null, camera);
        if (recipe.format() != FigureFormat.HTML
                || subjects.size() > 1
                || subjects.get(0).map() != null) {
            return figure;
        }
        if (scored == null) {
            throw new InputException("The variance is not ready yet, and a page shows it.");
        }
        Scenario scenario = scored.scenario();
        return figure.with(
                PageScores.of(scored.scheme(), scenario.problem(), scenario.variance(), scenario.progress()));
    }

    private byte[] bytes(FigureFormat format, double dpi, Consumer<Note> notes) {
        if (other != null && !choices.isFinished(format)) {
            throw new InputException("Two plans side by side need their finished diagrams, in one still picture.");
        }
        if (needsState(format)) {
            plan.scenario().prepare().notes().forEach(notes);
        }
        List<FigureRecipe.Subject> subjects = Stream.concat(Stream.of(plan), Stream.ofNullable(other))
                .map(each -> subject(each, format, notes))
                .toList();
        Figure figure =
                compose(recipe(format), plan.scenario().title() + ", " + plan.name(), subjects, Camera.FIT, plan);
        return format.write(figure, dpi, plan.scenario().progress());
    }

    private static FigureFormat formatOf(Path file) {
        return FigureFormat.of(file)
                .orElseThrow(
                        () -> new InputException(
                                "The name of a figure must end in .png, .svg, .pdf, .tex, .gif, .html, .dot, .graphml or .json."));
    }

    /** One finished diagram has a bar beside each level for its readout errors. */
    private boolean hasBars(FigureFormat format) {
        return plan.scenario().settings().device().misreads()
                && !format.isGraph()
                && choices.isFinished(format)
                && choices.mapOrder() == null
                && choices.style().labels()
                && choices.focus() == null
                && other == null;
    }

    private FigureRecipe recipe(FigureFormat format) {
        Construction construction = plan.scheme().construction();
        int shown = choices.step() != null
                ? choices.step() - 1
                : construction == null || choices.stage() == Stage.FINAL
                        ? FigureRecipe.FINISHED
                        : construction.lastStep(choices.stage());
        return new FigureRecipe(
                format,
                shown,
                choices.step() != null,
                choices.stages(),
                choices.focus() != null,
                choices.style(),
                choices.width(),
                choices.height());
    }

    private FigureRecipe.Subject subject(Plan shown, FigureFormat format, Consumer<Note> notes) {
        Scheme drawn = shown.scheme().ungrouped();
        Diagram diagram = drawn.diagram();
        String heading = shown.name();
        Lens lens = choices.focus() != null
                ? Lens.covering(choices.focus())
                : Lens.PLAIN.withTopShare(topShare(diagram, format));
        BasisMap map = null;
        if (hasBars(format) || choices.showsVariance()) {
            shown.guessCaution().ifPresent(notes);
            Progress progress = plan.scenario().progress();
            Variance variance = shown.scenario().variance();
            Evaluation evaluation = drawn.evaluate(variance, progress);
            heading = FigureRecipe.Subject.heading(heading, evaluation, variance.conditions());
            if (choices.mapOrder() != null) {
                map = BasisMap.of(diagram)
                        .scored(drawn, variance, evaluation, progress)
                        .sorted(choices.mapOrder());
            } else if (choices.coloursVariance()) {
                lens = lens.withSources(
                        EdgeSources.of(drawn, variance, evaluation, progress).orElse(null));
                if (lens.sources() == null) {
                    notes.accept(
                            Note.unused("The variance is 0, or there is none.").with(Remedy.Action.OMIT_COLOURING));
                }
            }
            lens = lens.withMisreading(
                    hasBars(format)
                            ? LevelBars.of(drawn, variance, evaluation, progress)
                                    .orElse(null)
                            : null);
        }
        if (choices.showsVariance() && shown.isGrouping()) {
            notes.accept(Note.caveat("In this figure a basis counts for every term it covers. "
                    + shown.method().title() + " itself counts only the group's own."));
        }
        QubitNames names = QubitNames.of(shown.scenario().reading());
        Construction construction = drawn.construction();
        return new FigureRecipe.Subject(
                heading,
                Frame.of(diagram, Layout.of(diagram)),
                construction == null ? null : new Storyboard(construction, names),
                names,
                lens,
                map);
    }

    /** The variance often lies in rare paths, so those fade only on request where it is shown. */
    private double topShare(Diagram diagram, FigureFormat format) {
        return choices.topShare() != null
                ? choices.topShare()
                : choices.isFinished(format) && !choices.showsVariance() ? TopShare.opening(diagram) : 1;
    }
}
