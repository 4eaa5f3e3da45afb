package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.device.Device;
import org.pauliscope.device.Misreading;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.OutcomeRule;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/** The averaged estimator on measured outcomes: each fragment is its mean over the shots that counted towards it. */
@API(status = INTERNAL)
public final class Averaging {
    private static final String ACTIVITY = "Estimating";

    /** Probabilities times shots leave a single shot a little off 1. */
    private static final double ONE_SHOT = 1 + 1e-9;

    /** With fewer shots than this off its commonest outcome, a circuit may have missed what makes up most of its variance. */
    private static final int FEW_SHOTS = 8;

    private final Map<PauliString, PackedOutcomes> byBasis = new LinkedHashMap<>();
    private final Device device;
    private final Fragments fragments;
    private final Sums sums;
    private final Progress progress;

    private Averaging(Tally tally, Fragments fragments, Device device, Progress progress) {
        tally.byBasis().forEach((basis, outcomes) -> byBasis.put(basis, PackedOutcomes.of(outcomes, basis.length())));
        this.device = device;
        this.fragments = fragments;
        this.progress = progress;
        sums = new Sums(fragments, device);
        byBasis.forEach((basis, outcomes) -> {
            BitSet read = fragments.readIn(basis);
            for (int row = 0; row < outcomes.size(); row++) {
                progress.report(ACTIVITY, -1);
                sums.add(read, outcomes.outcome(row), outcomes.count(row));
            }
        });
    }

    /** Each term is averaged whole, and its outcomes are taken as they were read. */
    public static Estimate estimate(Hamiltonian hamiltonian, Tally tally, Progress progress) {
        return estimate(hamiltonian, tally, OutcomeRule.SHARED, Device.PERFECT, null, warning -> {}, progress);
    }

    /**
     * Undoes the device's readout errors. Throws InputException, naming the cause, for outcomes that do not fit the Hamiltonian.
     *
     * @param calibration what the device's rates were measured by, if their scatter is to count
     */
    public static Estimate estimate(
            Hamiltonian hamiltonian,
            Tally tally,
            OutcomeRule rule,
            Device device,
            @Nullable OwnCalibration calibration,
            Consumer<Note> warn,
            Progress progress) {
        requireFit(hamiltonian, tally);
        Averaging averaging =
                new Averaging(tally, rule.fragments(hamiltonian, tally.shotsByBasis(), progress), device, progress);
        List<Estimate.TermEstimate> terms = IntStream.range(
                        0, hamiltonian.terms().size())
                .mapToObj(p -> averaging.term(hamiltonian.terms().get(p), p))
                .toList();
        if (!terms.isEmpty() && terms.stream().allMatch(term -> term.shots() == 0)) {
            throw new InputException("None of the measured bases covers a term of this Hamiltonian.");
        }
        return new Estimate(
                hamiltonian.constant() + averaging.energy(),
                Math.sqrt(averaging.variance(warn) + (calibration == null ? 0 : averaging.varianceFrom(calibration))),
                Math.round(tally.shots()),
                tally.byBasis().size(),
                terms);
    }

    private Estimate.TermEstimate term(Term term, int index) {
        double shots = sums.stringShots[index];
        double mean = sums.stringSums[index] / shots;
        return new Estimate.TermEstimate(
                term,
                Math.round(shots),
                mean,
                shots > 0 && shots <= ONE_SHOT
                        ? Correction.largest(term.string(), device)
                        : Math.sqrt(Math.abs(sums.stringSquares[index] / shots - mean * mean) / (shots - 1)));
    }

    private double energy() {
        return IntStream.range(0, fragments.list().size())
                .filter(k -> sums.shots(k) != 0)
                .mapToDouble(k -> sums.sum(k) / sums.shots(k))
                .sum();
    }

