package org.pauliscope.format.internal.counts;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.experiment.Tally;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.format.internal.literals.LiteralTerms;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.InputException;

/** Reads measured results into a tally whose bases and bits line up with a Hamiltonian's labels. */
public final class CountsReader {
    /** {@code byQubit} marks a format that fixes the bit order itself, by giving each qubit a column. */
    public record Read(Tally tally, boolean byQubit, boolean mitigated, List<String> warnings) {}

    private static final double MOST_SHOTS = 1e15;

    /** Mitigated or rounded probabilities need not add up to exactly 1. */
    private static final double UNIT_SLACK = 0.05;

    private final ParseContext parse;
    private final CountsOptions options;
    private final boolean mayBeWider;
    private boolean basisUsed;
    private boolean mitigated;

    private CountsReader(String text, CountsOptions options, boolean mayBeWider) {
        this.mayBeWider = mayBeWider;
        parse = new ParseContext(new Source(text), LiteralTerms::call).withoutListLimits();
        this.options = options;
    }

    /** {@code order} is that of the Hamiltonian's labels. Bit strings {@code mayBeWider} than their bases where a layout is to pick from them. */
    public static Read read(String text, CountsOptions options, QubitOrder order, boolean mayBeWider) {
        CountsReader reader = new CountsReader(text, options, mayBeWider);
        Tally shadows = ShadowShots.read(reader.parse.source);
        if (shadows == null) {
            Tally tally = reader.tally(ResultSearch.read(reader.parse));
            return new Read(tally, false, reader.mitigated, reader.parse.warnings());
        }
        reader.warnOfUnused(false, false);
        return new Read(order == QubitOrder.RIGHT ? shadows.mirrored() : shadows, true, false, reader.parse.warnings());
    }

    private Tally tally(List<CircuitResult> results) {
        boolean unnamed = results.stream().anyMatch(result -> result.circuit() == null);
        List<Circuit> bases = unnamed
                ? suppliedBases(results)
                : results.stream()
                        .map(result -> Objects.requireNonNull(result.circuit()))
                        .toList();
        boolean whole = results.stream().allMatch(CircuitResult::isWhole);
        boolean probabilities = !results.isEmpty()
                && (whole
                        ? options.shots() > 0 && results.stream().allMatch(result -> result.total() == 1)
                        : options.shots() > 0 || results.stream().allMatch(result -> result.total() <= 1 + UNIT_SLACK));
        int letters = bases.stream()
                .map(Circuit::basis)
                .filter(Objects::nonNull)
                .mapToInt(PauliString::length)
                .findFirst()
                .orElse(0);
        if (letters == 0 && !bases.isEmpty()) {
            throw new InputException("These counts hold only a calibration, and no measurement of the state.");
        }
        boolean decimal = hasDecimalKeys(results, letters);
        Map<Circuit, Map<String, Double>> byBasis = new LinkedHashMap<>();
        for (int i = 0; i < results.size(); i++) {
            CircuitResult result = results.get(i);
            Circuit basis = bases.get(i);
            int qubits = basis.basis() == null ? letters : basis.basis().length();
            if (!result.isWhole() && result.total() < (probabilities ? Double.MIN_NORMAL : 1)) {
                throw new InputException("The counts of the basis " + basis + " add up to " + result.total()
                        + ", which is not a whole number of shots.");
            }
            double scale = probabilities ? shotsOf(basis, unnamed && !basisUsed ? i : -1) / result.total() : 1;
            if (probabilities && Math.abs(result.total() - 1) > UNIT_SLACK) {
                parse.warn("Some probabilities do not add up to 1, and were scaled so that they do.");
            }
            Map<String, Double> outcomes = byBasis.computeIfAbsent(basis, unused -> new TreeMap<>());
            result.outcomes()
                    .forEach(outcome -> outcomes.merge(
                            bits(outcome, basis, qubits, decimal), scale * outcome.count(), Double::sum));
        }
        Tally tally = new Tally(byBasis);
        if (!(tally.shots() <= MOST_SHOTS)) {
            throw new InputException("The counts add up to more than 10^15 shots.");
        }
        if ((!whole && !probabilities)
                || results.stream()
                        .flatMap(result -> result.outcomes().stream())
                        .anyMatch(outcome -> outcome.count() < 0)) {
            mitigated = true;
            parse.warn(
                    "Some counts are fractional or negative, as after error mitigation. The error bar is then only approximate, and can be several times too small. Give the raw counts instead, and undo their readout errors with --readout.");
        }
        if (unnamed && !basisUsed && !probabilities) {
            compareWithSchedule(results);
        }
        warnOfUnused(unnamed, probabilities);
        return tally;
    }

