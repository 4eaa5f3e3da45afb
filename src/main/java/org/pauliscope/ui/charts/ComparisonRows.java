package org.pauliscope.ui.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.Variant;
import org.pauliscope.bench.VariantNames;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Problem;
import org.pauliscope.scoring.SplitCautions;
import org.pauliscope.state.StateChoice;
import org.pauliscope.ui.model.Comparison;
import org.pauliscope.ui.model.Planning;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.VariantScores;
import org.pauliscope.ui.model.VariantScores.Shown;
import org.pauliscope.ui.model.Variants;
import org.pauliscope.ui.model.WindowRemedies;

/** The bars of the comparison: the active variant, the other variants, and then the methods. */
record ComparisonRows(
        Variants variants,
        VariantScores scores,
        Study study,
        Scoring scoring,
        Comparison comparison,
        Planning planning) {
    /** {@code open} shows the bar's diagram. */
    record Row(BarChart.Bar bar, String explanation, Runnable open) {}

    /** Those of the active variant, and so of the methods. */
    Conditions conditions() {
        return scores.of(variants.bench().active()).conditions();
    }

    /** What the methods were told. */
    String knowledge() {
        Variance variance = scoring.variance();
        Problem problem = study.scenario().problem();
        return comparison.charted.get().stream()
                .flatMap(method -> problem.built(method).stream())
                .flatMap(scheme ->
                        variance == null ? Stream.empty() : SplitCautions.exactGuess(scheme, variance).stream())
                .findFirst()
                .map(WindowRemedies::text)
                .orElse("No method sees the ground state: only the Hamiltonian H, its reference state or a guess.");
    }

    /** A variant that had to be scored on another state comes last, under a heading that says so. */
    List<Row> rows() {
        Bench bench = variants.bench();
        Shown own = scores.of(bench.active());
        List<Row> rows = new ArrayList<>(List.of(row(own, "")));
        List<Row> elsewhere = new ArrayList<>();
        for (Variant variant : bench.variants()) {
            Shown shown = scores.of(variant);
            StateChoice state = shown.conditions().state();
            if (state.kind() != own.conditions().state().kind()) {
                elsewhere.add(row(shown, "On the " + state.description() + " instead"));
            } else if (variant.id() != bench.activeId()) {
                rows.add(row(shown, ""));
            }
        }
        comparison.charted.get().forEach(method -> rows.add(row(method, own.evaluation())));
        elsewhere.sort(Comparator.comparing(row -> row.bar().group()));
        rows.addAll(elsewhere);
        return rows;
    }

    private Row row(Shown shown, String group) {
        Variant variant = shown.variant();
        Evaluation evaluation = shown.evaluation();
        boolean alone = variants.bench().variants().size() == 1;
        return new Row(
                new BarChart.Bar(
                        alone && !variant.kept() ? "This diagram" : shown.name(),
                        alone && variant.isDisposable()
                                ? ""
                                : variant.knowledge(shown.conditions().state()),
                        evaluation == null ? Double.NaN : evaluation.variance(),
                        evaluation == null ? "…" : evaluation.isBiased() ? "biased" : "∞",
                        group),
                shown.name() + ", " + shown.conditions().description() + ". " + VariantNames.story(variant),
                () -> variants.select(variant.id()));
    }

    private Row row(Method method, @Nullable Evaluation own) {
        Settings settings = study.settings().with(method);
        // A search on the bench need not run again, be it under way or read from a file.
        Optional<Variant> present = variants.bench().variants().stream()
                .filter(variant -> method.traits().costly()
                        && !variant.edited()
                        && variant.comesFrom(study.document().reading(), settings))
                .findFirst();
        Double variance = Optional.ofNullable(comparison.variances.get().get(method))
                .or(() -> present.filter(variant -> !variant.stopped())
                        .map(variant -> scores.of(variant).evaluation())
                        .map(Evaluation::variance))
                .orElse(null);
        String absence = variance != null
                ? variance.isNaN() ? "too large" : "∞"
                : comparison.isExpected(method)
                                || present.filter(variants::isRunning).isPresent()
                        ? "…"
                        : "not run";
        double ratio = variance == null || own == null ? Double.NaN : variance / own.variance();
        return new Row(
                new BarChart.Bar(
                        VariantNames.of(settings),
                        method.traits().knowledge().brief,
                        variance == null ? Double.NaN : variance,
                        absence,
                        method.traits().family().title),
                (ratio > 0 && Double.isFinite(ratio)
                                ? "Needs " + Numbers.trimmed(ratio) + "× this diagram's shots. "
                                : "")
                        + VariantNames.story(settings),
                () -> planning.showMethod(method));
    }
}
