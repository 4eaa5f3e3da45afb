package org.pauliscope.format.internal.counts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/** Which circuit each result of a run belongs to, and how many shots it stands for. The user supplies what the file does not. */
final class RunPlan {
    /** Mitigated or rounded probabilities need not add up to exactly 1. */
    private static final double UNIT_SLACK = 0.05;

    private final List<CircuitResult> results;
    private final CountsOptions options;
    private final Consumer<Note> warn;
    private final List<Circuit> circuits;
    private final Map<Circuit, Double> scheduledShots = new HashMap<>();
    private boolean basisUsed;
    private boolean byRows;
    private boolean scheduleUsed;
    private boolean shotsUsed;
    private boolean mitigated;

    RunPlan(List<CircuitResult> results, CountsOptions options, Consumer<Note> warn) {
        this.results = results;
        this.options = options;
        this.warn = warn;
        circuits = results.stream().anyMatch(result -> result.place().circuit() == null)
                ? supplied()
                : results.stream()
                        .map(result -> Objects.requireNonNull(result.place().circuit()))
                        .toList();
        options.schedule().stream()
                .filter(row -> row.shots() >= 1)
                .forEach(row -> scheduledShots.putIfAbsent(row.circuit(), row.shots()));
    }

    List<Circuit> circuits() {
        return circuits;
    }

    boolean followsSchedule() {
        return byRows;
    }

    boolean isMitigated() {
        return mitigated;
    }

    private List<Circuit> supplied() {
        if (results.stream().anyMatch(result -> result.place().circuit() != null)) {
            throw new InputException("Some results name their basis and others do not.");
        }
        List<ScheduleRows.Row> rows = options.schedule();
        if (rows.stream().anyMatch(row -> row.shots() != Math.rint(row.shots()))) {
            throw new InputException(Note.refusal("That is not a schedule: its shots are not whole numbers.")
                    .with(Remedy.Action.GIVE_SCHEDULE));
        }
        if (results.size() == 1 && options.basis() != null) {
            basisUsed = true;
            return List.of(Circuit.of(options.basis()));
        }
        if (rows.size() == results.size()) {
            byRows = true;
            return rows.stream().map(ScheduleRows.Row::circuit).toList();
        }
        if (!rows.isEmpty()) {
            throw new InputException(Note.refusal("The schedule needs one row for each result. Rows: " + rows.size()
                            + ". Results: " + results.size() + ".")
                    .with(Remedy.Action.GIVE_SCHEDULE));
        }
        throw results.size() == 1
                ? new InputException(Note.refusal("These counts do not say in which basis they were measured"
                                + results.get(0)
                                        .outcomes()
                                        .spellings()
                                        .findFirst()
                                        .filter(key -> !key.isBits() && !key.hasPrefix())
                                        .map(key -> " ('" + key.text() + "' is not a basis)")
                                        .orElse("")
                                + ".")
                        .with(Remedy.Action.GIVE_BASIS))
                : new InputException(Note.refusal("These " + results.size() + " results do not name their bases.")
                        .with(Remedy.Action.GIVE_SCHEDULE));
    }

