package org.pauliscope.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Scenario;
import org.pauliscope.api.Workspace;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Remedy;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The Hamiltonian that a command works on, and how to read it. */
final class InputOptions {
    private enum Side {
        LEFTMOST,
        RIGHTMOST
    }

    private enum SpinOrder {
        BLOCKS,
        INTERLEAVED
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "FILE", description = "A Hamiltonian or a workspace.")
    private Path file;

    @Option(
            names = "--key",
            paramLabel = "KEY",
            description = "Which Hamiltonian of a file with several, or else which counts.")
    private @Nullable String key;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "Says how to read a file that could mean two things. The warning gives the names, such as matrix or quest. Repeat the option for each doubt.")
    private List<Interpretation> formats = new ArrayList<>();

    @Option(
            names = "--variant",
            paramLabel = "NAME",
            description = "Which diagram of a workspace (default: the one on show).")
    private @Nullable String variant;

    @Option(
            names = "--qubit-order",
            paramLabel = "leftmost|rightmost",
            description = "Where qubit 0 is in the input's labels. They stay as written.")
    private @Nullable Side qubitOrder;

    @Option(names = "--flip-order", description = "Mirror every label.")
    private boolean flipOrder;

    @Option(
            names = "--encoding",
            paramLabel = "jw|parity|bk",
            description = "How integrals are mapped, or --electrons counted (default: jw).")
    private @Nullable Encoding encoding;

    @Option(
            names = "--spin-order",
            paramLabel = "blocks|interleaved",
            description = "Default: blocks, all spin-up modes first.")
    private @Nullable SpinOrder spinOrder;

    @Option(
            names = "--electrons",
            paramLabel = "N",
            description = "For Pauli strings: the particle number of the ground state and the guess.")
    private @Nullable Integer electrons;

    @Option(names = "--integral-symmetry", paramLabel = "4|8", description = "Overrides what is detected.")
    private @Nullable Integer symmetry;

    @Option(names = "--freeze", paramLabel = "K", description = "Keep the first K orbitals doubly occupied.")
    private @Nullable Integer frozen;

    @Option(names = "--orbitals", paramLabel = "N", description = "Keep only the next N orbitals.")
    private @Nullable Integer orbitals;

    private @Nullable Workspace workspace;
    private boolean countsFollow;
    private boolean keyTaken;
    private @Nullable FormatException keyRefusal;

    Path file() {
        return file;
    }

    /** Absent unless the file is a workspace. */
    @Nullable
    Workspace workspace(Progress progress) {
        if (workspace == null && WorkspaceFile.isOne(file)) {
            workspace = Workspace.open(file, progress);
        }
        return workspace;
    }

    Input read(Warnings warnings, Progress progress) {
        return read(null, false, warnings, progress);
    }

    /**
     * Reads the file, and applies the options.
     *
     * @param preferred the form of a workspace's Hamiltonian to take, unless a variant is named
     * @param keyMayBeOthers whether a key that names no operator here is left for the counts
     */
    Input read(@Nullable Scenario preferred, boolean keyMayBeOthers, Warnings warnings, Progress progress) {
        if ((symmetry != null && symmetry != 4 && symmetry != 8)
                || (frozen != null && frozen < 0)
                || (orbitals != null && orbitals < 1)) {
            throw new ParameterException(
                    command.commandLine(),
                    "--integral-symmetry is 4 or 8, --freeze at least 0, and --orbitals at least 1.");
        }
        Workspace saved = workspace(progress);
        Input.FromWorkspace source = saved == null
                ? null
                : new Input.FromWorkspace(saved, Objects.requireNonNullElse(variant, saved.activeVariant()), flipOrder);
        Scenario scenario = withElectrons(
                source == null
                        ? opened(keyMayBeOthers, progress)
                        : remapped(
                                preferred != null && variant == null
                                        ? preferred
                                        : source.workspace().scenario(source.variant())),
                warnings);
        scenario.reading().notes().stream()
                .filter(note -> !(keyMayBeOthers && isOnSpareKey(note))
                        && !(countsFollow && note.callsFor(Remedy.Action.OMIT_FORMAT)))
                .forEach(warnings::add);
        warnOfUnused(scenario.reading(), keyMayBeOthers, warnings);

        Scenario ordered = ordered(scenario, warnings);
        return new Input(flipOrder ? ordered.withReading(ordered.reading().mirrored()) : ordered, source);
    }

    private void warnOfUnused(Reading reading, boolean keyMayBeOthers, Warnings warnings) {
        if (workspace == null) {
            warnings.unused("only a workspace has variants", "--variant");
            warnings.unused("the input is not a workspace", "--as-saved");
        } else if (!keyMayBeOthers) {
            warnings.unused("a workspace holds one Hamiltonian", "--key");
        }
        if (workspace != null && !countsFollow) {
            warnings.unused("a workspace holds a Hamiltonian that has been read already", "--format");
        }
        if (reading.integrals() == null) {
            if (electrons == null) {
                warnings.unused("the input holds Pauli strings and not integrals", "--encoding");
            }
            warnings.unused(
                    "the input holds Pauli strings and not integrals",
                    "--spin-order",
                    "--integral-symmetry",
                    "--freeze",
                    "--orbitals");
        }
    }

    private Scenario opened(boolean keyMayBeOthers, Progress progress) {
        Function<@Nullable String, Scenario> reader = asked -> Scenario.read(
                file,
                new ReadOptions(
                        Objects.requireNonNullElse(encoding, Encoding.JW),
                        asked,
                        false,
                        over(IntegralOptions.DEFAULT),
                        formats.stream().map(Interpretation::id).toList()),
                progress);
        try {
            Scenario scenario = reader.apply(key);
            keyTaken = key != null && scenario.notes().stream().noneMatch(InputOptions::isOnSpareKey);
            return scenario;
        } catch (FormatException e) {

            if (key == null || !keyMayBeOthers || !e.note().callsFor(Remedy.Action.CHOOSE_OPERATOR)) {
                throw e;
            }
            keyRefusal = e.note().values().size() > 1 ? e : null;
            return reader.apply(null);
        }
    }

    private static boolean isOnSpareKey(Note note) {
        return note.kind() == Note.Kind.UNUSED && !note.callsFor(Remedy.Action.OMIT_FORMAT);
    }

    /** From here on, a format that the Hamiltonian has no use for is left for the counts. */
    void expectCounts() {
        countsFollow = true;
    }

    List<Interpretation> formats() {
        return formats;
    }

    /** Whether this note says that the counts had no use for a format, although the Hamiltonian did use it. */
    boolean contradicts(Note note, Reading reading) {
        return workspace == null
                && note.callsFor(Remedy.Action.OMIT_FORMAT)
                && !reading.notes().contains(note);
    }

    /** The key, unless it has chosen the operator. */
    String spareKey() {
        return key == null || keyTaken ? "" : key;
    }

    /** For a key that the counts had no use for either. */
    void spareKeyWasNotUsed(Warnings warnings) {
        if (keyRefusal != null) {
            throw keyRefusal;
        }
        warnings.unused("there is only one operator, and no other choice is open among the counts", "--key");
    }

    private Scenario withElectrons(Scenario scenario, Warnings warnings) {
        if (scenario.hamiltonian().molecule() != null) {
            warnings.unused("the molecule has its own numbers of electrons", "--electrons");
            return scenario;
        }
        return electrons == null ? scenario : scenario.withElectrons(electrons, encoding);
    }

    private Scenario remapped(Scenario scenario) {
        Reading saved = scenario.reading();
        ElectronSector sector = saved.hamiltonian().sector();
        if (saved.integrals() == null || sector == null) {
            return scenario;
        }
        Encoding wanted = Objects.requireNonNullElse(encoding, sector.encoding());
        IntegralOptions options = over(saved.integralOptions());
        return wanted == sector.encoding() && options.equals(saved.integralOptions())
                ? scenario
                : scenario.remapped(wanted, options);
    }

    private IntegralOptions over(IntegralOptions base) {
        return new IntegralOptions(
                Objects.requireNonNullElse(symmetry, base.symmetry()),
                spinOrder == null ? base.interleaved() : spinOrder == SpinOrder.INTERLEAVED,
                Objects.requireNonNullElse(frozen, base.frozen()),
                Objects.requireNonNullElse(orbitals, base.orbitals()));
    }

    private Scenario ordered(Scenario scenario, Warnings warnings) {
        if (qubitOrder == null) {
            return scenario;
        }
        Reading reading = scenario.reading();
        QubitOrder stated = qubitOrder == Side.LEFTMOST ? QubitOrder.LEFT : QubitOrder.RIGHT;
        if (!reading.isOrderInDoubt()
                && reading.order() != stated
                && reading.hamiltonian().qubits() > 1) {
            warnings.add("By the input itself, " + reading.order().description()
                    + ". --qubit-order overrides that, so its qubits are numbered from the other end.");
        }
        return scenario.withQubitOrder(stated);
    }

    /** Refuses an output that would replace the input, or one of the other files that are read. */
    void requireApartFrom(Path output, Stream<Path> others) {
        Stream.concat(Stream.of(file), others).forEach(read -> requireApart(read, output));
    }

    private static void requireApart(Path read, Path output) {
        try {
            if (Files.exists(output) && Files.exists(read) && Files.isSameFile(read, output)) {
                throw new InputException("Writing " + output + " would replace the input. Choose another name.");
            }
        } catch (IOException e) {
            throw new InputException("Cannot write " + output + ": " + e.getMessage(), e);
        }
    }
}