    private List<Circuit> suppliedBases(List<CircuitResult> results) {
        if (results.stream().anyMatch(result -> result.circuit() != null)) {
            throw new InputException("Some results name their basis and others do not.");
        }
        List<ScheduleRows.Row> rows = options.schedule();
        if (rows.stream().anyMatch(row -> row.shots() != Math.rint(row.shots()))) {
            throw new CountsNeed(
                    CountsNeed.Missing.SCHEDULE, "That is not a schedule: its shots are not whole numbers.");
        }
        if (results.size() == 1 && options.basis() != null) {
            basisUsed = true;
            return List.of(Circuit.of(options.basis()));
        }
        if (rows.size() == results.size()) {
            return rows.stream().map(ScheduleRows.Row::circuit).toList();
        }
        if (!rows.isEmpty()) {
            throw new CountsNeed(
                    CountsNeed.Missing.SCHEDULE,
                    "The schedule needs one row for each result. Rows: " + rows.size() + ". Results: " + results.size()
                            + ".");
        }
        throw results.size() == 1
                ? new CountsNeed(
                        CountsNeed.Missing.BASIS,
                        "These counts do not say in which basis they were measured ('"
                                + results.get(0).outcomes().get(0).key()
                                + "' is not a basis). Give it with --basis, as letters such as XZZ.")
                : new CountsNeed(
                        CountsNeed.Missing.SCHEDULE,
                        "These " + results.size()
                                + " results do not name their bases. Give the schedule that they follow, row by row, with --schedule.");
    }

    /** {@code row} is the result's place in the schedule, or negative when it names its basis instead. */
    private double shotsOf(Circuit basis, int row) {
        if (options.shots() > 0) {
            return (double) options.shots();
        }
        List<ScheduleRows.Row> rows = options.schedule();
        return rows.stream()
                .skip(Math.max(0, row))
                .filter(each -> each.circuit().equals(basis) && each.shots() >= 1)
                .findFirst()
                .orElseThrow(
                        () -> new CountsNeed(
                                CountsNeed.Missing.SHOTS,
                                "These are probabilities, not a whole number of shots each. Give each circuit's shots with --shots, or the schedule with --schedule."))
                .shots();
    }

    /** The shots are the one trace of which result belongs to which row. */
    private void compareWithSchedule(List<CircuitResult> results) {
        List<ScheduleRows.Row> rows = options.schedule();
        if (rows.size() != results.size()) {
            return;
        }
        boolean allAlike =
                results.stream().mapToDouble(CircuitResult::total).distinct().count() == 1;
        IntStream.range(0, rows.size())
                .filter(i -> Math.abs(results.get(i).total() - rows.get(i).shots()) > 0.5)
                .findFirst()
                .ifPresent(
                        i -> parse.warn(
                                allAlike
                                        ? "Every result has the same shots, unlike the schedule's rows, so nothing confirms that they are in its order."
                                        : "Result " + (i + 1) + " has "
                                                + Math.round(results.get(i).total()) + " shots, but row " + (i + 1)
                                                + " of the schedule has "
                                                + Math.round(rows.get(i).shots())
                                                + ". If the results are not in the schedule's order, the energy is wrong: sorted by name, circuit-10 comes before circuit-2."));
    }

    private void warnOfUnused(boolean unnamed, boolean probabilities) {
        if (options.basis() != null && !basisUsed) {
            parse.warn("--basis was not used, because the counts or the schedule name the bases.");
        }
        if (!options.schedule().isEmpty() && (!unnamed || basisUsed) && (!probabilities || options.shots() > 0)) {
            parse.warn("--schedule was not used, because the bases are known without it.");
        }
        if (options.shots() > 0 && !probabilities) {
            parse.warn("--shots was not used, because these are counts and not probabilities.");
        }
    }

    /** JSON turns integer keys into strings, and then only a digit above 1 tells them from bit strings. */
    private boolean hasDecimalKeys(List<CircuitResult> results, int letters) {
        boolean telling = false;
        for (CircuitResult result : results) {
            for (CircuitResult.Outcome outcome : result.outcomes()) {
                if (!outcome.key().matches("0|[1-9]\\d{0,1300}")
                        || new BigInteger(outcome.key()).bitLength() > letters) {
                    return false;
                }
                telling |= outcome.quoted() && !outcome.key().matches("[01]+");
            }
        }
        if (telling) {
            parse.warn("The outcomes were read as decimal numbers, whose highest bit belongs to the leftmost letter.");
        }
        return telling;
    }

    private String bits(CircuitResult.Outcome outcome, Circuit basis, int qubits, boolean decimal) {
        String key = outcome.key();
        int radix = key.startsWith("0x")
                ? 16
                : key.startsWith("0b") ? 2 : decimal || (!outcome.quoted() && !key.matches("0\\d+")) ? 10 : 0;
        if (radix > 0) {
            String digits = new BigInteger(radix == 10 ? key : key.substring(2), radix).toString(2);
            key = "0".repeat(Math.max(0, qubits - digits.length())) + digits;
        } else if (!key.matches("[01]*")) {
            throw new InputException(
                    "The outcome " + Source.quote(key) + " of the basis " + basis + " is not a string of 0s and 1s.");
        }
        // A number does not show how many bits it has, and a layout must know.
        if (key.length() < qubits || (key.length() > qubits && !(mayBeWider && radix == 0))) {
            throw new InputException("The outcome " + Source.quote(outcome.key()) + " has " + key.length()
                    + " bits, but its basis " + basis + " has " + qubits + " letters."
                    + (key.length() > qubits && radix == 0
                            ? " If the bits span the whole device, name the qubits with --layout."
                            : ""));
        }
        return key;
    }
}
