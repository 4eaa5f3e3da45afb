package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.OutcomeRule;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/** The averaged estimator on measured outcomes: each fragment is its mean over the shots that counted towards it. */
@API(status = INTERNAL)
public final class Averaging {
    private static final String ACTIVITY = "Estimating";

    /** Probabilities times shots leave a single shot a little off 1. */
    private static final double ONE_SHOT = 1 + 1e-9;

    /** With fewer shots than this off its commonest outcome, a circuit may have missed what makes up most of its variance. */
    private static final int FEW_SHOTS = 8;

    private final Tally tally;
    private final Fragments fragments;
    private final Sums sums;
    private final Progress progress;

    private Averaging(Tally tally, Fragments fragments, Progress progress) {
        this.tally = tally;
        this.fragments = fragments;
        this.progress = progress;
        sums = new Sums(fragments);
        tally.byBasis().forEach((basis, outcomes) -> {
            BitSet read = fragments.readIn(basis);
            outcomes.forEach((bits, count) -> {
                progress.report(ACTIVITY, -1);
                sums.add(read, Outcomes.words(bits), count);
            });
        });
    }

    /** Each term is averaged whole. */
    public static Estimate estimate(Hamiltonian hamiltonian, Tally tally, Progress progress) {
        return estimate(hamiltonian, tally, OutcomeRule.SHARED, warning -> {}, progress);
    }

    /** Throws InputException, naming the cause, for outcomes that do not fit the Hamiltonian. */
    public static Estimate estimate(
            Hamiltonian hamiltonian, Tally tally, OutcomeRule rule, Consumer<String> warn, Progress progress) {
        requireFit(hamiltonian, tally);
        Averaging averaging =
                new Averaging(tally, rule.fragments(hamiltonian, tally.shotsByBasis(), progress), progress);
        List<Estimate.TermEstimate> terms = IntStream.range(
                        0, hamiltonian.terms().size())
                .mapToObj(p -> averaging.term(hamiltonian.terms().get(p), p))
                .toList();
        if (!terms.isEmpty() && terms.stream().allMatch(term -> term.shots() == 0)) {
            throw new InputException("None of the measured bases covers a term of this Hamiltonian.");
        }
        return new Estimate(
                hamiltonian.constant() + averaging.energy(),
                Math.sqrt(averaging.variance(warn)),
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
                shots > 0 && shots <= ONE_SHOT ? 1 : Math.sqrt(Math.abs(1 - mean * mean) / (shots - 1)));
    }

    private double energy() {
        return IntStream.range(0, fragments.list().size())
                .filter(k -> sums.shots(k) != 0)
                .mapToDouble(k -> sums.sum(k) / sums.shots(k))
                .sum();
    }

    /** The circuits with few shots together count for no less than the guess predicts, where there is one. */
    private double variance(Consumer<String> warn) {
        double seenInMany = 0;
        double seenInFew = 0;
        double guessedInFew = 0;
        for (Map.Entry<PauliString, Map<String, Double>> circuit :
                tally.byBasis().entrySet()) {
            int[] read = fragments.readIn(circuit.getKey()).stream()
                    .filter(k -> sums.shots(k) > 0)
                    .toArray();
            // A negative count scatters as much as a positive one.
            double seen = circuit.getValue().entrySet().stream()
                    .mapToDouble(
                            outcome -> Math.abs(outcome.getValue()) * scatter(read, Outcomes.words(outcome.getKey())))
                    .sum();
            DoubleSummaryStatistics counts = circuit.getValue().values().stream()
                    .mapToDouble(count -> count)
                    .summaryStatistics();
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
                    "Most of the error comes from circuits with too few shots to show their scatter, so the error bar leans on the guess, and is rough.");
        }
        return seenInMany + Math.max(seenInFew, guessedInFew);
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
