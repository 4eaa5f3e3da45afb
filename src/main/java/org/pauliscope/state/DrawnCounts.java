package org.pauliscope.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.device.Device;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.TooLargeException;

/** The outcomes of many shots, drawn together. The work grows with the number of different outcomes, and not of shots. */
@API(status = INTERNAL)
public final class DrawnCounts {
    /** What an outcome takes on its way into a file, in bytes, beside some for each qubit. */
    private static final int BYTES_PER_OUTCOME = 300;

    private static final int BYTES_PER_QUBIT = 4;

    /** One simulation's random numbers, and the room that is left for its outcomes. */
    public static final class Simulation {
        private final RandomGenerator random;
        private final Runnable reportProgress;
        private final long mostOutcomes;
        private long outcomes;

        public Simulation(int qubits, RandomGenerator random, Runnable reportProgress) {
            this.random = random;
            this.reportProgress = reportProgress;
            mostOutcomes = Runtime.getRuntime().maxMemory() / (BYTES_PER_OUTCOME + (long) BYTES_PER_QUBIT * qubits);
        }

        /** Draws in how many of these shots an event of this probability happens. */
        public long share(long shots, double probability) {
            return Binomial.draw(shots, probability, random);
        }

        public void report() {
            reportProgress.run();
        }

        private void count(int change) {
            outcomes += change;
            if (outcomes > mostOutcomes) {
                throw new TooLargeException(String.format(
                        Locale.ROOT,
                        "These shots have more than the limit of %,d different outcomes. Simulate fewer, or give Java more memory with -Xmx.",
                        mostOutcomes));
            }
        }
    }

    /** Bit k of an outcome is set where letter k gave −1. */
    private final Map<BitSet, Long> counts = new LinkedHashMap<>();

    private final Simulation simulation;

    public DrawnCounts(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Measures every qubit of a state in a full basis. */
    public static DrawnCounts of(State state, PauliString basis, long shots, Simulation simulation) {
        DrawnCounts drawn = new DrawnCounts(simulation);
        if (shots == 0) {
            return drawn;
        }
        IntPredicate isCoin = k -> false;
        if (state instanceof SparseState sparse) {
            ShotTree.of(sparse, basis, simulation).deal(shots, drawn::add);
        } else if (state instanceof WideState wide) {
            ShotTree.of(wide.amplitudes(), basis, simulation).deal(shots, drawn::add);
        } else if (state instanceof PaddedState padded) {
            ActiveLetters letters = padded.letters();
            ShotTree.of(padded.narrow(), letters.narrowed(basis::code), simulation)
                    .deal(shots, (outcome, count) -> drawn.add(letters.widened(outcome), count));
            isCoin = k -> !letters.contains(k) && basis.letter(k) != Pauli.Z;
        } else {
            drawn.add(state instanceof BasisState bits ? Outcomes.ones(bits.bits()) : new BitSet(), shots);
            isCoin = k -> state instanceof MixedState || basis.letter(k) != Pauli.Z;
        }
        IntStream.range(0, basis.length()).filter(isCoin).forEach(k -> drawn.flip(k, 0.5, 0.5));
        return drawn;
    }

    /** A count may be negative, to take shots away. */
    public void add(BitSet outcome, long count) {
        int before = counts.size();
        counts.compute(outcome, (unused, known) -> {
            long total = count + (known == null ? 0 : known);
            return total == 0 ? null : total;
        });
        simulation.count(counts.size() - before);
    }

    /** Moves the other's shots here. */
    public void take(DrawnCounts other) {
        simulation.count(-other.counts.size());
        other.counts.forEach(this::add);
        other.counts.clear();
    }

    public void misread(Device device, int qubits) {
        for (int k = 0; k < qubits && device.misreads(); k++) {
            flip(k, device.at(k).zeroAsOne(), device.at(k).oneAsZero());
        }
    }

    /** Turns one bit of each shot over, with the probability for the value that it has. */
    private void flip(int qubit, double ifZero, double ifOne) {
        simulation.report();
        List<Map.Entry<BitSet, Long>> moved = new ArrayList<>();
        counts.forEach((outcome, count) -> {
            long flips = simulation.share(count, outcome.get(qubit) ? ifOne : ifZero);
            if (flips > 0) {
                moved.add(Map.entry(outcome, flips));
            }
        });
        for (Map.Entry<BitSet, Long> shots : moved) {
            BitSet flipped = (BitSet) shots.getKey().clone();
            flipped.flip(qubit);
            add(shots.getKey(), -shots.getValue());
            add(flipped, shots.getValue());
        }
    }

    /** By bit string, in sorted order. */
    public Map<String, Long> spelt(int qubits) {
        Map<String, Long> spelt = new TreeMap<>();
        counts.forEach((outcome, count) -> spelt.put(Outcomes.text(outcome, qubits), count));
        return spelt;
    }
}
