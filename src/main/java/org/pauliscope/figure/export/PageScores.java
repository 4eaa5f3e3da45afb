package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.OutcomeRule;
import org.pauliscope.estimation.PairFactor;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/**
 * What a web page says of the variance, and what its script needs to compute it again: the sum of factor × ζ(P∨Q) / (ζ(P) ζ(Q))
 * over the pairs, less the squared mean.
 *
 * @param rivals by name
 * @param pairs absent where the weights cannot be changed, and then the note says why
 */
@API(status = INTERNAL)
public record PageScores(
        List<Term> terms,
        Evaluation evaluation,
        Conditions conditions,
        Map<String, Double> rivals,
        @Nullable List<PairFactor> pairs,
        double squaredMean,
        String note) {
    private static final int MOST_ADJUSTABLE_TERMS = 200;

    /** The scheme is scored as it is drawn, and its rivals on the same problem. */
    public static PageScores of(Scheme scheme, Problem problem, Variance variance, Progress progress) {
        Scheme drawn = scheme.ungrouped();
        List<Term> terms = problem.hamiltonian().terms();
        Map<String, Double> rivals = new LinkedHashMap<>();
        for (Method rival : List.of(Methods.LBCS, Methods.LDF)) {
            rivals.put(
                    rival.title(),
                    problem.scheme(rival, progress).evaluate(variance, progress).variance());
        }
        Evaluation evaluation = drawn.evaluate(variance, progress);
        String obstacle = !drawn.rule().equals(OutcomeRule.SHARED)
                ? "Split coefficients would have to be fitted again, so the weights are fixed here."
                : terms.size() > MOST_ADJUSTABLE_TERMS
                        ? "Weights can be changed here for up to " + MOST_ADJUSTABLE_TERMS + " terms."
                        : Double.isInfinite(evaluation.variance()) ? "The variance is too large to compute." : "";
        return new PageScores(
                terms,
                evaluation,
                variance.conditions(),
                rivals,
                obstacle.isEmpty() ? variance.pairFactors() : null,
                variance.estimator() == Estimator.WEIGHTED ? Math.pow(variance.measuredEnergy(), 2) : 0,
                String.join(
                        " ",
                        Stream.concat(
                                        Stream.of(
                                                "Lower is better: shots grow in proportion.",
                                                obstacle,
                                                scheme.grouping() == null
                                                        ? ""
                                                        : "In this diagram a basis counts for every term it covers, and not only for its own group."),
                                        variance.remarks().stream().map(Note::facts))
                                .filter(part -> !part.isEmpty())
                                .toList()));
    }
}