    /** What each result's counts are multiplied by to be shots. */
    double[] scales(List<OutcomeTable> tables) {
        double[] totals =
                tables.stream().mapToDouble(table -> table.eachCount().sum()).toArray();
        boolean whole = tables.stream().allMatch(OutcomeTable::isWhole);
        boolean units = Arrays.stream(totals).allMatch(total -> whole ? total == 1 : total <= 1 + UNIT_SLACK);
        double[] scales = new double[totals.length];
        for (int i = 0; i < totals.length; i++) {
            boolean ownWhole = whole || tables.get(i).isWhole();
            boolean unit = ownWhole ? totals[i] == 1 && isWrittenAsProbabilities(i) : totals[i] <= 1 + UNIT_SLACK;
            boolean probabilities = (options.shots() > 0 && (units || !whole))
                    || (units && !whole)
                    || (unit
                            && (statedShots(i) > 0
                                    || (units && !options.schedule().isEmpty())));
            if (!ownWhole && totals[i] < (probabilities ? Double.MIN_NORMAL : 1)) {
                throw new InputException("The counts of the basis " + circuits.get(i) + " add up to " + totals[i]
                        + ", which is not a whole number of shots.");
            }
            if (probabilities && Math.abs(totals[i] - 1) > UNIT_SLACK) {
                warn.accept(Note.assumption("Some probabilities do not add up to 1, and were scaled so that they do."));
            } else if (unit && units && !probabilities) {
                warn.accept(Note.assumption("A count of 1.0 was taken as one shot, but it may be a probability.")
                        .with(Remedy.Action.GIVE_SHOTS));
            }
            mitigated |=
                    (!ownWhole && !probabilities) || tables.get(i).eachCount().anyMatch(count -> count < 0);
            scales[i] = probabilities && totals[i] > 0 ? shotsOf(i) / totals[i] : 1;
        }
        if (mitigated) {
            warn.accept(Note.caveat(
                            "Some counts are fractional or negative, as after error mitigation. The error bar is then only approximate, and can be several times too small.")
                    .with(Remedy.Action.GIVE_RAW_COUNTS));
        }
        if (byRows && !shotsUsed) {
            compareWithSchedule(IntStream.range(0, totals.length)
                    .mapToDouble(i -> scales[i] * totals[i])
                    .toArray());
        }
        return scales;
    }

    private boolean isWrittenAsProbabilities(int result) {
        return results.get(result).outcomes().hasFractions()
                || results.get(result).place().lastName().matches(".*(prob|quasi).*");
    }

    private double statedShots(int result) {
        return results.get(result).place().facts().statedShots().real();
    }

    private double shotsOf(int result) {
        if (options.shots() > 0) {
            shotsUsed = true;
            return (double) options.shots();
        }
        Double scheduled = byRows && options.schedule().get(result).shots() >= 1
                ? Double.valueOf(options.schedule().get(result).shots())
                : scheduledShots.get(circuits.get(result));
        // A number that several results share may be their total, so there the schedule knows better.
        boolean shared = results.size() > 1
                && results.get(result)
                        .place()
                        .facts()
                        .statedShots()
                        .equals(results.get(result == 0 ? 1 : 0).place().facts().statedShots());
        if (statedShots(result) >= 1 && (scheduled == null || !shared)) {
            if (shared) {
                warn.accept(Note.assumption("The file's " + Math.round(statedShots(result))
                        + " shots were taken to be those of each circuit."));
            }
            return statedShots(result);
        }
        if (scheduled == null) {
            throw new InputException(Note.refusal("These are probabilities, not a whole number of shots each.")
                    .with(Remedy.Action.GIVE_SHOTS));
        }
        scheduleUsed = true;
        return scheduled;
    }

    /** The shots are the one trace of which result belongs to which row. */
    private void compareWithSchedule(double[] shots) {
        List<ScheduleRows.Row> rows = options.schedule();
        boolean allAlike = Arrays.stream(shots).distinct().count() == 1;
        IntStream.range(0, rows.size())
                .filter(i -> Math.abs(shots[i] - rows.get(i).shots()) > 0.5)
                .findFirst()
                .ifPresent(
                        i -> warn.accept(
                                Note.doubt(
                                        allAlike
                                                ? "Every result has the same shots, unlike the schedule's rows, so nothing confirms that they are in its order."
                                                : "Result " + (i + 1) + " has " + Math.round(shots[i])
                                                        + " shots, but row "
                                                        + (i + 1) + " of the schedule has "
                                                        + Math.round(rows.get(i).shots())
                                                        + ". If the results are not in the schedule's order, the energy is wrong: sorted by name, circuit-10 comes before circuit-2.")));
    }

    void warnOfUnused() {
        if (options.basis() != null && !basisUsed) {
            warn.accept(
                    Note.unused("The counts or the schedule name the bases.").with(Remedy.Action.OMIT_BASIS));
        }
        if (!options.schedule().isEmpty() && !byRows && !scheduleUsed) {
            warn.accept(Note.unused("The counts name their bases.").with(Remedy.Action.OMIT_SCHEDULE));
        }
        if (options.shots() > 0 && !shotsUsed) {
            warn.accept(Note.unused("These are counts and not probabilities.").with(Remedy.Action.OMIT_SHOTS));
        }
    }
}
