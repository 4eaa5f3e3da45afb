package org.pauliscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.practice.Exercise;
import org.pauliscope.practice.Handout;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;

@Command(
        name = "handout",
        description = "Write a small Hamiltonian's construction as a worksheet, or its key.",
        sortOptions = false,
        modelTransformer = HandoutCommand.OptionalFile.class)
final class HandoutCommand extends Subcommand {
    /** A random Hamiltonian needs no file. */
    static final class OptionalFile implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec spec) {
            PositionalParamSpec file = spec.positionalParameters().get(0);
            return spec.remove(file)
                    .addPositional(PositionalParamSpec.builder(file)
                            .arity("0..1")
                            .required(false)
                            .build());
        }
    }

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "Ends in .pdf.")
    private Path output;

    @Option(names = "--answers", description = "The key, with the working.")
    private boolean answers;

    @Option(names = "--paper", paramLabel = "a4|letter", description = "Default: a4.")
    private Handout.Paper paper = Handout.Paper.A4;

    @Option(
            names = "--random",
            paramLabel = "SEED",
            description = "In place of FILE, the window's random Hamiltonian of this seed.")
    private @Nullable Long seed;

    @Mixin
    private MethodOptions options;

    @Override
    void run(Warnings warnings) {
        if (FigureFormat.of(output).orElse(null) != FigureFormat.PDF) {
            throw wrongCall("OUT must end in .pdf.");
        }
        if ((seed != null)
                == !command.commandLine().getParseResult().matchedPositionals().isEmpty()) {
            throw wrongCall("Name either FILE or --random SEED.");
        }
        warnings.unused("a handout shows the construction alone", "--estimator", "--search-size");
        AtomicFiles.write(
                output, Handout.pdf(seed != null ? random(seed, warnings) : ofFile(warnings), paper, answers));
        warnings.print();
    }

    private Exercise random(long chosen, Warnings warnings) {
        warnings.unused(
                "a random Hamiltonian comes with the paper's construction",
                command.options().stream()
                        .map(OptionSpec::longestName)
                        .filter(name -> !List.of(
                                        "--output", "--answers", "--paper", "--random", "--estimator", "--search-size")
                                .contains(name))
                        .toArray(String[]::new));
        return Exercise.random(chosen);
    }

    private Exercise ofFile(Warnings warnings) {
        input.requireApartFrom(output, Stream.empty());
        Input source = input.read(warnings, progress);
        Input.FromWorkspace saved = source.fromWorkspace();
        return Exercise.of(
                String.valueOf(input.file().getFileName()),
                source.reading().hamiltonian(),
                options.over(saved == null ? Settings.DEFAULT : saved.plannedWith())
                        .construction(),
                QubitNames.of(source.reading()));
    }
}
