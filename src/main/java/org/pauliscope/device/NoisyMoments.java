package org.pauliscope.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.TooLargeException;

/**
 * Turns moments on a state into those of corrected outcomes on a device. This is exact where each qubit misreads its 0s
 * and 1s equally often. Otherwise it is for the mean of the two rates.
 */
@API(status = INTERNAL)
public final class NoisyMoments {
    private static final double MOST_GAIN = 1e40;

    private final double purity;
    private final boolean misreads;
    /** 1/f² by letter. */
    private final double[] gains;
    /** By string, the letters that it acts on. */
    private final long[][] supports;

    public NoisyMoments(Device device, int qubits, List<PauliString> strings) {
        device.requireFits(qubits);
        purity = 1 - device.mixing();
        misreads = device.misreads();
        gains = new double[qubits];
        Arrays.setAll(gains, k -> 1 / (device.at(k).contrast() * device.at(k).contrast()));
        supports = new long[misreads ? strings.size() : 0][PauliString.wordsFor(qubits)];
        for (int s = 0; s < supports.length; s++) {
            PauliString string = strings.get(s);
            Arrays.setAll(supports[s], w -> string.flipWord(w) | string.phaseWord(w));
        }
    }

    /** Each coefficient is α/Πf, which makes the diagonal cost that of the device. */
    public static Hamiltonian amplified(Hamiltonian hamiltonian, Device device) {
        NoisyMoments noise = new NoisyMoments(device, hamiltonian.qubits(), hamiltonian.strings());
        List<Term> terms = hamiltonian.terms();
        return new Hamiltonian(
                hamiltonian.qubits(),
                hamiltonian.constant(),
                IntStream.range(0, terms.size())
                        .mapToObj(p -> new Term(
                                terms.get(p).string(), terms.get(p).coefficient() * Math.sqrt(noise.square(p))))
                        .toList(),
                hamiltonian.sector());
    }

    /** ⟨P⟩, from its value on the state. */
    public double mean(double ideal) {
        return purity * ideal;
    }

    /** ⟨PQ⟩ of two different, compatible strings, from its value on the state. */
    public double product(int p, int q, double ideal) {
        return ideal == 0 ? 0 : purity * ideal * gain(p, q);
    }

    /** ⟨PP⟩, which is 1 only without readout errors. */
    public double square(int p) {
        return gain(p, p);
    }

    private double gain(int p, int q) {
        double gain = 1;
        for (int w = 0; misreads && w < supports[p].length; w++) {
            for (long both = supports[p][w] & supports[q][w]; both != 0; both &= both - 1) {
                gain *= gains[(w << 6) + Long.numberOfTrailingZeros(both)];
            }
        }
        return gain;
    }

    /** Takes an entry of a variance that is in proportion to ⟨PQ⟩, and adds to each letter what it would lose if that qubit were read rightly. */
    public void blame(int p, int q, double entry, double[] byLetter) {
        for (int w = 0; misreads && w < supports[p].length; w++) {
            for (long both = supports[p][w] & supports[q][w]; both != 0; both &= both - 1) {
                int letter = (w << 6) + Long.numberOfTrailingZeros(both);
                byLetter[letter] += entry * (1 - 1 / gains[letter]);
            }
        }
    }

    /** Planners square and invert these moments, which a double must survive. */
    public NoisyMoments forPlanning() {
        if (IntStream.range(0, supports.length).anyMatch(p -> square(p) > MOST_GAIN)) {
            throw new TooLargeException(
                    "At these readout errors nothing is left of the longest terms, so no bases can be planned for them.");
        }
        return this;
    }
}
