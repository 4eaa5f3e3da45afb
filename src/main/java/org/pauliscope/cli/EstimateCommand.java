package org.pauliscope.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.InputException;
import org.pauliscope.usecase.MeasuredEnergy;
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

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    void run(Warnings warnings) {
        CountsOptions options = countsOptions();

        Reading reading = input.read(warnings).reading();
        MeasuredEnergy.Rule rule =
                new MeasuredEnergy.Rule(split, guess.read(reading.hamiltonian().qubits()));
        if (!split) {
            warnings.unused("it needs --split", "--guess-file");
        }
        if (!split
                && schedule != null
                && schedule.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                && InputFile.textOf(schedule).contains("\"coefficients\"")) {
            warnings.add("This schedule was made for split coefficients. Add --split for the error that it predicted.");
        }
        MeasuredEnergy measured;
        try {
            measured = MeasuredEnergy.of(reading, InputFile.textOf(countsFile), options, reverseBits, rule, progress);
        } catch (FormatException e) {
            throw new InputException("In " + countsFile.getFileName() + ": " + e.getMessage(), e);
        }
        Estimate estimate = measured.estimate();
        measured.warnings().forEach(warnings::add);
        measured.bitOrderDoubt()
                .ifPresent(doubt -> warnings.add("The bit order may be wrong. " + doubt
                        + (reverseBits ? " Try without" : " Try") + " --reverse-bits."));
        if (!estimate.unmeasured().isEmpty()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Unmeasured terms count as 0, which may shift the energy by up to %.6g.",
                    estimate.biasBound()));
        }
        PrintWriter out = out();
        if (json) {
            out.println(toJson(reading, estimate, warnings.list()).toPrettyString());
        } else {
            printText(estimate, split, warnings, out);
        }
    }

    private CountsOptions countsOptions() {
        if ((basis != null && !basis.matches("(?i)[IXYZ]+")) || (shots != null && shots < 1)) {
            throw wrongCall("--basis takes the letters X, Y, Z and I, and --shots must be at least 1.");
        }
        return new CountsOptions(
                basis == null ? null : PauliString.parse(basis.toUpperCase(Locale.ROOT)),
                schedule == null ? List.of() : ScheduleRows.read(schedule),
                Objects.requireNonNullElse(shots, 0L));
    }

    private static void printText(Estimate estimate, boolean split, Warnings warnings, PrintWriter out) {
        out.printf(Locale.ROOT, "Energy          %.10g%n", estimate.energy());
        out.printf(Locale.ROOT, "Standard error  %.6g%n", estimate.standardError());
        out.println("Shots           " + estimate.shots());
        out.println("Circuits        " + estimate.circuits());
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

    private static ObjectNode toJson(Reading reading, Estimate estimate, List<String> warnings) {
        ObjectNode root = new ObjectMapper()
                .createObjectNode()
                .put("energy", estimate.energy())
                .put("standardError", estimate.standardError())
                .put("shots", estimate.shots())
                .put("circuits", estimate.circuits())
                .put("qubitOrder", reading.order().description())
                .put("biasBound", estimate.biasBound());
        warnings.forEach(root.putArray("warnings")::add);
        ArrayNode unmeasured = root.putArray("unmeasured");
        estimate.unmeasured().forEach(term -> unmeasured.add(term.string().toString()));
        ArrayNode terms = root.putArray("terms");
        for (TermEstimate term : estimate.terms()) {
            ObjectNode row = terms.addObject()
                    .put("label", term.term().string().toString())
                    .put("coefficient", term.term().coefficient())
                    .put("shots", term.shots());
            if (term.shots() == 0) {
                row.putNull("mean").putNull("standardError");
            } else {
                row.put("mean", term.mean()).put("standardError", term.standardError());
            }
        }
        return root;
    }
}
