package org.pauliscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.Stage;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Layout;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.LevelBars;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.figure.export.FigureRecipe;
import org.pauliscope.figure.export.PageScores;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.Traits;
import org.pauliscope.pauli.PauliString;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Write a method's diagram as a figure, a graph or a web page.",
        sortOptions = false)
final class ExportCommand extends Subcommand {

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "Ends in .png, .svg, .pdf, .tex, .gif, .html, .dot, .graphml or .json.")
    private Path output;

    @Option(names = "--method", paramLabel = "M", description = "Default: dd, or a workspace's own diagram.")
    private @Nullable Method named;

    @Option(
            names = "--bases",
            paramLabel = "F",
            description = "A basis,shots table or a schedule, in place of a method.")
    private @Nullable Path bases;

    @Option(names = "--beside", paramLabel = "METHOD", description = "Another method's diagram, side by side.")
    private @Nullable Method beside;

    @Option(
            names = "--stage",
            paramLabel = "S",
            description = "reduced, initial, normalised, merged, identities-removed, floored or final (default).")
    private String stageId = Stage.FINAL.id();

    @Option(names = "--step", paramLabel = "N", description = "One step of the construction, from 1, with its marks.")
    private @Nullable Integer step;

    @Option(names = "--strip", description = "The stages side by side, in as many rows as suit the size.")
    private boolean strip;

    @Option(names = "--with-reduce", description = "Begin the strip with the reduced list.")
    private boolean withList;

    @Option(names = "--focus", paramLabel = "LABEL", description = "Only the paths that cover this Pauli string.")
    private @Nullable String focus;

    @Mixin
    private ViewOptions view;

    @Mixin
    private LookOptions look;

    @Mixin
    private MethodOptions options;

    @Mixin
    private StateOptions scoring;

    @Mixin
    private DeviceOptions hardware;

    @Override
    void run(Warnings warnings) {
        FigureFormat implied = FigureFormat.of(output)
                .orElseThrow(() ->
                        wrongCall("OUT must end in .png, .svg, .pdf, .tex, .gif, .html, .dot, .graphml or .json."));
        FigureFormat format = look.format(implied);
        look.check();
        Stage stage = parsed(() -> Stage.byId(stageId));
        boolean page = format == FigureFormat.HTML;
        boolean moving = page || (format == FigureFormat.GIF && !view.isMap());
        boolean finished = stage == Stage.FINAL && step == null && !strip && !moving;
        checkCombination(format, stage, moving);
        view.check(format, finished, warnings);
        if (strip || moving || focus != null || format.isGraph()) {
            warnings.unused("it needs one whole diagram in a still picture", "--top-share");
        }
        if (focus != null && !view.isMap() && view.showsVariance()) {
            throw wrongCall("Choose one of --focus and --colour variance.");
        }
        input.requireApartFrom(
                output,
                Stream.of(scoring.files(), hardware.files(), Stream.ofNullable(bases))
                        .flatMap(files -> files));

        Input source = input.read(warnings);
        look.warnOfUnused(format, warnings);
        if (!strip) {
            warnings.unused("it needs --strip", "--with-reduce");
        }
        Device device = hardware.device(source, warnings);
        boolean barred = device.misreads()
                && !format.isGraph()
                && finished
                && !view.isMap()
                && look.labels()
                && focus == null
                && beside == null;
        List<ChosenDiagram> chosen = diagrams(source, Settings.DEFAULT.with(device), warnings);
        Variance variance = scoring.tunes() || barred || page || view.showsVariance()
                ? scoring.variance(source.reading(), chosen.get(0).settings().estimator(), device, warnings, progress)
                : null;
        warnOfUnusedConditions(chosen, variance != null, warnings);
        List<ChosenDiagram> shown = chosen.stream()
                .map(each -> variance != null && scoring.tunes() ? each.tuned(variance, progress) : each)
                .toList();
        List<FigureRecipe.Subject> subjects = shown.stream()
                .map(each -> subject(
                        each,
                        source.reading(),
                        barred || view.showsVariance() ? variance : null,
                        barred,
                        finished,
                        warnings))
                .toList();
        Figure figure = recipe(format, stage, shown.get(0), subjects.get(0))
                .figure(
                        source.name() + ", " + shown.get(0).title(),
                        subjects.get(0),
                        subjects.size() > 1 ? subjects.get(1) : null,
                        Camera.FIT);
        if (page && variance != null) {
            figure = figure.with(
                    PageScores.of(shown.get(0).scheme(), shown.get(0).problem(), variance, progress));
        }
        AtomicFiles.write(output, format.write(figure, look.dpi(format), progress));
        progress.close();
        warnings.print();
    }

    private void warnOfUnusedConditions(List<ChosenDiagram> chosen, boolean scored, Warnings warnings) {
        List<Method> methods = chosen.stream().map(ChosenDiagram::method).toList();
        options.warnOfUnused(methods, !scored, warnings);
        scoring.warnOfTheGuess(methods, warnings);
        if (!scored) {
            warnings.unused(
                    "only --tune, the bars of --readout, a page and pictures of the variance look at a state",
                    "--state",
                    "--state-file");
            new TreeMap<>(Map.of(Traits.Setting.READOUT, "--readout", Traits.Setting.MIXING, "--mixing"))
                    .forEach((setting, option) -> {
                        if (methods.stream().noneMatch(method -> method.traits().dependsOn(setting))) {
                            warnings.unused(
                                    "the diagram is not planned for it, and this figure has no bars for it", option);
                        }
                    });
        }
    }

    private void checkCombination(FigureFormat format, Stage stage, boolean moving) {
        if (bases != null && named != null) {
            throw wrongCall("Choose one of --method and --bases. To see both, use --beside.");
        }
        if (beside != null && (stage != Stage.FINAL || step != null || strip || moving || format.isGraph())) {
            throw wrongCall("--beside shows two finished diagrams in one still picture.");
        }
        if (scoring.tunes() && (stage != Stage.FINAL || step != null || (moving && format == FigureFormat.GIF))) {
            throw wrongCall("--tune changes only the finished diagram.");
        }
        if ((stage != Stage.FINAL ? 1 : 0) + (step != null ? 1 : 0) + (strip ? 1 : 0) + (moving ? 1 : 0) > 1) {
            throw wrongCall("Choose one of --stage, --step, --strip, and a GIF or a page.");
        }
        if ((strip && format.isGraph()) || (focus != null && (strip || moving))) {
            throw wrongCall(
                    strip && format.isGraph()
                            ? "A strip needs a picture format."
                            : "--focus needs a single stage or step.");
        }
    }

    private List<ChosenDiagram> diagrams(Input source, Settings usual, Warnings warnings) {
        List<ChosenDiagram> chosen = new ArrayList<>(List.of(
                bases != null
                        ? ChosenDiagram.imported(bases, source, options.over(usual), warnings)
                        : ChosenDiagram.of(source, named, usual, options, scoring, warnings, progress)));
        if (beside != null) {
            chosen.add(ChosenDiagram.of(source, beside, usual, options, scoring, warnings, progress));
        }
        return chosen;
    }

    /** With a variance, the picture shows what it was asked to of it. {@code barred} gives each level a bar for its readout errors. */
    private FigureRecipe.Subject subject(
            ChosenDiagram chosen,
            Reading reading,
            @Nullable Variance variance,
            boolean barred,
            boolean finished,
            Warnings warnings) {
        Scheme drawn = chosen.scheme().ungrouped();
        Diagram diagram = drawn.diagram();
        String heading = chosen.title();
        Lens lens = focus == null
                ? Lens.PLAIN.withTopShare(view.topShare(diagram, finished))
                : focused(diagram, focus.toUpperCase(Locale.ROOT));
        BasisMap map = null;
        if (variance != null) {
            Evaluation evaluation = drawn.evaluate(variance, progress);
            lens = view.coloured(lens, drawn, variance, evaluation, warnings, progress)
                    .withMisreading(
                            barred
                                    ? LevelBars.of(drawn, variance, evaluation, progress)
                                            .orElse(null)
                                    : null);
            map = view.map(drawn, variance, evaluation, progress);
            heading = FigureRecipe.Subject.heading(heading, evaluation, variance.conditions());
            if (view.showsVariance() && chosen.scheme().grouping() != null) {
                warnings.add("In this figure a basis counts for every term it covers. "
                        + chosen.method().title() + " itself counts only the group's own.");
            }
        }
        QubitNames names = QubitNames.of(reading);
        Construction construction = drawn.construction();
        return new FigureRecipe.Subject(
                heading,
                Frame.of(diagram, Layout.of(diagram)),
                construction == null ? null : new Storyboard(construction, names),
                names,
                lens,
                map);
    }

    private FigureRecipe recipe(FigureFormat format, Stage stage, ChosenDiagram chosen, FigureRecipe.Subject subject) {
        int shown = FigureRecipe.FINISHED;
        if (step != null || stage != Stage.FINAL) {
            Storyboard story = subject.story();
            if (story == null) {
                throw wrongCall(chosen.method().id() + " is not built in stages. Choose one of the dd methods.");
            }
            if (step != null && (step < 1 || step > story.lastStep() + 1)) {
                throw wrongCall("--step must lie between 1 and " + (story.lastStep() + 1) + ".");
            }
            shown = step != null ? step - 1 : story.construction().lastStep(stage);
        }
        return new FigureRecipe(
                format,
                shown,
                step != null,
                !strip
                        ? FigureRecipe.Stages.ONE
                        : withList ? FigureRecipe.Stages.STRIP_WITH_LIST : FigureRecipe.Stages.STRIP,
                focus != null,
                look.style(),
                look.width(),
                look.height());
    }

    private Lens focused(Diagram diagram, String label) {
        if (label.length() != diagram.qubits() || !label.matches("[IXYZ]*")) {
            throw wrongCall("--focus needs " + diagram.qubits() + " letters from I, X, Y and Z.");
        }
        return Lens.covering(PauliString.parse(label));
    }
}
