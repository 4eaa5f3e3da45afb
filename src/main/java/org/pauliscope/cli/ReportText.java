package org.pauliscope.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pauliscope.api.PreparedState;
import org.pauliscope.api.Score;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.bound.CostFloor;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.Quotes;

/** A report as tables for people. */
final class ReportText {
    /** JSON has all the parts. A terminal has room for the largest. */
    private static final int PARTS_SHOWN = 10;

    private ReportText() {}

    static void print(Report report, PrintWriter out) {
        printHeader(report, out);
        Report.Variants variants = report.variants();
        if (variants != null && !variants.rows().isEmpty()) {
            printTable("variant", variants.rows(), true, out);
            if (!report.methods().isEmpty()) {
                out.printf(
                        "%nThe methods below build their own diagrams, without any edits. Their conditions: %s.%n",
                        report.methods().get(0).score().conditions().description());
            }
        }
        printTable("method", report.methods(), false, out);
        if (report.parts()) {
            Stream.concat(variants == null ? Stream.empty() : variants.rows().stream(), report.methods().stream())
                    .forEach(row -> printParts(row, out));
        }
    }

    private static void printHeader(Report report, PrintWriter out) {
        Reading reading = report.scenario().reading();
        Hamiltonian hamiltonian = reading.hamiltonian();
        Settings asked = report.scenario().settings();
        PreparedState state = report.state();
        CostFloor floor = report.floor();
        if (report.variants() != null) {
            out.println("Variant      " + Quotes.printable(report.variants().chosen()));
        }
        out.println("Format       " + reading.format());
        if (reading.integrals() != null) {
            out.println("Symmetry     " + (reading.integralOptions().symmetry() == 4 ? "fourfold" : "eightfold"));
        }
        out.println("Qubit order  " + reading.order().description());
        out.println("Qubits       " + hamiltonian.qubits());
        out.println("Terms        " + hamiltonian.terms().size());
        out.printf(
                Locale.ROOT, "Constant     %.10g%nl1 norm      %.10g%n", hamiltonian.constant(), hamiltonian.l1Norm());
        if (state != null) {
            out.println("State        " + state.conditions().state().kind().id()
                    + state.bits().map(bits -> " " + bits).orElse(""));
            out.printf(Locale.ROOT, "Energy       %.10f%n", state.energy());
        }
        if (!asked.device().isPerfect()) {
            out.println("Device       " + asked.device().description());
        }
        report.readoutBias()
                .ifPresent(bias -> out.printf(
                        Locale.ROOT,
                        "Readout bias %.6g (the shift of the energy, were the errors not undone)%n",
                        bias));
        if (floor != null) {
            out.printf(
                    Locale.ROOT,
                    "Bound        %.6g (no distribution over bases has a lower cost%s)%n",
                    floor.cost(),
                    floor.exact() ? "" : "; at this size the proof is not tight");
        }
        report.warnings().printAsNotes("Note         ");
        if (!report.methods().isEmpty()) {
            out.println("Estimator    " + asked.estimator().id());
        }
        if (state != null
                && report.methods().stream().anyMatch(row -> row.untuned().isPresent())) {
            out.println("Weights      tuned knowing the "
                    + state.conditions().state().description() + ", which the methods themselves never see");
        }
    }

    private static void printTable(String heading, List<Report.Row> rows, boolean withConditions, PrintWriter out) {
        String names = "%-"
                + Math.max(
                        13,
                        rows.stream().mapToInt(row -> row.name().length()).max().orElse(0)) + "s";
        if (!rows.isEmpty()) {
            out.printf(
                    "%n" + names + " %12s %12s %9s %9s %12s%s%n",
                    heading,
                    "variance",
                    "cost",
                    "vertices",
                    "edges",
                    "paths",
                    withConditions ? "  conditions" : "");
        }
        for (Report.Row row : rows) {
            out.printf(
                    Locale.ROOT,
                    names + " %12.6g %12.6g %9d %9d %12s%s%n",
                    Quotes.printable(row.name()),
                    row.score().variance(),
                    row.score().cost(),
                    row.diagram().vertexCount(),
                    row.diagram().edgeCount(),
                    fitting(row.diagram().pathCount()),
                    withConditions
                            ? "  " + (row.untuned().isPresent() ? "after --tune, " : "")
                                    + row.score().conditions().description()
                            : "");
        }
    }

    private static String fitting(BigInteger count) {
        return count.toString().length() <= 12
                ? count.toString()
                : String.format(Locale.ROOT, "%.5e", new BigDecimal(count));
    }

    private record Part(String label, double weight, double variance) {}

    private static void printParts(Report.Row row, PrintWriter out) {
        String name = Quotes.printable(row.name());
        printParts(
                name + ", by term",
                "coefficient",
                row.score().byTerm().stream()
                        .map(term -> new Part(term.label(), term.coefficient(), term.variance()))
                        .toList(),
                out);
        printParts(
                name + ", by basis",
                "share",
                row.byBasis().stream()
                        .map(basis -> new Part(basis.basis(), basis.share(), basis.variance()))
                        .toList(),
                out);
    }

    private static void printParts(String heading, String weight, List<Part> all, PrintWriter out) {
        if (all.isEmpty()) {
            return;
        }
        List<Part> largest = all.stream()
                .filter(part -> !part.label().equals(Score.REST))
                .sorted(Comparator.comparingDouble(part -> -Math.abs(part.variance())))
                .limit(PARTS_SHOWN)
                .toList();
        out.printf("%n%s%n%14s %14s%n", heading, "variance", weight);
        largest.forEach(
                part -> out.printf(Locale.ROOT, "%14.6g %14.6g  %s%n", part.variance(), part.weight(), part.label()));
        if (largest.size() < all.size()) {
            out.printf(
                    Locale.ROOT,
                    "%14.6g %14s  %s%n",
                    all.stream()
                            .filter(part -> !largest.contains(part))
                            .mapToDouble(Part::variance)
                            .sum(),
                    "",
                    largest.isEmpty() ? "all, of which each is too rare to list" : "all others");
        }
    }
}
