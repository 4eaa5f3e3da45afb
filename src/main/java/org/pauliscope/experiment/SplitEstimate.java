package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.descent.Lbfgs;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.split.Splitter;
import org.pauliscope.task.Progress;

/** The energy from measured outcomes, with each coefficient split as suits the shots that were really taken. */
@API(status = INTERNAL)
public final class SplitEstimate {
    /** With fewer shots than this off its commonest outcome, a circuit may have missed what makes up most of its variance. */
    private static final int FEW_SHOTS = 8;

    private SplitEstimate() {}

    /** {@code averaged} is the plain estimate of the same outcomes, whose figures for the single terms still hold. */
    public static Estimate of(
            Hamiltonian hamiltonian,
            Splitter splitter,
            Tally tally,
            Estimate averaged,
            List<String> warnings,
            Progress progress) {
        Map<PauliString, Double> shots = new HashMap<>();
        tally.byBasis()
                .forEach((basis, outcomes) -> shots.put(
                        basis,
                        outcomes.values().stream().mapToDouble(count -> count).sum()));
        Fragments fragments = splitter.fit(shots, progress);
        double energy = hamiltonian.constant();
        double variance = 0;
        double seenInFew = 0;
        double guessedInFew = 0;
        for (Fragments.Fragment fragment : fragments.list()) {
            progress.report("Estimating", -1);
            Map<String, Double> outcomes =
                    Objects.requireNonNull(tally.byBasis().get(fragment.basis()));
            double[] counts =
                    outcomes.values().stream().mapToDouble(count -> count).toArray();
            double[] values = outcomes.keySet().stream()
                    .mapToDouble(bits -> fragments.value(fragment, Outcomes.words(bits)))
                    .toArray();
            double mean = Lbfgs.dot(counts, values) / fragment.share();
            energy += mean;
            // One shot shows no scatter. Its distance from the guess's mean is on average no smaller, however wrong the
            // guess.
            boolean single = fragment.share() <= Averaging.ONE_SHOT;
            double centre = single ? fragment.guessedMean() : mean;
            double scatter = IntStream.range(0, counts.length)
                    .mapToDouble(i -> Math.abs(counts[i]) * (values[i] - centre) * (values[i] - centre))
                    .sum();
            double seen = scatter / fragment.share() / (single ? 1 : fragment.share() - 1);
            if (fragment.share() - Arrays.stream(counts).max().orElseThrow() < FEW_SHOTS) {
                seenInFew += seen;
                guessedInFew += fragment.guessedVariance() / fragment.share();
            } else {
                variance += seen;
            }
        }
        if (Math.max(seenInFew, guessedInFew) > variance) {
            warnings.add(
                    "Most of the error comes from circuits with too few shots to show their scatter, so the error bar leans on the guess, and is rough.");
        }
        variance += Math.max(seenInFew, guessedInFew);
        return new Estimate(energy, Math.sqrt(variance), averaged.shots(), averaged.circuits(), averaged.terms());
    }
}
