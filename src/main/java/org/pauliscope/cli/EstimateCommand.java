package org.pauliscope.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.experiment.Estimate.TermEstimate;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.counts.CountsOptions;
import org.pauliscope.measured.EnergyText;
import org.pauliscope.measured.MeasuredEnergy;
import org.pauliscope.measured.ReadoutCorrection;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.TermNames;
import org.pauliscope.task.Remedy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "estimate", description = "Estimate the energy and each term from measured counts.")
final class EstimateCommand extends Subcommand {

    @Parameters(
            index = "1",
            paramLabel = "COUNTS",
            description = "Counts by basis, as JSON or as Python prints them, or classical shadows.")
    private Path countsFile;

    @Option(names = "--reverse-bits", description = "The bit strings run the other way from their bases.")
    private boolean reverseBits;

    @Option(names = "--basis", paramLabel = "B", description = "The basis of one circuit's counts that do not name it.")
    private @Nullable String basis;

    @Option(
            names = "--schedule",
            paramLabel = "FILE",
            description = "The schedule that a list of results follows, row by row.")
    private @Nullable Path schedule;

    @Option(
            names = "--counts-key",
            paramLabel = "KEY",
            description = "Which counts or register, where --key is needed for the Hamiltonian.")
    private @Nullable String countsKey;

    @Option(
            names = "--shots",
            paramLabel = "N",
            description = "Each circuit's shots, where COUNTS holds probabilities.")
    private @Nullable Long shots;

    @Option(
            names = "--split",
            description = "Split each coefficient among the circuits, as suits the shots and a guess of the state.")
    private boolean split;

    @Mixin
    private GuessOption guess;

    @Mixin
    private DeviceOptions hardware;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    void run(Warnings warnings) {
        if ((basis != null && !basis.matches("(?i)[IXYZ]+")) || (shots != null && shots < 1)) {
            throw wrongCall("--basis takes the letters X, Y, Z and I, and --shots must be at least 1.");
        }
        Input source = input.read(warnings, countsKey == null);
        CountsOptions options = countsOptions();
        Reading reading = source.reading();
        MeasuredEnergy.Rule rule =
                new MeasuredEnergy.Rule(reverseBits, split, guess.read(reading, warnings), hardware.setup(source));
        if (guess.files().findAny().isEmpty()) {
            warnings.unused("there is no file of amplitudes", "--reverse-state");
        }
        if (!split) {
            warnings.unused("it needs --split", "--guess-file");
            warnings.unused("mixing belongs to the state and is not undone, so only --split takes it", "--mixing");
        }
        if (!split
                && schedule != null
                && schedule.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                && InputFile.textOf(schedule, progress).contains("\"coefficients\"")) {
            warnings.add("This schedule was made for split coefficients. Add --split for the error that it predicted.");
        }
        MeasuredEnergy measured;
        try {
            measured = MeasuredEnergy.of(reading, InputFile.textOf(countsFile, progress), options, rule, progress);
        } catch (FormatException e) {
            throw e.in(String.valueOf(countsFile.getFileName()));
        }
        Estimate estimate = measured.estimate();
        measured.notes().forEach(warnings::add);
        if (!options.key().isEmpty() && !measured.keyUsed()) {
            warnings.unused("no choice is open among the counts", "--counts-key");
            if (countsKey == null) {
                input.spareKeyWasNotUsed(warnings);
            }
        }
        ReadoutCorrection.Source undone = measured.correction().source();
        if (undone == ReadoutCorrection.Source.CIRCUITS) {
            warnings.unused("the counts hold their own calibration", "--readout");
        }
        if (undone != ReadoutCorrection.Source.FILE && !measured.pickedBits()) {
            warnings.unused(
                    "there is no calibration file to pick rows from, and the counts do not span the device",
                    "--layout");
        }
        measured.doubt().ifPresent(doubt -> warnings.add(doubt.note(Remedy.Action.REVERSE_BITS)));
        measured.unmeasuredWarning().ifPresent(warnings::add);
        PrintWriter out = out();
        EnergyText text = new EnergyText(measured, reading.order(), "", warnings.list());
        if (json) {
            out.println(text.json());
        } else {
            out.print(text.summary());
            printText(estimate, split, warnings, out);
        }
    }

    private CountsOptions countsOptions() {
        return new CountsOptions(
                basis == null ? null : PauliString.parse(basis.toUpperCase(Locale.ROOT)),
                schedule == null ? List.of() : ScheduleRows.read(schedule, progress),
                Objects.requireNonNullElse(shots, 0L),
                Objects.requireNonNullElse(countsKey, input.spareKey()));
    }

    private static void printText(Estimate estimate, boolean split, Warnings warnings, PrintWriter out) {

        out.println("Unmeasured      " + TermNames.abridged(estimate.unmeasured()));
        if (split) {
            out.println("Coefficients    split; the table below has each term's plain mean");
        }
        warnings.printAsNotes("Note            ");
        out.printf("%n%14s %12s %10s %10s  %s%n", "coefficient", "shots", "mean", "error", "term");
        for (TermEstimate term : estimate.terms()) {
            String result = term.shots() == 0
                    ? String.format("%10s %10s", "-", "-")
                    : String.format(Locale.ROOT, "%10.6f %10.6f", term.mean(), term.standardError());
            out.printf(
                    Locale.ROOT,
                    "%14.6g %12d %s  %s%n",
                    term.term().coefficient(),
                    term.shots(),
                    result,
                    term.term().string());
        }
    }
}
