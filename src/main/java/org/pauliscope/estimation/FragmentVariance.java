package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.estimation.Fragments.Fragment;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.State;
import org.pauliscope.task.Progress;

/** The exact variance of a sum of fragments on one state: Σ Var(H_k)/p_k if averaged, and Σ ⟨H_k²⟩/p_k − ⟨H⟩² if weighted. */
@API(status = INTERNAL)
public final class FragmentVariance {
    private static final String ACTIVITY = "Scoring the fragments";

    /** Fragments are scored in batches of about this many pairs, which bounds the memory. */
    private static final int BATCH_PAIRS = 4_000_000;

    private final Fragments fragments;
    private final PairTable table;
    private final Hamiltonian hamiltonian;
    private final double[] means;

    /** By fragment and member: the covariance of that string with the whole fragment. */
    private final double[][] covariances;

    public FragmentVariance(Fragments fragments, PairTable table, Progress progress) {
        this.fragments = fragments;
        this.table = table;
        hamiltonian = table.hamiltonian();
        PackedStrings strings = PackedStrings.of(hamiltonian.qubits(), fragments.strings());
        means = table.state().expectations(strings, progress);
        covariances = new double[fragments.list().size()][];
        long budget = BATCH_PAIRS / PauliString.wordsFor(hamiltonian.qubits());
        for (int from = 0, to = 0; from < covariances.length; from = to) {
            long pairs = 0;
            do {
                long size = fragments.list().get(to++).members().length;
                pairs += size * (size - 1) / 2;
            } while (to < covariances.length && pairs < budget);
            correlate(from, to, new int[Math.toIntExact(pairs)], strings, table.state(), progress);
        }
    }

    private void correlate(int from, int to, int[] productOf, PackedStrings strings, State state, Progress progress) {
        PackedStrings products = new PackedStrings(hamiltonian.qubits());
        int pair = 0;
        for (Fragment fragment : fragments.list().subList(from, to)) {
            progress.report(ACTIVITY, -1);
            int[] members = fragment.members();
            for (int i = 0; i < members.length; i++) {
                for (int j = 0; j < i; j++) {
                    productOf[pair++] = products.addProduct(strings, members[i], members[j]);
                }
            }
        }
        double[] values = state.expectations(products, progress);
        pair = 0;
        for (int k = from; k < to; k++) {
            int[] members = fragments.list().get(k).members();
            double[] coefficients = fragments.list().get(k).coefficients();
            double[] row = new double[members.length];
            for (int i = 0; i < members.length; i++) {
                row[i] += coefficients[i] * (1 - means[members[i]] * means[members[i]]);
                for (int j = 0; j < i; j++) {
                    double covariance = values[productOf[pair++]] - means[members[i]] * means[members[j]];
                    row[i] += coefficients[j] * covariance;
                    row[j] += coefficients[i] * covariance;
                }
            }
            covariances[k] = row;
        }
    }

    public Fragments fragments() {
        return fragments;
    }

    private double mean(int k) {
        Fragment fragment = fragments.list().get(k);
        return IntStream.range(0, fragment.members().length)
                .mapToDouble(i -> fragment.coefficients()[i] * means[fragment.members()[i]])
                .sum();
    }

    /** Each member's part of Var(H_k), or under the weighted estimator of ⟨H_k²⟩. */
    private double[] parts(int k, Estimator estimator) {
        Fragment fragment = fragments.list().get(k);
        double mean = estimator == Estimator.WEIGHTED ? mean(k) : 0;
        return IntStream.range(0, fragment.members().length)
                .mapToDouble(
                        i -> fragment.coefficients()[i] * (covariances[k][i] + means[fragment.members()[i]] * mean))
                .toArray();
    }

    /** Var(H_k), or under the weighted estimator ⟨H_k²⟩. */
    public double moment(int k, Estimator estimator) {
        return Math.max(0, Arrays.stream(parts(k, estimator)).sum());
    }

    /** Each member's part of the fragment's moment. What the ghosts add is dealt out evenly to the terms beside them. */
    public double[] termParts(int k, Estimator estimator) {
        int[] members = fragments.list().get(k).members();
        double[] parts = parts(k, estimator);
        long terms = Arrays.stream(members)
                .filter(member -> member < fragments.terms())
                .count();
        double ghosts = IntStream.range(0, parts.length)
                .filter(i -> members[i] >= fragments.terms())
                .mapToDouble(i -> parts[i])
                .sum();
        Arrays.setAll(parts, i -> members[i] < fragments.terms() ? parts[i] + ghosts / terms : 0);
        return parts;
    }

    /** The shares must be probabilities, and every term must be measured. */
    public Evaluation evaluation(Estimator estimator) {
        double[] alpha = hamiltonian.coefficients();
        double[] zeta = new double[alpha.length];
        double[] contributions = new double[alpha.length];
        for (int k = 0; k < covariances.length; k++) {
            Fragment fragment = fragments.list().get(k);
            double[] parts = termParts(k, estimator);
            for (int i = 0; i < parts.length; i++) {
                if (fragment.members()[i] < alpha.length) {
                    zeta[fragment.members()[i]] += fragment.share();
                    contributions[fragment.members()[i]] += parts[i] / fragment.share();
                }
            }
        }
        double energy = estimator == Estimator.WEIGHTED ? table.measuredEnergy() : 0;
        Arrays.setAll(contributions, p -> contributions[p] - alpha[p] * means[p] * energy);
        double cost = IntStream.range(0, alpha.length)
                .mapToDouble(p -> alpha[p] * alpha[p] / zeta[p])
                .sum();
        double variance = Arrays.stream(contributions).sum();
        return new Evaluation(
                variance < 1e-13 * cost ? 0 : variance,
                cost,
                zeta,
                contributions,
                new int[0],
                new Conditions(table.state().choice(), estimator));
    }

    /** The shares must be shots. */
    public Prediction prediction() {
        double variance = IntStream.range(0, covariances.length)
                .mapToDouble(k ->
                        moment(k, Estimator.AVERAGED) / fragments.list().get(k).share())
                .sum();
        int[] unmeasured = fragments.unmeasured();
        return new Prediction(
                Math.sqrt(variance),
                Arrays.stream(unmeasured)
                        .mapToDouble(p -> -hamiltonian.terms().get(p).coefficient() * means[p])
                        .sum(),
                unmeasured);
    }
}
