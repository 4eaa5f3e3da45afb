package org.pauliscope.figure.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Prose;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.pauli.PauliString;

/** Figures that belong to rows too thin to hold them. The largest come first, and crowded ones move apart on leaders. */
record Callouts(Sketch sketch, MapView view, Look look) {
    /** More leaders than this cannot be followed. */
    private static final int MOST = 10;

    private static final int MOST_PARTS = 5;

    private record Callout(double y, double rank, String text) {}

    private double size() {
        return 11 * view.unit;
    }

    /** A lit term's split coefficients, each beside its row. */
    void drawCoefficients(List<Band> rows, Map<PauliString, Double> coefficients) {
        draw(
                rows.stream()
                        .filter(row -> !row.isRest() && coefficients.containsKey(row.basis()))
                        .map(row -> {
                            double part = coefficients.getOrDefault(row.basis(), 0.0);
                            return new Callout(
                                    view.y(row.before() + row.share() / 2), Math.abs(part), Numbers.brief(part));
                        }),
                MOST,
                view.cellsRight,
                view.showsParts() ? Math.max(view.cellsRight + size(), view.partsLeft - 5.8 * size()) : Double.NaN,
                size());
    }

    /** The bases with most of the variance, unless the largest has room for its own name. */
    void drawLargestParts(List<Band> rows) {
        List<Band> listed = rows.stream()
                .filter(row -> !row.isRest() && row.part() >= 0.001)
                .toList();
        if (listed.isEmpty()
                || listed.stream().anyMatch(row -> PartsColumn.isLabelled(row.part() * view.rowsHeight(), view))) {
            return;
        }
        Function<Band, String> named = row -> look.names().label(row.basis()) + " " + Numbers.percent(row.part());
        double room = view.partsRight - view.partsLeft - 10 * view.unit;
        double size = Math.min(size(), room / (Prose.width(named.apply(listed.get(0)), 1) + 1));
        boolean fits = size >= 7.5 * view.unit;
        draw(
                listed.stream()
                        .map(row -> new Callout(
                                view.y(row.partBefore() + row.part() / 2),
                                row.part(),
                                fits ? named.apply(row) : Numbers.percent(row.part()))),
                MOST_PARTS,
                view.partsLeft,
                view.partsLeft + 10 * view.unit,
                fits ? size : size());
    }

    /** Leaders start at {@code from}, and boxes at {@code start}; with NaN, these end before the leaders' start instead. */
    private void draw(Stream<Callout> all, int most, double from, double start, double size) {
        Palette palette = look.palette();
        double pitch = 1.55 * size;
        List<Callout> callouts = all.filter(callout -> callout.y() >= view.top && callout.y() <= view.bottom)
                .sorted(Comparator.comparingDouble(callout -> -callout.rank()))
                .limit(Math.min(most, (long) (0.6 * (view.bottom - view.top) / pitch)))
                .sorted(Comparator.comparingDouble(Callout::y))
                .toList();
        double[] y = new double[callouts.size()];
        Arrays.setAll(y, i -> Math.max(callouts.get(i).y(), i == 0 ? view.top + pitch / 2 : y[i - 1] + pitch));
        for (int i = y.length - 1; i >= 0; i--) {
            y[i] = Math.min(y[i], i == y.length - 1 ? view.bottom - pitch / 2 : y[i + 1] - pitch);
        }
        Pen rim = Pen.solid(palette.accent(), 1);
        for (int i = 0; i < y.length; i++) {
            String text = callouts.get(i).text();
            double width = Prose.width(text, size) + size;
            double left = Double.isNaN(start) ? from - size - width : start;
            sketch.line(from, callouts.get(i).y(), left > from ? left : left + width, y[i], rim);
            sketch.add(new Shape.Box(left, y[i] - 0.7 * size, width, 1.4 * size, 3 * view.unit, palette.paper(), rim));
            Prose.draw(sketch, left + size / 2, y[i], text, size, Anchor.START, palette.ink());
        }
    }
}
