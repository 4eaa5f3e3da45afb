package org.pauliscope.method.search;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.BasisState;
import org.pauliscope.task.Progress;

/**
 * Shares a fixed number of shots among a diagram's paths so that the averaged estimator errs least: the best shares are
 * found as real numbers and rounded, and shots are then exchanged between bases while that pays.
 */
public final class Derandomisation {
    private record Loss(Column column, double amount) {}

    private static final int LISTED_PATHS = 5000;
    private static final int ROUNDS = 8;
    private static final int EXPLORATIONS = 4;
    private static final double WORTH_LISTING = 0.9;
    private static final long STAGE_WORK = 500_000_000;

    /** The share of the cost that may be spent on leaving no term unmeasured. */
    private static final double COVER_PREMIUM = 0.05;

    private final Pool pool;
    private final long shots;
    private final long block;
    private final int maxCircuits;
    private final Runnable heartbeat;
    private boolean allPathsListed;

    private Derandomisation(Pool pool, long shots, long block, int maxCircuits, Runnable heartbeat) {
        this.pool = pool;
        this.shots = shots;
        this.block = block;
        this.maxCircuits = maxCircuits;
        this.heartbeat = heartbeat;
    }

    /** Each chosen basis with its shots. {@code reference} is the basis state that may be known, if any. */
    public static Map<PauliString, Long> allocate(
            Hamiltonian hamiltonian,
            Diagram diagram,
            @Nullable BasisState reference,
            long shots,
            int maxCircuits,
            Progress progress) {
        return allocate(hamiltonian, diagram, reference, Device.PERFECT, shots, 1, maxCircuits, progress);
    }

    /** The same for a device, where each of the shots stands for a block of so many. */
    @API(status = INTERNAL)
    public static Map<PauliString, Long> allocate(
            Hamiltonian hamiltonian,
            Diagram diagram,
            @Nullable BasisState reference,
            Device device,
            long shots,
            long block,
            int maxCircuits,
            Progress progress) {
        Runnable heartbeat = () -> progress.report("Sharing out the shots", -1);
        CostModel model = new CostModel(
                hamiltonian, reference, Estimator.AVERAGED, device, (activity, fraction) -> heartbeat.run());
        Pool pool = new Pool(model, new PathSpace(diagram), heartbeat);
        pool.cover();
        if (pool.columns.isEmpty()) {
            return Map.of(Walks.likeliest(diagram, 1).get(0).basis(), shots);
        }
        return new Derandomisation(pool, shots, block, maxCircuits, heartbeat).run(diagram);
    }

    private Map<PauliString, Long> run(Diagram diagram) {
        List<Column> greedyCover = List.copyOf(pool.columns);
        double[] greedyMasses = masses();
        gatherPaths(diagram);
        double surcharge = COVER_PREMIUM * pool.cost() / shots / pool.model.terms;
        double cost = settle(surcharge);
        Map<PauliString, Long> best = allocation();
        if (best.size() == maxCircuits) {
            // Under a tight cap, bases that were built to complement each other can do better.
            pool.columns.forEach(column -> column.mass = 0);
            for (int b = 0; b < greedyMasses.length; b++) {
                pool.column(greedyCover.get(b).letters).mass = greedyMasses[b];
            }
            pool.reweigh();
            best = settle(surcharge) < cost ? allocation() : best;
        }
        return best;
    }

    private void gatherPaths(Diagram diagram) {
        allPathsListed = diagram.pathCount().compareTo(BigInteger.valueOf(LISTED_PATHS)) <= 0;
        pool.columns.forEach(column -> column.mass *= 0.1);
        for (Walks.Path path : Walks.likeliest(diagram, allPathsListed ? LISTED_PATHS : LISTED_PATHS / 10)) {
            heartbeat.run();
            byte[] letters = new byte[diagram.qubits()];
            for (int k = 0; k < letters.length; k++) {
                letters[k] = (byte) path.basis().code(k);
            }
            pool.column(letters).mass += path.probability();
        }
        for (int round = 0; round < ROUNDS; round++) {
            if (allPathsListed) {
                pool.reweigh();
            } else {
                pool.improve();
            }
        }
    }