    /** The circuits with few shots together count for no less than the guess predicts, where there is one. */
    private double variance(Consumer<Note> warn) {
        double seenInMany = 0;
        double seenInFew = 0;
        double guessedInFew = 0;
        for (Map.Entry<PauliString, PackedOutcomes> circuit : byBasis.entrySet()) {
            int[] read = read(circuit.getKey());
            PackedOutcomes outcomes = circuit.getValue();
            // A negative count scatters as much as a positive one.
            double seen = IntStream.range(0, outcomes.size())
                    .mapToDouble(row -> Math.abs(outcomes.count(row)) * scatter(read, outcomes.outcome(row)))
                    .sum();
            DoubleSummaryStatistics counts =
                    outcomes.values().stream().mapToDouble(count -> count).summaryStatistics();
            if (counts.getSum() - counts.getMax() < FEW_SHOTS) {
                seenInFew += seen;
                guessedInFew += Arrays.stream(read)
                        .mapToDouble(k -> fragments.list().get(k).guessedVariance() / sums.shots(k))
                        .sum();
            } else {
                seenInMany += seen;
            }
        }
        if (guessedInFew > 0 && Math.max(seenInFew, guessedInFew) > seenInMany) {
            warn.accept(
                    Note.caveat(
                            "Most of the error comes from circuits with too few shots to show their scatter, so the error bar leans on the guess, and is rough."));
        }
        return seenInMany + Math.max(seenInFew, guessedInFew);
    }

    /** A corrected outcome s changes by (s + 1)/f with the rate of misread 0s, and by (s − 1)/f with that of 1s. */
    private double varianceFrom(OwnCalibration calibration) {
        int qubits = byBasis.keySet().iterator().next().length();
        int[][] supports =
                fragments.strings().stream().map(PauliString::support).toArray(int[][]::new);
        double[] byZeros = new double[qubits];
        double[] byOnes = new double[qubits];
        byBasis.forEach((basis, outcomes) -> {
            int[] read = read(basis);
            outcomes.forEach((bits, count) -> {
                double[] parts = partsByLetter(read, Outcomes.words(bits), supports, qubits);
                for (int k = 0; k < qubits; k++) {
                    Misreading qubit = device.at(k);
                    double without = parts[k] / qubit.corrected(bits.charAt(k) == '1' ? -1 : 1);
                    byZeros[k] += count * (parts[k] + without) / qubit.contrast();
                    byOnes[k] += count * (parts[k] - without) / qubit.contrast();
                }
            });
        });
        return calibration.variance(Circuit.ZEROS, byZeros) + calibration.variance(Circuit.ONES, byOnes);
    }

    /** By letter, what one shot adds to the energy through the strings that act on it. */
    private double[] partsByLetter(int[] read, long[] outcome, int[][] supports, int qubits) {
        progress.report(ACTIVITY, -1);
        double[] parts = new double[qubits];
        for (int k : read) {
            Fragments.Fragment fragment = fragments.list().get(k);
            for (int i = 0; i < fragment.members().length; i++) {
                double part = fragment.coefficients()[i]
                        * sums.correction.value(fragment.members()[i], outcome)
                        / sums.shots(k);
                for (int letter : supports[fragment.members()[i]]) {
                    parts[letter] += part;
                }
            }
        }
        return parts;
    }

    private int[] read(PauliString basis) {
        return fragments.readIn(basis).stream().filter(k -> sums.shots(k) > 0).toArray();
    }

    /** What one shot with this outcome adds to the energy's variance. */
    private double scatter(int[] read, long[] outcome) {
        progress.report(ACTIVITY, -1);
        double together = 0;
        double alone = 0;
        for (int k : read) {
            double shots = sums.shots(k);
            if (shots > ONE_SHOT) {
                together += sums.deviation(k, outcome) / Math.sqrt(shots * (shots - 1));
            } else {
                // One shot shows no scatter. Its distance from a fixed value is on average no smaller.
                double distance = sums.deviation(k, outcome)
                        + sums.sum(k) / shots
                        - fragments.list().get(k).guessedMean();
                alone += distance * distance / shots;
            }
        }
        return together * together + alone;
    }

    private static void requireFit(Hamiltonian hamiltonian, Tally tally) {
        for (PauliString basis : tally.byBasis().keySet()) {
            if (basis.length() != hamiltonian.qubits()) {
                throw new InputException("The basis " + basis + " has " + basis.length()
                        + " letters, but the Hamiltonian has " + hamiltonian.qubits() + " qubits.");
            }
        }
        if (tally.shots() == 0) {
            throw new InputException("The counts hold no shots.");
        }
    }
}
