package org.pauliscope.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Experiment;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.JsonText;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.counts.CountsReader;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.StatedOrder;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/**
 * What a device returned, with whatever it takes to read it. Digit k of a bit string belongs to letter k of its basis,
 * and a 1 is the outcome −1.
 */
public final class Measurements {
    private final String text;
    private final Origin origin;
    private final Experiment.Hints hints;

    /**
     * Where counts came from.
     *
     * @param words for use in a sentence
     * @param file the name to give in an error, or empty
     * @param simulatedOn the device that made them up, if one did
     */
    record Origin(String words, String file, @Nullable DeviceSetup simulatedOn) {}

    private Measurements(String text, Origin origin, Experiment.Hints hints) {
        this.text = text;
        this.origin = origin;
        this.hints = hints;
    }

    /** Takes the count of each bit string in each basis, as in {@code {"XZ": {"00": 12, "10": 88}}}. */
    public static Measurements of(Map<String, ? extends Map<String, ? extends Number>> countsByBasis) {
        ObjectNode root = JsonText.object();
        new TreeMap<>(countsByBasis).forEach((basis, counts) -> fill(root.putObject(basis), counts));
        return parse(root.toString());
    }

    /** Takes the counts of each row of a schedule, in the order of its rows. */
    public static Measurements ofRows(List<? extends Map<String, ? extends Number>> countsByRow) {
        ObjectNode root = JsonText.object().put("bitOrder", StatedOrder.LIKE_THE_BASIS);
        ArrayNode rows = root.putArray("counts");
        countsByRow.forEach(counts -> fill(rows.addObject(), counts));
        return parse(root.toString());
    }

    private static void fill(ObjectNode node, Map<String, ? extends Number> counts) {
        new TreeMap<String, Number>(counts).forEach((bits, count) -> {
            if (!bits.matches("[01]+") || !Double.isFinite(count.doubleValue())) {
                throw new InputException("Counts are finite numbers for strings of 0s and 1s, unlike "
                        + Source.quote(bits) + ": " + count + ".");
            }
            // A Double keeps its decimal point, by which the reader tells the probability 1.0 from one shot.
            if (count.doubleValue() == (double) count.longValue() && !(count instanceof Double)) {
                node.put(bits, count.longValue());
            } else {
                node.put(bits, count.doubleValue());
            }
        });
    }

    /** Takes results as JSON or as Python prints them, in any layout that PauliScope knows. */
    public static Measurements parse(String text) {
        return new Measurements(text, new Origin("as pasted", "", null), Experiment.Hints.NONE);
    }

    /** Reads such results from a file. */
    public static Measurements read(Path file) {
        return read(file, Progress.NONE);
    }

    /**
     * Likewise, for work that can be stopped.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static Measurements read(Path file, Progress progress) {
        String name = String.valueOf(file.getFileName());
        try {
            return new Measurements(
                    CountsReader.textOf(file, progress), new Origin("in " + name, name, null), Experiment.Hints.NONE);
        } catch (FormatException | TooLargeException e) {
            throw e.in(name);
        }
    }

    static Measurements simulated(String text, boolean saved, Variance variance, DeviceSetup device) {
        String words = "as simulated " + (saved ? "with the saved circuits " : "") + "on the "
                + variance.conditions().stateAndDevice()
                // Another file of the same name may be opened later.
                + (variance.conditions().state().amplitudes() == null ? "" : ", which was open at the time")
                + (variance.device().mixing() > 0
                        ? ". With the mixing, endless shots would give "
                        : ". Endless shots would give ")
                + Numbers.fixed(variance.energy(), 6);
        return new Measurements(text, new Origin(words, "", device), Experiment.Hints.NONE);
    }

    /**
     * The counts that a workspace keeps.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static Measurements of(Experiment.Results results) {
        return new Measurements(
                results.text(), new Origin(results.origin(), "", results.simulatedOn()), results.hints());
    }

    /** Says that the bit strings run the other way from their bases. */
    public Measurements withBitsReversed() {
        return with(hints.typed(true, hints.basis(), hints.shots()));
    }

    /** Gives the basis of a single result that does not name its own. */
    public Measurements withBasis(String basis) {
        return with(hints.typed(hints.reversed(), basis, hints.shots()));
    }

    /** Gives the shots of each circuit, where the results are probabilities. */
    public Measurements withShots(long each) {
        if (each < 1) {
            throw new InputException("A circuit needs at least one shot.");
        }
        return with(hints.typed(hints.reversed(), hints.basis(), Long.toString(each)));
    }

    /** Picks a run or a register, where the results have several. */
    public Measurements withKey(String key) {
        return with(hints.withKey(key));
    }

    /** Settles results that could mean two things, by a name that their warning or their refusal gives, such as "binary". */
    public Measurements withFormat(String name) {
        return with(hints.withFormat(Interpretation.byId(name)));
    }

    /** Reads the schedule that a plain list of results follows, row by row. */
    public Measurements withSchedule(Path file) {
        return withSchedule(file, Progress.NONE);
    }

    /**
     * Likewise, for work that can be stopped.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Measurements withSchedule(Path file, Progress progress) {
        return with(hints.withSchedule(String.valueOf(file.getFileName()), ScheduleRows.read(file, progress)));
    }

    /** The results as they were given. Simulated ones are JSON, from basis to bit string to count. */
    public String text() {
        return text;
    }

    /** Writes that text. */
    public void save(Path file) {
        AtomicFiles.write(file, text);
    }

    /**
     * What was added to make the results readable.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Experiment.Hints hints() {
        return hints;
    }

    /**
     * Whether a schedule's file was made for split coefficients.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static boolean isForSplitting(Path schedule, Progress progress) {
        return schedule.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                && InputFile.textOf(schedule, progress).contains("\"coefficients\"");
    }

    /**
     * Where the counts came from, to follow the word "counts".
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public String description() {
        return origin.words();
    }

    /**
     * The counts as a workspace keeps them.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Experiment.Results resultsFor(Experiment.Target target, @Nullable Circuits ran) {
        return new Experiment.Results(target, text, origin.words(), ran, origin.simulatedOn(), hints);
    }

    private Measurements with(Experiment.Hints changed) {
        return new Measurements(text, origin, changed);
    }

    Origin origin() {
        return origin;
    }
}
