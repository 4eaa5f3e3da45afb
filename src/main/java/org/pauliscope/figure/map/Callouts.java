package org.pauliscope.figure.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.pauli.PauliString;

/** A lit term's split coefficients, each beside its row. The largest come first, and crowded ones move apart on leaders. */
final class Callouts {
    private record Callout(double y, double coefficient) {}

    /** More leaders than this cannot be followed. */
    private static final int MOST = 10;

    private Callouts() {}

    static void draw(
            Sketch sketch, List<Band> rows, Map<PauliString, Double> coefficients, MapView view, Palette palette) {
        double size = 11 * view.unit;
        double pitch = 1.55 * size;
        List<Callout> callouts = rows.stream()
                .filter(row -> !row.isRest() && coefficients.containsKey(row.basis()))
                .map(row -> new Callout(
                        view.y(row.before() + row.share() / 2), coefficients.getOrDefault(row.basis(), 0.0)))
                .filter(callout -> callout.y() >= view.top && callout.y() <= view.bottom)
                .sorted(Comparator.comparingDouble(callout -> -Math.abs(callout.coefficient())))
                .limit(Math.min(MOST, (long) (0.6 * (view.bottom - view.top) / pitch)))
                .sorted(Comparator.comparingDouble(Callout::y))
                .toList();
        double[] y = new double[callouts.size()];
        Arrays.setAll(y, i -> Math.max(callouts.get(i).y(), i == 0 ? view.top + pitch / 2 : y[i - 1] + pitch));
        for (int i = y.length - 1; i >= 0; i--) {
            y[i] = Math.min(y[i], i == y.length - 1 ? view.bottom - pitch / 2 : y[i + 1] - pitch);
        }
        Pen rim = Pen.solid(palette.accent(), 1);
        for (int i = 0; i < y.length; i++) {
            String text = Numbers.brief(callouts.get(i).coefficient());
            double width = Typeface.REGULAR.width(text, size) + size;
            double left = view.showsParts()
                    ? Math.max(view.cellsRight + size, view.partsLeft - 3 * size)
                    : view.cellsRight - size - width;
            sketch.line(view.cellsRight, callouts.get(i).y(), view.showsParts() ? left : left + width, y[i], rim);
            sketch.add(new Shape.Box(left, y[i] - 0.7 * size, width, 1.4 * size, 3 * view.unit, palette.paper(), rim));
            sketch.text(left + size / 2, y[i], text, size, Anchor.START, palette.ink());
        }
    }
}
