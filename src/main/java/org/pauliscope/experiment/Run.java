package org.pauliscope.experiment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.OutcomeSampler;

/** A simulated experiment in progress, with a count and a mean for each term. Not safe to share between threads. */
public final class Run {
    private static final int SHOTS_PER_HEARTBEAT = 4;

    private final Lab lab;
    private final OutcomeSampler sampler;
    private final RandomGenerator random;
    private final PauliString[] strings;
    private final long[] counts;
    private final long[] sums;
    private final @Nullable FragmentSums split;
    private long shots;

    Run(Lab lab, OutcomeSampler sampler, RandomGenerator random) {
        this.lab = lab;
        this.sampler = sampler;
        this.random = random;
        strings = lab.hamiltonian.strings().toArray(PauliString[]::new);
        counts = new long[strings.length];
        sums = new long[strings.length];
        split = lab.fragments == null ? null : new FragmentSums(lab.fragments);
    }

    /** Takes one more shot. */
    public Shot shoot() {
        PauliString basis = Walks.sample(lab.diagram, random);
        long[] outcome = measure(basis);
        int[] terms = lab.termsCountedIn(basis).stream().toArray();
        int[] values = Arrays.stream(terms)
                .map(p -> Outcomes.value(strings[p], outcome))
                .toArray();
        return new Shot(basis, Outcomes.text(outcome, basis.length()), terms, values);
    }

    public long shots() {
        return shots;
    }

    /** The shots that have counted towards the term at this index. */
    public long count(int term) {
        return counts[term];
    }

    /** The mean of the term's values, or 0 while it has none. */
    public double mean(int term) {
        return counts[term] == 0 ? 0 : sums[term] / (double) counts[term];
    }

    /** The running estimate, with the constant. */
    public double energy(Estimator estimator) {
        double energy = lab.hamiltonian.constant();
        if (split != null) {
            return energy
                    + split.parts(estimator).stream()
                            .mapToDouble(Term::coefficient)
                            .sum();
        }
        for (int p = 0; p < counts.length; p++) {
            energy += lab.hamiltonian.terms().get(p).coefficient() * estimate(p, estimator);
        }
        return energy;
    }

    /** Where coefficients are split, each basis with what it adds to the energy; otherwise nothing. */
    public List<Term> fragmentEstimates(Estimator estimator) {
        return split == null ? List.of() : split.parts(estimator);
    }

    /** The fragments that have no shot yet, where coefficients are split. */
    public int fragmentsWithoutShots() {
        return split == null ? 0 : split.withoutShots();
    }

    /** What an estimator takes for the term's expectation value. */
    public double estimate(int term, Estimator estimator) {
        return counts[term] == 0
                ? 0
                : sums[term] / (estimator == Estimator.WEIGHTED ? shots * lab.zeta[term] : counts[term]);
    }

    /** The probability that a shot counts towards the term. */
    public double zeta(int term) {
        return lab.zeta[term];
    }

    public Checkpoint checkpoint() {
        return new Checkpoint(shots, energy(Estimator.WEIGHTED), energy(Estimator.AVERAGED));
    }

    void advanceTo(long total, Runnable heartbeat) {
        while (shots < total) {
            if (shots % SHOTS_PER_HEARTBEAT == 0) {
                heartbeat.run();
            }
            measure(Walks.sample(lab.diagram, random));
        }
    }

    private long[] measure(PauliString basis) {
        long[] outcome = sampler.measure(basis, random);
        BitSet terms = lab.termsCountedIn(basis);
        for (int p = terms.nextSetBit(0); p >= 0; p = terms.nextSetBit(p + 1)) {
            counts[p]++;
            sums[p] += Outcomes.value(strings[p], outcome);
        }
        if (split != null) {
            split.add(basis, outcome);
        }
        shots++;
        return outcome;
    }
}
