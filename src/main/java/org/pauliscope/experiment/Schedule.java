package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.apiguardian.api.API;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Prediction;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.search.Derandomisation;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/**
 * The circuits of an experiment.
 *
 * @param shotsByBasis most shots first, and alphabetical among equals
 */
public record Schedule(Map<PauliString, Long> shotsByBasis) {
    /** For a number of circuits that is not capped. */
    public static final int NO_CAP = Integer.MAX_VALUE;

    private static final long MAX_SHOTS = 1_000_000_000_000L;
    private static final long MAX_DRAWN_SHOTS = 1_000_000_000;
    private static final int MAX_DRAWN_CIRCUITS = 1_000_000;

    public Schedule {
        List<Map.Entry<PauliString, Long>> entries = new ArrayList<>(shotsByBasis.entrySet());
        entries.sort(Map.Entry.<PauliString, Long>comparingByValue().reversed().thenComparing(Map.Entry::getKey));
        Map<PauliString, Long> sorted = new LinkedHashMap<>();
        entries.forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
        shotsByBasis = Collections.unmodifiableMap(sorted);
    }

    /** The paths of the scheme's diagram, with the shots that make the error least by what its method knew. */
    public static Schedule deterministic(
            Hamiltonian hamiltonian, Scheme scheme, long shots, int maxCircuits, Progress progress) {
        return deterministic(hamiltonian, scheme, Device.PERFECT, shots, 1, maxCircuits, progress);
    }

    /** The same for a device, with each basis's shots a multiple of the block. */
    @API(status = INTERNAL)
    public static Schedule deterministic(
            Hamiltonian hamiltonian,
            Scheme scheme,
            Device device,
            long shots,
            long block,
            int maxCircuits,
            Progress progress) {
        check(shots, MAX_SHOTS, maxCircuits);
        long blocks = shots / block;
        return new Schedule(scheme.rule()
                .allocate(
                        () -> Apportioning.of(hamiltonian, scheme.diagram(), blocks, maxCircuits)
                                .times(block)
                                .shotsByBasis,
                        () -> new Schedule(Derandomisation.allocate(
                                        hamiltonian,
                                        scheme.diagram(),
                                        scheme.reference(),
                                        device,
                                        blocks,
                                        block,
                                        maxCircuits,
                                        progress))
                                .times(block)
                                .shotsByBasis,
                        progress));
    }

    @API(status = INTERNAL)
    public Schedule times(long factor) {
        Map<PauliString, Long> multiplied = new HashMap<>(shotsByBasis);
        multiplied.replaceAll((basis, shots) -> shots * factor);
        return new Schedule(multiplied);
    }

    /** A random sample. Beyond the cap the commonest bases are kept, and the others' shots are drawn again from them. */
    public static Schedule sampled(Scheme scheme, long shots, long seed, int maxCircuits, Progress progress) {
        check(shots, MAX_DRAWN_SHOTS, maxCircuits);
        SplittableRandom random = new SplittableRandom(seed);
        Map<PauliString, Long> drawn = new LinkedHashMap<>();
        for (long shot = 0; shot < shots; shot++) {
            report(progress, shot, shots);
            PauliString basis = Walks.sample(scheme.diagram(), random);
            if (drawn.size() < MAX_DRAWN_CIRCUITS || drawn.containsKey(basis)) {
                drawn.merge(basis, 1L, Long::sum);
            } else if (maxCircuits > MAX_DRAWN_CIRCUITS) {
                throw new TooLargeException("The sample has over a million distinct circuits. Cap their number.");
            }
        }
        // Ties keep the order of drawing, which is random; the alphabet would favour X.
        List<Map.Entry<PauliString, Long>> kept = drawn.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> -entry.getValue()))
                .limit(maxCircuits)
                .toList();
        long[] ends = new long[kept.size()];
        Map<PauliString, Long> result = new LinkedHashMap<>();
        for (int b = 0; b < ends.length; b++) {
            ends[b] = (b == 0 ? 0 : ends[b - 1]) + kept.get(b).getValue();
            result.put(kept.get(b).getKey(), kept.get(b).getValue());
        }
        for (long shot = ends[ends.length - 1]; shot < shots; shot++) {
            report(progress, shot, shots);
            int found = Arrays.binarySearch(ends, 1 + random.nextLong(ends[ends.length - 1]));
            result.merge(kept.get(found < 0 ? -found - 1 : found).getKey(), 1L, Long::sum);
        }
        return new Schedule(result);
    }

    public long shots() {
        return shotsByBasis.values().stream().mapToLong(Long::longValue).sum();
    }

    public int circuits() {
        return shotsByBasis.size();
    }

    /**
     * The exact error on the table's state, when every term is averaged over all the shots that cover it.
     *
     * @deprecated Call {@link Prediction#of} with {@link #shotsByBasis}.
     */
    @Deprecated
    public Prediction predict(PairTable table, Progress progress) {
        return Prediction.of(table, shotsByBasis, progress);
    }

    private static void report(Progress progress, long shot, long shots) {
        if (shot % 256 == 0) {
            progress.report("Drawing bases", shot / (double) shots);
        }
    }

    private static void check(long shots, long maxShots, int maxCircuits) {
        Lab.requirePositive(shots, "shots");
        Lab.requirePositive(maxCircuits, "circuits");
        if (shots > maxShots) {
            throw new TooLargeException(
                    String.format(Locale.ROOT, "This kind of schedule can have at most %,d shots.", maxShots));
        }
    }
}
