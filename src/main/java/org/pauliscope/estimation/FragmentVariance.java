package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.estimation.Fragments.Fragment;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;

/**
 * Each fragment's own noise. Where each has a basis to itself that is all there is, and the variance is Σ Var(H_k)/p_k if
 * averaged, and Σ ⟨H_k²⟩/p_k − ⟨H⟩² if weighted.
 */
@API(status = INTERNAL)
public final class FragmentVariance {
    private final Fragments fragments;
    private final Variance variance;
    private final boolean weighted;
    private final double[] means;

    /** By fragment and member: the covariance of that string with the whole fragment. */
    private final List<double[]> covariances = new ArrayList<>();

    public FragmentVariance(Fragments fragments, Variance variance, Progress progress) {
        this.fragments = fragments;
        this.variance = variance;
        weighted = variance.estimator() == Estimator.WEIGHTED;
        Covariances moments = new Covariances(variance, fragments.strings(), progress);
        means = moments.means;
        moments.forEach(fragments.list().iterator(), (fragment, row) -> covariances.add(row));
    }

    public double mean(int k) {
        Fragment fragment = fragments.list().get(k);
        double mean = 0;
        for (int i = 0; i < fragment.members().length; i++) {
            mean += fragment.coefficients()[i] * means[fragment.members()[i]];
        }
        return mean;
    }

    /** Each member's part of the fragment's moment. */
    private double[] parts(int k) {
        Fragment fragment = fragments.list().get(k);
        double mean = weighted ? mean(k) : 0;
        double[] parts = new double[fragment.members().length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = fragment.coefficients()[i] * (covariances.get(k)[i] + means[fragment.members()[i]] * mean);
        }
        return parts;
    }

    /** Var(H_k), or under the weighted estimator ⟨H_k²⟩. */
    public double moment(int k) {
        return Math.max(0, Arrays.stream(parts(k)).sum());
    }

    /** Each member's part of the fragment's moment. What the ghosts add is dealt out evenly to the terms beside them. */
    public double[] termParts(int k) {
        int[] members = fragments.list().get(k).members();
        double[] parts = parts(k);
        int terms = 0;
        double ghosts = 0;
        for (int i = 0; i < parts.length; i++) {
            if (members[i] < fragments.terms()) {
                terms++;
            } else {
                ghosts += parts[i];
            }
        }
        for (int i = 0; i < parts.length; i++) {
            parts[i] = members[i] < fragments.terms() ? parts[i] + ghosts / terms : 0;
        }
        return parts;
    }

    /** For fragments that each have a basis to themselves, with probabilities as shares, and that measure every term. */
    public Evaluation evaluation() {

        double[] rows = new double[means.length];
        for (int k = 0; k < covariances.size(); k++) {
            Fragment fragment = fragments.list().get(k);
            double[] parts = termParts(k);
            for (int i = 0; i < parts.length; i++) {
                rows[fragment.members()[i]] += parts[i] / fragment.share();
            }
        }
        return variance.evaluation(rows, fragments.zeta(), new int[0]);
    }

    /** Each basis with the weight that suits its noise. None falls by more than a thousandfold, so none is lost. */
    public List<Term> bestShares() {
        double least = 1e-3 * Math.sqrt(evaluation().variance());
        List<Fragment> list = fragments.list();
        return IntStream.range(0, list.size())
                .mapToObj(k -> new Term(
                        list.get(k).label(), Math.max(least * list.get(k).share(), Math.sqrt(moment(k)))))
                .toList();
    }
}
