package org.pauliscope.ui.charts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.Variant;
import org.pauliscope.bench.VariantNames;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.method.Method;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Comparison;
import org.pauliscope.ui.model.Planning;
import org.pauliscope.ui.model.VariantScores;
import org.pauliscope.ui.model.Variants;

/** The bars of the comparison: the active variant, the other variants, and then the methods. */
record ComparisonRows(
        Variants variants, VariantScores scores, Analysis analysis, Comparison comparison, Planning planning) {
    /** {@code open} shows the bar's diagram. */
    public record Row(BarChart.Bar bar, String explanation, Runnable open) {}

    public List<Row> rows() {
        Bench bench = variants.bench();
        Variant active = bench.active();
        List<Row> rows = new ArrayList<>(List.of(row(
                active,
                bench.variants().size() > 1 || active.kept() ? variants.nameOf(active) : "This diagram",
                analysis.evaluation.get())));
        for (Variant variant : bench.variants()) {
            VariantScores.Score score = scores.scores.get().get(variant.id());
            if (variant.id() != active.id()) {
                rows.add(row(variant, variants.nameOf(variant), score == null ? null : score.evaluation()));
            }
        }
        comparison.charted.get().forEach(method -> rows.add(row(method)));
        return rows;
    }

    private Row row(Variant variant, String name, @Nullable Evaluation evaluation) {
        String note = variant.isDisposable() && variants.bench().variants().size() == 1 ? "" : variant.knowledge();
        return new Row(
                new BarChart.Bar(
                        name,
                        note,
                        evaluation == null ? Double.NaN : evaluation.variance(),
                        evaluation == null ? "…" : evaluation.isBiased() ? "biased" : "∞"),
                VariantNames.story(variant),
                () -> variants.select(variant.id()));
    }

    private Row row(Method method) {
        Double variance = comparison.variances.get().get(method);
        String absence = variance != null
                ? variance.isNaN() ? "too large" : "∞"
                : comparison.isExpected(method) ? "…" : "not run";
        return new Row(
                new BarChart.Bar(
                        method.title(),
                        method.traits().knowledge().brief(),
                        variance == null ? Double.NaN : variance,
                        absence,
                        method.traits().family().title()),
                shotsAgainstOwn(variance) + method.description(),
                () -> planning.showMethod(method));
    }

    private String shotsAgainstOwn(@Nullable Double variance) {
        Evaluation own = analysis.evaluation.get();
        double ratio = variance == null || own == null ? Double.NaN : variance / own.variance();
        return ratio > 0 && Double.isFinite(ratio)
                ? "Needs " + Numbers.trimmed(ratio) + "× this diagram's shots. "
                : "";
    }
}