    /** Turns the pool's probabilities into whole shots within the cap, and returns their cost. */
    private double settle(double surcharge) {
        while (used().size() > maxCircuits) {
            dropCircuits(Math.max(maxCircuits, used().size() * 3 / 4), surcharge);
            pool.normalise();
            pool.reweigh();
        }
        pool.columns.forEach(column -> column.mass = Math.floor(column.mass * shots * (1 - 1e-14)));
        ShotCounts counts = new ShotCounts(pool.model, pool.zeta(), block, surcharge);
        long left = shots - (long) Arrays.stream(masses()).sum();
        long batch = 1 + left * pool.passWork() / (2 * STAGE_WORK);
        while (left > 0) {
            left -= giveOut(counts, Math.min(left, batch));
        }
        exchange(counts);
        for (int round = 0; round < EXPLORATIONS && !allPathsListed; round++) {
            double[] gains = counts.gains(1);
            pool.explore(gains, WORTH_LISTING * bestTaker(gains).worth(gains));
            exchange(counts);
        }
        return counts.cost();
    }

    /** Losses only grow as other bases go, so a stale one is a lower bound. */
    private void dropCircuits(int keep, double surcharge) {
        pool.columns.forEach(column -> column.mass *= shots);
        ShotCounts counts = new ShotCounts(pool.model, pool.zeta(), block, surcharge);
        PriorityQueue<Loss> queue = new PriorityQueue<>(Comparator.comparingDouble(Loss::amount));
        used().forEach(column -> queue.add(new Loss(column, counts.lossWithout(column))));
        while (queue.size() > keep) {
            heartbeat.run();
            Loss least = queue.remove();
            double now = counts.lossWithout(least.column());
            if (now > least.amount()) {
                queue.add(new Loss(least.column(), now));
            } else {
                counts.give(least.column(), -least.column().mass);
            }
        }
    }

    /** Gives one shot each to up to this many of the bases that gain most, and returns how many that was. */
    private int giveOut(ShotCounts counts, long batch) {
        double[] gains = counts.gains(1);
        if (batch == 1) {
            counts.give(bestTaker(gains), 1);
            return 1;
        }
        heartbeat.run();
        List<Loss> ranked = new ArrayList<>();
        pool.columns.forEach(column -> ranked.add(new Loss(column, -column.worth(gains))));
        ranked.sort(Comparator.comparingDouble(Loss::amount));
        int free = maxCircuits - used().size();
        int given = 0;
        for (int i = 0; i < ranked.size() && given < batch; i++) {
            Column column = ranked.get(i).column();
            if (column.mass > 0 || free-- > 0) {
                counts.give(column, 1);
                given++;
            }
        }
        return given;
    }

    /** Offers a shot of each basis to the best taker. At the cap it offers all of them too, to swap the circuit. */
    private void exchange(ShotCounts counts) {
        long trials = STAGE_WORK / pool.passWork();
        double cost = counts.cost();
        double before = Double.POSITIVE_INFINITY;
        while (trials > 0 && cost < before * (1 - 1e-4)) {
            before = cost;
            double[] removal = counts.gains(-1).clone();
            List<Loss> donors = new ArrayList<>();
            used().forEach(column -> donors.add(new Loss(column, -column.worth(removal))));
            donors.sort(Comparator.comparingDouble(Loss::amount));
            for (int i = 0; i < donors.size() && trials-- > 0; i++) {
                Column donor = donors.get(i).column();
                move(counts, donor, 1);
                if (donor.mass > 1 && used().size() == maxCircuits) {
                    move(counts, donor, donor.mass);
                }
            }
            cost = counts.cost();
        }
    }

    private void move(ShotCounts counts, Column donor, double amount) {
        counts.give(donor, -amount);
        double[] gains = counts.gains(amount);
        Column taker = bestTaker(gains);
        counts.give(taker.worth(gains) > donor.worth(gains) ? taker : donor, amount);
    }

    private Column bestTaker(double[] gains) {
        heartbeat.run();
        boolean full = maxCircuits <= pool.columns.size() && used().size() >= maxCircuits;
        Column best = pool.columns.get(0);
        double highest = Double.NEGATIVE_INFINITY;
        for (Column column : pool.columns) {
            double gain = full && column.mass == 0 ? Double.NEGATIVE_INFINITY : column.worth(gains);
            if (gain > highest) {
                best = column;
                highest = gain;
            }
        }
        return best;
    }

    private List<Column> used() {
        return pool.columns.stream().filter(column -> column.mass > 0).toList();
    }

    private double[] masses() {
        return pool.columns.stream().mapToDouble(column -> column.mass).toArray();
    }

    private Map<PauliString, Long> allocation() {
        Map<PauliString, Long> allocation = new HashMap<>();
        used().forEach(column -> allocation.put(column.basis, (long) column.mass));
        return allocation;
    }
}
