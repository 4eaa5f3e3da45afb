package org.pauliscope.usecase;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.descent.WeightDescent;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Mixture;
import org.pauliscope.estimation.FragmentVariance;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Optimiser;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;

/**
 * Minimises the exact variance on one state over a diagram's weights. It knows that state, which no method may, so it
 * is kept apart from them. The result is a local minimum, and is never above the start.
 */
@API(status = INTERNAL)
public final class Tuning {
    private static final String ACTIVITY = "Tuning the weights";
    private static final int MOST_ROUNDS = 40;
    private static final int STEPS_PER_ROUND = 8;

    /** A round that gains less than this share ends the tuning. */
    private static final double SETTLED = 1e-5;

    /** Likewise, where each round costs a new fit. */
    private static final double SPLIT_SETTLED = 1e-3;

    private Tuning() {}

    /** The listener hears of each round that lowered the variance. The diagram must cover every term. */
    public static Diagram run(Variance variance, Diagram start, Optimiser.Listener listener, Progress progress) {
        int[] round = {0};
        Progress heartbeat = (activity, unknown) -> progress.report(ACTIVITY, round[0] / (double) MOST_ROUNDS);
        double lowest = variance.of(start, heartbeat).variance();
        if (!Double.isFinite(lowest)) {
            return start;
        }
        WeightDescent descent = new WeightDescent(start, (diagram, gradient) -> {
            double value = variance.withGradient(diagram, gradient, heartbeat).variance();
            return Double.isFinite(value) && Arrays.stream(gradient).allMatch(Double::isFinite)
                    ? value
                    : Double.POSITIVE_INFINITY;
        });
        Diagram best = start;
        while (++round[0] <= MOST_ROUNDS) {
            // The first rounds are short, since they gain the most and are the ones worth watching.
            double gain = lowest
                    - descent.advance(Math.min(round[0], STEPS_PER_ROUND)).value();
            if (gain > 1e-12 * lowest) {
                lowest = descent.value();
                best = descent.diagram();
                listener.passed(round[0], best);
            }
            if (descent.isSettled() || (round[0] >= STEPS_PER_ROUND && gain < SETTLED * lowest)) {
                break;
            }
        }
        return best;
    }

    /** Likewise for any scheme. Where coefficients are split, each path's share goes towards √Var of its fragment, and they are fitted again. */
    public static Diagram run(Variance variance, Scheme scheme, Optimiser.Listener listener, Progress progress) {
        Diagram best = scheme.diagram();
        double lowest = Double.POSITIVE_INFINITY;
        Diagram next = best;
        for (int round = 0; round <= MOST_ROUNDS; round++) {
            Optional<Fragments> fitted = scheme.with(next).fragments(progress);
            if (fitted.isEmpty()) {
                return round == 0 ? run(variance, best, listener, progress) : best;
            }
            FragmentVariance scored = new FragmentVariance(fitted.get(), variance.table(), progress);
            double value = scored.evaluation(variance.estimator()).variance();
            if (!(value < lowest * (1 - SPLIT_SETTLED))) {
                break;
            }
            lowest = value;
            best = next;
            if (round > 0) {
                listener.passed(round, best);
            }
            List<Fragments.Fragment> list = fitted.get().list();
            next = Mixture.of(
                    best.qubits(),
                    IntStream.range(0, list.size())
                            .mapToObj(k -> new Term(
                                    list.get(k).basis(),
                                    Math.max(
                                            1e-3 * list.get(k).share() * Math.sqrt(value),
                                            Math.sqrt(scored.moment(k, variance.estimator())))))
                            .toList());
        }
        return best;
    }

    /** The scheme with its weights tuned, or as it is where its own way of counting terms is better still. */
    public static Scheme of(Scheme scheme, Variance variance, Progress progress) {
        Scheme tuned = scheme.with(run(variance, scheme, (round, diagram) -> {}, progress));
        return tuned.evaluate(variance, progress).variance()
                        < scheme.evaluate(variance, progress).variance()
                ? tuned
                : scheme;
    }
}
