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
import org.pauliscope.ui.model.VariantScores.Shown;
import org.pauliscope.ui.model.Variants;

/** The bars of the comparison: the active variant, the other variants, and then the methods. */
record ComparisonRows(
        Variants variants, VariantScores scores, Analysis analysis, Comparison comparison, Planning planning) {
    /** {@code open} shows the bar's diagram. */
    public record Row(BarChart.Bar bar, String explanation, Runnable open) {}

    public List<Row> rows() {
        Bench bench = variants.bench();
        List<Row> rows = new ArrayList<>();
        bench.variants()
                .forEach(variant ->
                        rows.add(variant.id() == bench.activeId() ? 0 : rows.size(), row(scores.of(variant))));
        comparison.charted.get().forEach(method -> rows.add(row(method)));
        return rows;
    }

    private Row row(Shown shown) {
        Variant variant = shown.variant();
        Evaluation evaluation = shown.evaluation();
        boolean alone = variants.bench().variants().size() == 1;
        return new Row(
                new BarChart.Bar(
                        alone && !variant.kept() ? "This diagram" : shown.name(),
                        alone && variant.isDisposable() ? "" : variant.knowledge(),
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
                        method.traits().knowledge().brief,
                        variance == null ? Double.NaN : variance,
                        absence,
                        method.traits().family().title),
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
