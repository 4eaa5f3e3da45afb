package org.pauliscope.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Energy;
import org.pauliscope.api.Measurements;
import org.pauliscope.api.Scenario;
import org.pauliscope.api.Workspace;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.experiment.Estimate.TermEstimate;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.measured.EnergyText;
import org.pauliscope.measured.MeasuredEnergy;
import org.pauliscope.measured.ReadoutCorrection;
import org.pauliscope.pauli.TermNames;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Quotes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "estimate", description = "Estimate the energy and each term from measured counts.")
final class EstimateCommand extends Subcommand {

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "COUNTS",
            description =
                    "Counts or shots, as JSON, as a table, as .npy or as Python prints them, or classical shadows. Default: those that a workspace keeps.")
    private @Nullable Path countsFile;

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
        input.expectCounts();
        Workspace workspace = input.workspace(progress);
        Measurements counts = counts(workspace);
        Workspace.Measured saved =
                workspace == null ? null : workspace.measuredFor(counts).orElse(null);
        Input source = input.read(saved == null ? null : saved.scenario(), countsKey == null, warnings, progress);
        boolean sameHamiltonian = saved != null && isFor(saved, source, warnings);
        boolean splitting = split || (saved != null && countsFile == null && saved.split());
        Scenario scenario = guess.onto(sameHamiltonian ? source.asSaved() : source.plain());
        scenario.notes().stream().filter(note -> note.kind() == Note.Kind.DOUBT).forEach(warnings::add);
        scenario = hardware.onto(scenario, progress);
        warnOfSplitting(splitting, saved != null && saved.split(), warnings);

        counts = hinted(counts);
        Energy energy;
        try {
            energy = saved != null && sameHamiltonian
                    ? saved.estimate(scenario, splitting, counts)
                    : splitting ? scenario.estimateSplit(counts) : scenario.estimate(counts);
        } catch (InputException e) {
            throw countsFile == null ? e.in("the workspace's counts") : e;
        }
        energy.notes().stream()
                .filter(note -> !input.contradicts(note, source.reading()))
                .forEach(warnings::add);
        warnOfUnused(energy.measured(), warnings);

        PrintWriter out = out();
        String origin = countsFile == null ? "Counts " + Quotes.printable(counts.description()) + "." : "";
        EnergyText text = energy.text(origin, warnings.list());
        if (json) {
            out.println(text.json());
        } else {
            out.print(text.summary());
            printText(energy.estimate(), splitting, warnings, out);
        }
    }

    private Measurements counts(@Nullable Workspace workspace) {
        if (countsFile != null) {
            return Measurements.read(countsFile, progress);
        }
        if (workspace == null) {
            throw wrongCall("Name the COUNTS. Only a workspace keeps its own.");
        }
        return workspace.counts();
    }

    /** Whether the Hamiltonian is the one that the workspace's experiment was for. It warns if not. */
    private boolean isFor(Workspace.Measured saved, Input source, Warnings warnings) {
        boolean same = saved.scenario().reading().hasSameTermsAs(source.reading());
        if (!same) {
            warnings.add("The workspace's experiment is for another form of the Hamiltonian (" + saved.form()
                    + ") than these options give. If the counts are from its circuits, the energy is wrong.");
        }
        return same;
    }

    private Measurements hinted(Measurements counts) {
        Measurements hinted = reverseBits ? counts.withBitsReversed() : counts;
        hinted = basis == null ? hinted : hinted.withBasis(basis);
        hinted = shots == null ? hinted : hinted.withShots(shots);
        hinted = schedule == null ? hinted : hinted.withSchedule(schedule, progress);
        for (Interpretation format : input.formats()) {
            hinted = hinted.withFormat(format.id());
        }
        return key().isEmpty() ? hinted : hinted.withKey(key());
    }

    private String key() {
        return Objects.requireNonNullElse(countsKey, input.spareKey());
    }

    private void warnOfSplitting(boolean splitting, boolean savedForIt, Warnings warnings) {
        if (!guess.given()) {
            warnings.unused("there is no file of amplitudes", "--reverse-state");
        }
        if (!splitting) {
            warnings.unused("it needs --split", "--guess-file");
            warnings.unused("mixing belongs to the state and is not undone, so only --split takes it", "--mixing");
            if (schedule != null ? Measurements.isForSplitting(schedule, progress) : savedForIt) {
                warnings.add(
                        "This schedule was made for split coefficients. Add --split for the error that it predicted.");
            }
        }
    }

    private void warnOfUnused(MeasuredEnergy measured, Warnings warnings) {
        if (!key().isEmpty() && !measured.keyUsed()) {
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
