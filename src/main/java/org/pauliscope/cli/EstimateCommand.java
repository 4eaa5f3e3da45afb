package org.pauliscope.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pauliscope.experiment.Counts;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.experiment.Estimate.TermEstimate;
import org.pauliscope.format.CountsFile;
import org.pauliscope.format.Reading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "estimate", description = "Estimate the energy and each term from measured counts.")
final class EstimateCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private InputOptions input;

    @Parameters(index = "1", paramLabel = "COUNTS", description = "JSON: basis, then bit string, then count.")
    private Path countsFile;

    @Option(names = "--reverse-bits", description = "The bit strings run the other way from their bases.")
    private boolean reverseBits;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public void run() {
        Reading reading = input.read();
        Counts counts = CountsFile.read(countsFile);
        Estimate estimate;
        try (TerminalProgress progress = new TerminalProgress()) {
            estimate = Estimate.of(reading.hamiltonian(), reverseBits ? counts.withBitsReversed() : counts, progress);
        }
        List<String> warnings = new ArrayList<>(reading.warnings());
        if (!estimate.unmeasured().isEmpty()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Unmeasured terms count as 0, which may shift the energy by up to %.6g.",
                    estimate.biasBound()));
        }
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.println(toJson(reading, estimate, warnings).toPrettyString());
        } else {
            printText(estimate, warnings, out);
        }
    }

    private static void printText(Estimate estimate, List<String> warnings, PrintWriter out) {
        out.printf(Locale.ROOT, "Energy          %.10g%n", estimate.energy());
        out.printf(Locale.ROOT, "Standard error  %.6g%n", estimate.standardError());
        out.println("Shots           " + estimate.shots());
        out.println("Circuits        " + estimate.circuits());
        out.println("Unmeasured      " + TermNames.abridged(estimate.unmeasured()));
        warnings.forEach(warning -> out.println("Note            " + warning));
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
