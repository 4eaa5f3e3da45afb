package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.descent.Lbfgs;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.OutcomeSampler;

/** A simulated experiment in progress, with a count and a mean for each term. Not safe to share between threads. */
public final class Run {
    private static final int SHOTS_PER_HEARTBEAT = 4;

    private final Lab lab;
    private final Fragments fragments;
    private final OutcomeSampler sampler;
    private final RandomGenerator random;
    private final Sums sums;
    /** The same shots as they were read, where that differs. */
    private final @Nullable Run uncorrected;

    private long shots;

    Run(Lab lab, OutcomeSampler sampler, RandomGenerator random) {
        this(lab, sampler, random, lab.device);
    }

    private Run(Lab lab, OutcomeSampler sampler, RandomGenerator random, Device undone) {
        this.lab = lab;
        this.sampler = sampler;
        this.random = random;
        fragments = lab.fragments;
        sums = new Sums(fragments, undone);
        uncorrected = undone.misreads() ? new Run(lab, sampler, random, Device.PERFECT) : null;
    }

    /** Takes one more shot. */
    public Shot shoot() {
        PauliString basis = Walks.sample(lab.diagram, random);
        long[] outcome = measure(basis);
        int[] terms = Arrays.stream(fragments.partOf(basis, 1).members())
                .filter(member -> member < fragments.terms())
                .sorted()
                .toArray();
        int[] values = Arrays.stream(terms)
                .map(p -> Outcomes.value(fragments.strings().get(p), outcome))
                .toArray();
        return new Shot(basis, Outcomes.text(outcome, basis.length()), terms, values);
    }

    public long shots() {
        return shots;
    }

    /** The shots that have counted towards the term at this index. */
    public long count(int term) {
        return (long) sums.stringShots[term];
    }

    /** The mean of the term's values, or 0 while it has none. */
    public double mean(int term) {
        return estimate(term, Estimator.AVERAGED);
    }

    /** The running estimate, with the constant. It rests on outcomes alone: a term that has no shot yet counts as 0. */
    public double energy(Estimator estimator) {
        return lab.constant
                + IntStream.range(0, fragments.list().size())
                        .mapToDouble(k -> part(k, estimator))
                        .sum();
    }

    @API(status = INTERNAL)
    public Sums sums() {
        return sums;
    }

    /**
     * What a fragment adds to the energy. Fragments can have large means that cancel, so under the averaged estimator one
     * that has no shot yet takes its strings' means from the shots of the others.
     */
    @API(status = INTERNAL)
    public double part(int k, Estimator estimator) {
        Fragments.Fragment fragment = fragments.list().get(k);
        return sums.shots(k) > 0 || estimator == Estimator.WEIGHTED
                ? divided(sums.sum(k), sums.shots(k), fragment.share(), estimator)
                : Lbfgs.dot(
                        fragment.coefficients(),
                        Arrays.stream(fragment.members())
                                .mapToDouble(this::mean)
                                .toArray());
    }

    /**
     * Where coefficients are split, each basis with what it adds to the energy; otherwise nothing.
     *
     * @deprecated Call {@link #energy} for their sum, or {@link #estimate} for one term.
     */
    @Deprecated
    public List<Term> fragmentEstimates(Estimator estimator) {
        return splitFragments()
                .mapToObj(k -> new Term(fragments.list().get(k).label(), part(k, estimator)))
                .toList();
    }

    /** The fragments that have no shot yet, where coefficients are split. */
    public int fragmentsWithoutShots() {
        return (int) splitFragments().filter(k -> sums.shots(k) == 0).count();
    }

    private IntStream splitFragments() {
        return IntStream.range(0, lab.splits ? fragments.list().size() : 0);
    }

    /** What an estimator takes for the term's expectation value. */
    public double estimate(int term, Estimator estimator) {
        return divided(sums.stringSums[term], sums.stringShots[term], zeta(term), estimator);
    }

    private double divided(double sum, double count, double share, Estimator estimator) {
        return count == 0 ? 0 : sum / (estimator == Estimator.WEIGHTED ? shots * share : count);
    }

    /** The probability that a shot counts towards the term. */
    public double zeta(int term) {
        return lab.zeta[term];
    }

    public Checkpoint checkpoint() {
        return new Checkpoint(
                shots,
                energy(Estimator.WEIGHTED),
                energy(Estimator.AVERAGED),
                uncorrected == null ? null : uncorrected.checkpoint());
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
        record(fragments.readIn(basis), outcome);
        return outcome;
    }

    private void record(BitSet read, long[] outcome) {
        sums.add(read, outcome, 1);
        shots++;
        if (uncorrected != null) {
            uncorrected.record(read, outcome);
        }
    }
}
