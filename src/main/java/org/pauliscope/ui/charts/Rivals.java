package org.pauliscope.ui.charts;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Scenario;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.Numbers;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Traits;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.scoring.SplitCautions;
import org.pauliscope.task.Note;
import org.pauliscope.ui.model.Comparison;
import org.pauliscope.ui.model.Derived;
import org.pauliscope.ui.model.Jobs;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Study;

/**
 * What the headline must not hide: a plain method, under either estimator, that needs fewer shots than the diagram on
 * show, and a search that is ahead of the split that began from it.
 */
final class Rivals {
    private static final List<Method> PLAIN = Methods.all().stream()
            .filter(method -> List.of(Traits.Family.SHADOWS, Traits.Family.GROUPING)
                    .contains(method.traits().family()))
            .toList();

    /** A variance this small beside the cost is 0 for every purpose, and nothing needs fewer shots. */
    private static final double ROUNDING = 1e-9;

    record Rival(Method method, Estimator estimator, double variance) {}

    /** Under both estimators, on the state in use. */
    final Derived<List<Rival>> plain;

    final Derived<Double> search;

    private final Study study;
    private final Scoring scoring;
    private final Comparison comparison;

    Rivals(Study study, Scoring scoring, Comparison comparison, Jobs jobs) {
        this.study = study;
        this.scoring = scoring;
        this.comparison = comparison;
        plain = new Derived<>(jobs, "");
        search = new Derived<>(jobs, "");
        List.of(scoring.scorer, comparison.variances, comparison.stale, study.built)
                .forEach(value -> value.addListener((property, old, now) -> update()));
        update();
    }

    /** It waits for the comparison, which builds the same schemes. */
    private void update() {
        Variance variance = scoring.variance();

        Map<Method, Double> known = comparison.variances.get();
        if (variance == null || comparison.stale.get() || !known.keySet().containsAll(PLAIN)) {
            plain.clear();
            search.clear();
            return;
        }
        Scenario scenario = study.scenario().preparedAs(variance);
        Estimator other = variance.estimator() == Estimator.WEIGHTED ? Estimator.AVERAGED : Estimator.WEIGHTED;
        plain.from(
                List.of(variance),
                job -> Stream.concat(
                                PLAIN.stream()
                                        .map(method -> new Rival(
                                                method, variance.estimator(), known.getOrDefault(method, Double.NaN))),
                                PLAIN.stream()
                                        .map(method -> new Rival(
                                                method,
                                                other,
                                                scenario.withEstimator(other)
                                                        .withProgress(job)
                                                        .varianceOf(method))))
                        .toList());
        if (isSplit()) {
            search.from(
                    List.of(variance),
                    job -> scenario.withSearchSize(SearchSize.FULL)
                            .withProgress(job)
                            .varianceOf(Methods.SEARCH));
        }
    }

    private boolean isSplit() {
        Study.Built built = study.built.get();
        return built != null && built.method().equals(Methods.SPLIT) && study.splits();
    }

    /** Best first. */
    List<Rival> ahead(@Nullable Evaluation own) {
        return Objects.requireNonNullElse(plain.get(), List.<Rival>of()).stream()
                .filter(rival -> own != null
                        && own.variance() > ROUNDING * own.cost()
                        && own.variance() > SplitCautions.NOTICEABLE * rival.variance())
                .sorted(Comparator.comparingDouble(Rival::variance))
                .toList();
    }

    /** One line on the best plain method, or nothing unless it does better. */
    String verdict(@Nullable Evaluation own) {
        List<Rival> ahead = ahead(own);
        if (own == null || ahead.isEmpty()) {
            return "";
        }
        Rival best = ahead.get(0);
        double ratio = own.variance() / best.variance();
        return nameOf(best.method())
                + (best.estimator() == study.settings().estimator()
                        ? ""
                        : " with the " + best.estimator().id() + " estimator")
                + " needs "
                + (!Double.isFinite(ratio)
                        ? "far"
                        : ratio < 2 ? Numbers.percent(1 - 1 / ratio) : Numbers.trimmed(ratio) + "×")
                + " fewer shots.";
    }

    /** Without a bar, nothing else on screen would say what its initials stand for. */
    private String nameOf(Method method) {
        int colon = method.description().indexOf(':');
        return colon < 0
                        || method.traits().family() != Traits.Family.GROUPING
                        || comparison.charted.get().contains(method)
                ? method.title()
                : method.description().substring(0, colon);
    }

    Optional<Note> behindSearch(@Nullable Evaluation own) {
        Double searched = search.get();
        return own == null || searched == null || !isSplit() || study.building.busy.get()
                ? Optional.empty()
                : SplitCautions.behindSearch(own.variance(), searched, Objects.requireNonNull(own.conditions()));
    }
}
