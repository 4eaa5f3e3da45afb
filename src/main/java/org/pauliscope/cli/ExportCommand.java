package org.pauliscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Picture;
import org.pauliscope.api.Plan;
import org.pauliscope.api.Scenario;
import org.pauliscope.construction.Stage;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.figure.export.FigureRecipe;
import org.pauliscope.figure.export.PictureChoices;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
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

        Input source = input.read(warnings, progress);
        look.warnOfUnused(format, warnings);
        if (!strip) {
            warnings.unused("it needs --strip", "--with-reduce");
        }
        Scenario scenario = hardware.onto(scoring.scenario(source), warnings, progress);
        scenario.notes().forEach(warnings::add);

        Plan first = bases != null
                ? options.onto(scenario).readPlan(bases)
                : options.plan(source, scenario, named, Methods.DD, scoring);
        List<Plan> plans = beside == null
                ? List.of(first)
                : List.of(first, options.onto(scenario).plan(beside).scoredOn(first.scenario()));
        PictureChoices choices = choices(stage, first);
        List<Method> methods = plans.stream().map(Plan::method).toList();
        boolean scored = scoring.tunes() || picture(plans, choices).needsState(format);
        if (scored) {
            scoring.prepare(source, first.scenario(), methods, warnings);
        }
        warnOfUnusedConditions(methods, scored, warnings);

        List<Plan> shown = plans.stream()
                .map(plan -> scoring.tunes() ? plan.tuned() : plan)
                .toList();
        shown.forEach(plan -> plan.notes().forEach(warnings::add));
        picture(shown, choices).save(output, format, look.dpi(format)).forEach(warnings::add);
        progress.close();
        warnings.print();
    }

    private Picture picture(List<Plan> plans, PictureChoices choices) {
        Picture picture = parsed(() -> plans.get(0).draw().with(choices));
        return plans.size() > 1 ? picture.beside(plans.get(1)) : picture;
    }

    private PictureChoices choices(Stage stage, Plan plan) {
        if (step != null && plan.steps() > 0 && (step < 1 || step > plan.steps())) {
            throw wrongCall("--step must lie between 1 and " + plan.steps() + ".");
        }
        int qubits = plan.scenario().hamiltonian().qubits();
        if (focus != null && (focus.length() != qubits || !focus.matches("(?i)[IXYZ]*"))) {
            throw wrongCall("--focus needs " + qubits + " letters from I, X, Y and Z.");
        }
        return new PictureChoices(
                look.style(),
                look.width(),
                look.height(),
                stage,
                step,
                !strip
                        ? FigureRecipe.Stages.ONE
                        : withList ? FigureRecipe.Stages.STRIP_WITH_LIST : FigureRecipe.Stages.STRIP,
                focus == null ? null : PauliString.parse(focus.toUpperCase(Locale.ROOT)),
                view.mapOrder(),
                view.showsVariance() && !view.isMap(),
                view.topShare());
    }

    private void warnOfUnusedConditions(List<Method> methods, boolean scored, Warnings warnings) {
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
}
