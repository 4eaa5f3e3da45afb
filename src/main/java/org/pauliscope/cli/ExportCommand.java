package org.pauliscope.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.Stage;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Layout;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Write a method's diagram as a figure or a graph.", sortOptions = false)
final class ExportCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private InputOptions input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "Ends in .png, .svg, .pdf, .tex, .gif, .dot, .graphml or .json.")
    private Path output;

    @Option(names = "--method", paramLabel = "M", description = "Default: dd, or a workspace's own diagram.")
    private @Nullable Method named;

    @Option(
            names = "--stage",
            paramLabel = "S",
            description = "reduced, initial, normalised, merged, identities-removed, floored or final (default).")
    private String stageId = Stage.FINAL.id();

    @Option(names = "--step", paramLabel = "N", description = "One step of the construction, from 1, with its marks.")
    private @Nullable Integer step;

    @Option(names = "--strip", description = "All stages side by side.")
    private boolean strip;

    @Option(names = "--focus", paramLabel = "LABEL", description = "Only the paths that cover this Pauli string.")
    private @Nullable String focus;

    @Option(names = "--theme", paramLabel = "light|dark|greyscale", description = "Default: light.")
    private Palette palette = Palette.LIGHT;

    @Option(names = "--transparent", description = "No background.")
    private boolean transparent;

    @Option(names = "--no-labels", description = "No labels on edges and levels.")
    private boolean unlabelled;

    @Option(names = "--no-legend", description = "No legend, and no captions in a GIF.")
    private boolean withoutLegend;

    @Option(names = "--width", paramLabel = "W", description = "In pixels at 96 DPI. Default: what suits the diagram.")
    private @Nullable Double width;

    @Option(names = "--height", paramLabel = "H", description = "Likewise.")
    private @Nullable Double height;

    @Option(names = "--dpi", paramLabel = "D", description = "Default: 192 for PNG, 96 for GIF.")
    private @Nullable Double dpi;

    @Option(names = "--snippet", description = "TikZ without a document around it.")
    private boolean snippet;

    @Mixin
    private MethodOptions options;

    @Override
    public void run() {
        FigureFormat implied = FigureFormat.of(output)
                .orElseThrow(() -> wrongCall("OUT must end in .png, .svg, .pdf, .tex, .gif, .dot, .graphml or .json."));
        FigureFormat format = implied == FigureFormat.TIKZ && snippet ? FigureFormat.TIKZ_SNIPPET : implied;
        double resolution = Objects.requireNonNullElse(dpi, format == FigureFormat.GIF ? 96.0 : 192.0);
        Stage stage = stage();
        checkCombination(format, stage, resolution);
        input.requireApartFrom(output);
        Warnings warnings = new Warnings(command);
        Input source = input.read(warnings);
        warnOfUnused(format, warnings);
        try (TerminalProgress progress = new TerminalProgress()) {
            ChosenDiagram chosen = ChosenDiagram.of(source, named, Settings.DEFAULT, options, warnings, progress);
            AtomicFiles.write(output, format.write(figure(source, chosen, stage, format), resolution, progress));
        }
        warnings.print();
    }

    private void warnOfUnused(FigureFormat format, Warnings warnings) {
        if (format.isGraph()) {
            warnings.unused(
                    "a graph has no look",
                    "--theme",
                    "--transparent",
                    "--no-labels",
                    "--no-legend",
                    "--width",
                    "--height");
        }
        if (format == FigureFormat.GIF) {
            warnings.unused("a GIF has a background", "--transparent");
        }
        if (!format.isRaster()) {
            warnings.unused("only PNG and GIF have pixels", "--dpi");
        }
        if (format != FigureFormat.TIKZ_SNIPPET) {
            warnings.unused("only TikZ has a document around it", "--snippet");
        }
    }

    private Stage stage() {
        try {
            return Stage.byId(stageId);
        } catch (InputException e) {
            throw wrongCall(String.valueOf(e.getMessage()));
        }
    }

    private void checkCombination(FigureFormat format, Stage stage, double resolution) {
        if (!(resolution >= 1)) {
            throw wrongCall("--dpi must be at least 1.");
        }
        boolean gif = format == FigureFormat.GIF;
        if ((stage != Stage.FINAL ? 1 : 0) + (step != null ? 1 : 0) + (strip ? 1 : 0) + (gif ? 1 : 0) > 1) {
            throw wrongCall("Choose one of --stage, --step, --strip and a GIF.");
        }
        if ((strip && format.isGraph()) || (focus != null && (strip || gif))) {
            throw wrongCall(
                    strip && format.isGraph()
                            ? "A strip needs a picture format."
                            : "--focus needs a single stage or step.");
        }
    }

    private Figure figure(Input source, ChosenDiagram chosen, Stage stage, FigureFormat format) {
        Reading reading = source.reading();
        QubitNames names = new QubitNames(reading.hamiltonian().qubits(), reading.order());
        Construction construction = chosen.scheme().construction();
        Storyboard story = construction == null ? null : new Storyboard(construction, names);
        Frame frame = frame(chosen, story, stage);

        if (focus != null) {
            frame = focused(frame, focus.toUpperCase(Locale.ROOT));
        }
        Figure.Size natural = Figure.naturalSize(frame, strip, format);
        Figure.Size size = new Figure.Size(
                Objects.requireNonNullElse(width, natural.width()),
                Objects.requireNonNullElse(height, natural.height()));
        Look look = new Look(palette, transparent, !unlabelled, 1, names);
        return new Figure(
                source.name() + ", " + chosen.method().title(),
                frame,
                story,
                strip,
                Camera.FIT,
                Lens.PLAIN,
                look,
                !withoutLegend,
                size);
    }

    private Frame frame(ChosenDiagram chosen, @Nullable Storyboard story, Stage stage) {
        Scheme scheme = chosen.scheme();
        if (step == null && stage == Stage.FINAL) {
            return Frame.of(scheme.diagram(), Layout.of(scheme.diagram()));
        }
        if (story == null) {
            throw wrongCall(chosen.method().id() + " is not built in stages. Choose one of the dd methods.");
        }
        if (step == null) {
            return story.stageFrame(stage);
        }
        if (step < 1 || step > story.lastStep() + 1) {
            throw wrongCall("--step must lie between 1 and " + (story.lastStep() + 1) + ".");
        }
        return story.frame(step - 1);
    }

    private Frame focused(Frame frame, String label) {
        int qubits = frame.diagram().qubits();
        if (label.length() != qubits || !label.matches("[IXYZ]*")) {
            throw wrongCall("--focus needs " + qubits + " letters from I, X, Y and Z.");
        }
        Lens lens = Lens.covering(PauliString.parse(label));
        if (lens.litEdges(frame.diagram()).isEmpty()) {
            throw new InputException("No path covers " + label + ".");
        }
        return Figure.focusedPart(frame, lens);
    }

    private ParameterException wrongCall(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
