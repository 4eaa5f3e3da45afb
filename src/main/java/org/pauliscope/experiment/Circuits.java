package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.estimation.Variance;
import org.pauliscope.state.DrawnCounts;
import org.pauliscope.task.Progress;

/**
 * All that a device is asked to run.
 *
 * @param block the shots of every row, or 0 for one row to a circuit
 * @param zeros the shots of the calibration that prepares 0s, if there is one; {@code ones} likewise
 */
@API(status = INTERNAL)
public record Circuits(Schedule schedule, long block, long zeros, long ones) {
    public static final int MOST_BLOCKS = 1_000_000;

    public record Row(Circuit circuit, long shots) {}

    public static Circuits of(Schedule schedule) {
        return new Circuits(schedule, 0, 0, 0);
    }

    public int qubits() {
        return schedule.shotsByBasis().keySet().iterator().next().length();
    }

    public long shots() {
        return schedule.shots() + zeros + ones;
    }

    public boolean calibrates() {
        return zeros + ones > 0;
    }

    /** Each circuit once, with all its shots. The calibration comes last. */
    public List<Row> distinct() {
        return Stream.concat(
                        schedule.shotsByBasis().entrySet().stream()
                                .map(basis -> new Row(Circuit.of(basis.getKey()), basis.getValue())),
                        Stream.of(new Row(Circuit.ZEROS, zeros), new Row(Circuit.ONES, ones))
                                .filter(row -> row.shots() > 0))
                .toList();
    }

    public long rowCount() {
        return block == 0 ? distinct().size() : shots() / block;
    }

    /** As they are written and run. */
    public List<Row> rows() {
        return block == 0
                ? distinct()
                : distinct().stream()
                        .flatMap(row ->
                                Collections.nCopies((int) (row.shots() / block), new Row(row.circuit(), block))
                                        .stream())
                        .toList();
    }

    /** What the device of {@code variance} might return. */
    public Tally simulate(Variance variance, long seed, Progress progress) {
        Map<Circuit, Map<String, Double>> all = new LinkedHashMap<>(
                Tally.of(Counts.simulate(schedule, variance, seed, progress)).byCircuit());
        DrawnCounts.Simulation simulation = new DrawnCounts.Simulation(
                qubits(), new SplittableRandom(seed).split(), () -> progress.report("Calibrating", -1));
        for (Row row : distinct().subList(schedule.circuits(), distinct().size())) {
            BitSet prepared = new BitSet();
            prepared.set(0, qubits(), row.circuit().preparesOnes());
            DrawnCounts counts = new DrawnCounts(simulation);
            counts.add(prepared, row.shots());
            counts.misread(variance.device(), qubits());
            Map<String, Double> outcomes = new TreeMap<>();
            counts.spelt(qubits()).forEach((bits, count) -> outcomes.put(bits, count.doubleValue()));
            all.put(row.circuit(), outcomes);
        }
        return new Tally(all);
    }
}
