package org.pauliscope.scoring;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.OutcomeRule;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Optimiser;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.Progress;

/**
 * Minimises the exact variance under given conditions over a diagram's weights. It knows the state, which no method may,
 * so it is kept apart from them. The result is a local minimum, and is never above the start.
 */
@API(status = INTERNAL)
public final class Tuning {
    private static final int MOST_ROUNDS = 40;

    private Tuning() {}

    /** The listener hears of each round that lowered the variance. */
    public static Diagram run(Variance variance, Scheme scheme, Optimiser.Listener listener, Progress progress) {
        int[] round = {0};
        Progress heartbeat =
                (activity, unknown) -> progress.report("Tuning the weights", round[0] / (double) MOST_ROUNDS);
        Diagram best = scheme.diagram();
        double lowest = scheme.ungrouped().evaluate(variance, heartbeat).variance();
        if (!(lowest > 0 && Double.isFinite(lowest))) {
            return best;
        }
        IntFunction<OutcomeRule.Step> descent = scheme.rule().descent(best, variance, heartbeat);
        while (++round[0] <= MOST_ROUNDS) {
            OutcomeRule.Step step = descent.apply(round[0]);
            double gain = 1 - step.variance() / lowest;
            if (gain > 1e-12) {
                lowest = step.variance();
                best = step.diagram();
                listener.passed(round[0], best);
            }
            if (!(gain > step.leastGain())) {
                break;
            }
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
