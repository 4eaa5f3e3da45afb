package org.pauliscope.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Variant;
import org.pauliscope.bench.VariantNames;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.HamiltonianReader;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.text.Keys;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.workspace.BenchFile;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.plausibility.Electrons;
import org.pauliscope.task.InputException;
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

    private boolean keyTaken;
    private @Nullable FormatException keyRefusal;

    Path file() {
        return file;
    }

    Input read(Warnings warnings) {
        return read(warnings, false);
    }

    /** With {@code keyMayBeOthers}, a key that names no operator here is left for the counts. */
    Input read(Warnings warnings, boolean keyMayBeOthers) {
        if ((symmetry != null && symmetry != 4 && symmetry != 8)
                || (frozen != null && frozen < 0)
                || (orbitals != null && orbitals < 1)) {
            throw new ParameterException(
                    command.commandLine(),
                    "--integral-symmetry is 4 or 8, --freeze at least 0, and --orbitals at least 1.");
        }
        Bench bench = WorkspaceFile.isOne(file) ? BenchFile.read(file).bench() : null;
        Variant saved = bench == null ? null : chosenFrom(bench);
        if (bench == null) {
            warnings.unused("only a workspace has variants", "--variant");
        }
        Reading reading = withElectrons(saved != null ? remapped(saved.reading()) : opened(keyMayBeOthers), warnings);
        boolean remapped =
                saved != null && !reading.hamiltonian().equals(saved.reading().hamiltonian());
        reading.notes().stream()
                .filter(warning -> !keyMayBeOthers || !warning.equals(Keys.UNUSED))
                .forEach(warnings::add);
        if (saved != null && !keyMayBeOthers) {
            warnings.unused("a workspace holds one Hamiltonian", "--key");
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
        Reading ordered = ordered(reading, warnings);
        return new Input(
                String.valueOf(file.getFileName()),
                flipOrder ? ordered.mirrored() : ordered,
                saved,
                bench == null ? DeviceSetup.PERFECT : bench.scoringSetup().device(),
                remapped,
                flipOrder);
    }

    private Reading opened(boolean keyMayBeOthers) {
        Function<@Nullable String, Reading> reader = asked -> HamiltonianReader.read(
                file,
                new ReadOptions(
                        Objects.requireNonNullElse(encoding, Encoding.JW),
                        asked,
                        false,
                        over(IntegralOptions.DEFAULT)));
        try {
            Reading reading = reader.apply(key);
            keyTaken = key != null && !reading.notes().contains(Keys.UNUSED);
            return reading;
        } catch (FormatException e) {
            List<String> keys = Keys.offered(e.note(), Remedy.Action.CHOOSE_OPERATOR);
            if (key == null || !keyMayBeOthers || !e.note().callsFor(Remedy.Action.CHOOSE_OPERATOR)) {
                throw e;
            }
            keyRefusal = keys.size() > 1 ? e : null;
            return reader.apply(null);
        }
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

    private Reading withElectrons(Reading reading, Warnings warnings) {
        if (reading.hamiltonian().molecule() != null) {
            warnings.unused("the molecule has its own numbers of electrons", "--electrons");
            return reading;
        }
        return electrons == null ? reading : Electrons.fixed(reading, electrons, encoding);
    }

    private Variant chosenFrom(Bench bench) {
        if (variant == null) {
            return bench.active();
        }
        List<String> names = bench.variants().stream()
                .map(each -> VariantNames.of(bench, each))
                .toList();
        // The window adds to a name where the variant is unfinished, or was made for other conditions.
        int place = names.contains(variant)
                ? names.indexOf(variant)
                : bench.variants().stream()
                        .map(each ->
                                VariantNames.under(bench.scoringSetup().on(each.reading()), bench, each, none -> false))
                        .toList()
                        .indexOf(variant);
        if (place < 0) {
            throw new InputException("The workspace has no variant of that name. It has "
                    + names.stream().map(Source::quote).collect(Collectors.joining(", ")) + ".");
        }
        return bench.variants().get(place);
    }

    private Reading remapped(Reading saved) {
        ElectronSector sector = saved.hamiltonian().sector();
        if (saved.integrals() == null || sector == null) {
            return saved;
        }
        Encoding wanted = Objects.requireNonNullElse(encoding, sector.encoding());
        IntegralOptions options = over(saved.integralOptions());
        return wanted == sector.encoding() && options.equals(saved.integralOptions())
                ? saved
                : saved.remapped(wanted, options);
    }

    private IntegralOptions over(IntegralOptions base) {
        return new IntegralOptions(
                Objects.requireNonNullElse(symmetry, base.symmetry()),
                spinOrder == null ? base.interleaved() : spinOrder == SpinOrder.INTERLEAVED,
                Objects.requireNonNullElse(frozen, base.frozen()),
                Objects.requireNonNullElse(orbitals, base.orbitals()));
    }

    private Reading ordered(Reading reading, Warnings warnings) {
        if (qubitOrder == null) {
            return reading;
        }
        QubitOrder stated = qubitOrder == Side.LEFTMOST ? QubitOrder.LEFT : QubitOrder.RIGHT;
        if (!reading.isOrderInDoubt()
                && reading.order() != stated
                && reading.hamiltonian().qubits() > 1) {
            warnings.add("By the input itself, " + reading.order().description()
                    + ". --qubit-order overrides that, so its qubits are numbered from the other end.");
        }
        return reading.withOrder(stated);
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
