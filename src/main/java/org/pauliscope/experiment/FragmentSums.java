package org.pauliscope.experiment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;

/** The running sums of a simulated experiment whose coefficients are split. */
final class FragmentSums {
    private final Fragments fragments;
    private final Map<PauliString, Integer> byBasis = new HashMap<>();
    private final long[] counts;
    private final double[] sums;
    private long shots;

    FragmentSums(Fragments fragments) {
        this.fragments = fragments;
        counts = new long[fragments.list().size()];
        sums = new double[counts.length];
        IntStream.range(0, counts.length)
                .forEach(k -> byBasis.put(fragments.list().get(k).basis(), k));
    }

    void add(PauliString basis, long[] outcome) {
        int k = Objects.requireNonNull(byBasis.get(basis));
        counts[k]++;
        sums[k] += fragments.value(fragments.list().get(k), outcome);
        shots++;
    }

    int withoutShots() {
        return (int) Arrays.stream(counts).filter(count -> count == 0).count();
    }

    /**
     * What each fragment adds to the energy. Fragments can have large means that cancel, so under the averaged estimator
     * one that has no shot yet counts with its mean on the guess.
     */
    List<Term> parts(Estimator estimator) {
        return IntStream.range(0, counts.length)
                .mapToObj(k -> {
                    Fragments.Fragment fragment = fragments.list().get(k);
                    return new Term(
                            fragment.basis(),
                            estimator == Estimator.WEIGHTED
                                    ? counts[k] == 0 ? 0 : sums[k] / (shots * fragment.share())
                                    : counts[k] == 0 ? fragment.guessedMean() : sums[k] / counts[k]);
                })
                .toList();
    }
}
