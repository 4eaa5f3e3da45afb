package org.pauliscope.figure.diagram;

import static org.pauliscope.figure.Numbers.count;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;

/** Draws the term list while it is reduced: the list alone, or before and after with the weight that moved. */
final class ListDrawing {
    private final Sketch sketch;
    private final Look look;
    private final Palette palette;
    private final double width;
    private final double height;
    private final Map<PauliString, Rectangle2D> places = new HashMap<>();
    private double size;
    private double pitch;
    private double column;
    private double perWeight;

    ListDrawing(Sketch sketch, Look look, double width, double height) {
        this.sketch = sketch;
        this.look = look;
        this.palette = look.palette();
        this.width = width;
        this.height = height;
    }

    /** Returns where the rows of a list by itself lie. */
    Map<PauliString, Rectangle2D> draw(ListStep step, double t) {
        double unit = look.unit();
        double whole = height / (step.longest() + 2.5);
        // A list that cannot be shown whole may as well be easy to read.
        pitch = whole < 13 * unit ? 22 * unit : Math.min(34 * unit, whole);
        int columns = step.standsAlone() && whole >= 13 * unit ? 1 : 2;
        // Two columns, each with a label, a bar and a number, must fit with the arrows between them.
        size = Math.min(
                Math.min(16 * unit, 0.66 * pitch),
                columns == 1
                        ? width / (0.6 * look.names().labelLength() + 11)
                        : width / (1.2 * look.names().labelLength() + 22));
        pitch = Math.min(pitch, 2.2 * size);
        column = Math.min(labelWidth() + 20 * size, columns == 1 ? width - size : (width - 6 * size) / 2);
        perWeight = (column - labelWidth() - 4.6 * size) / step.heaviest();
        int room = Math.max(2, (int) (height / pitch - 2.5 + 1e-6));
        double top = (height - (Math.min(room, step.longest()) + 2) * pitch) / 2 + 1.5 * pitch;
        if (step.changesAnything()) {
            drawChange(step, room, top, t);
        } else {
            drawList(step.after(), room, top);
        }
        return places;
    }

    private double labelWidth() {
        return 0.6 * size * look.names().labelLength();
    }

    private void drawList(SortedMap<Integer, Term> list, int room, double top) {
        List<Term> terms = new ArrayList<>(list.values());
        int columns = terms.size() > room ? 2 : 1;
        if (terms.size() > 2 * room) {
            terms.sort(Comparator.comparingDouble(term -> -term.coefficient()));
            note(
                    width / 2,
                    top + room * pitch,
                    "and " + count(terms.size() - 2.0 * room, "lighter string"),
                    Anchor.MIDDLE);
        }
        double left = (width - columns * column) / 2;
        sketch.bold(left + 0.4 * size, top - pitch, count(terms.size(), "string"), size, Anchor.START, palette.ink());
        for (int i = 0; i < Math.min(terms.size(), 2 * room); i++) {
            int across = i / room;
            places.put(
                    terms.get(i).string(),
                    new Rectangle2D.Double(left + across * column, top + (i % room - 0.5) * pitch, column, pitch));
            drawRow(terms.get(i), terms.get(i), 0, left + across * column, top + i % room * pitch, 1);
        }
    }

    private void drawChange(ListStep step, int room, double top, double t) {
        List<Integer> partners = step.partners();
        List<Integer> rows = rowsShown(step, new HashSet<>(partners), room);
        double left = width / 2 - 2.5 * size - column;
        double right = width / 2 + 2.5 * size;
        sketch.bold(
                left + 0.4 * size,
                top - pitch,
                "Before: " + count(step.before().size(), "string"),
                size,
                Anchor.START,
                palette.ink());
        sketch.bold(
                right + 0.4 * size,
                top - pitch,
                "After: " + count(step.after().size(), "string"),
                size,
                Anchor.START,
                palette.ink());
        Term chosen = step.before().get(step.absorbed());
        double part = chosen == null ? 0 : chosen.coefficient() / partners.size();
        double chosenY = top + rows.indexOf(step.absorbed()) * pitch;
        for (int i = 0; i < rows.size(); i++) {
            int slot = rows.get(i);
            double y = top + i * pitch;
            Term before = Objects.requireNonNull(step.before().get(slot));
            Term after = step.after().get(slot);
            boolean partner = partners.contains(slot);
            double opacity = chosen == null || partner || slot == step.absorbed() ? 1 : 0.45;
            if (slot == step.absorbed()) {
                sketch.box(
                        left,
                        y - pitch / 2 + 1,
                        column,
                        pitch - 2,
                        0.3 * size,
                        palette.glow().faded(0.25));
            }
            drawRow(before, before, slot == step.absorbed() ? before.coefficient() : 0, left, y, opacity);
            if (partner) {
                drawFlow(left + column, chosenY, right, y, t);
            }
            if (after != null) {
                drawRow(
                        before,
                        after,
                        chosen == null ? after.coefficient() - before.coefficient() : partner ? part : 0,
                        right,
                        y,
                        opacity * t);
            } else if (chosen != null && partner) {
                // It became equal to an earlier partner, whose bar now holds its weight.
                drawLetters(before.string(), before.string().union(chosen.string()), right, y, 0.4 * t);
                note(
                        right + labelWidth() + size,
                        y,
                        Numbers.weight(before.coefficient() + part) + " goes to its equal",
                        Anchor.START);
            } else if (chosen == null) {
                note(right + 0.4 * size, y, "now part of others", Anchor.START);
            }
        }
        if (rows.size() < step.before().size()) {
            double hidden =
                    partners.stream().filter(slot -> !rows.contains(slot)).count();
            double others = step.before().size() - rows.size() - hidden;
            note(
                    width / 2,
                    top + room * pitch,
                    "and " + (hidden > 0 ? count(hidden, "more partner") + (others > 0 ? ", and " : "") : "")
                            + (others > 0 ? count(others, "other string") : ""),
                    Anchor.MIDDLE);
        }
    }

    /** All rows in their own order if they fit; otherwise the chosen term, those that changed and the rest, heaviest first. */
    private static List<Integer> rowsShown(ListStep step, Set<Integer> partners, int room) {
        if (step.before().size() <= room) {
            return List.copyOf(step.before().keySet());
        }
        return step.before().entrySet().stream()
                .sorted(Comparator.<Map.Entry<Integer, Term>>comparingInt(row -> row.getKey() == step.absorbed()
                                ? 0
                                : partners.contains(row.getKey())
                                                || !row.getValue()
                                                        .equals(step.after().get(row.getKey()))
                                        ? 1
                                        : 2)
                        .thenComparingDouble(row -> -step.after()
                                .getOrDefault(row.getKey(), row.getValue())
                                .coefficient()))
                .limit(room)
                .map(Map.Entry::getKey)
                .toList();
    }

    private void drawFlow(double x0, double y0, double x1, double y1, double t) {
        double[] curve = {x0, y0, (x0 + x1) / 2, y0, (x0 + x1) / 2 - size, y1, x1 - 0.4 * size, y1};
        sketch.add(new Shape.Curve(curve, Pen.solid(palette.glow(), 0.11 * size)));
        sketch.add(new Shape.Lines(
                new double[] {x1, y1, x1 - 0.55 * size, y1 - 0.28 * size, x1 - 0.55 * size, y1 + 0.28 * size},
                palette.glow(),
                Pen.NONE));
        if (t < 1) {
            sketch.add(new Shape.Disc(
                    EdgePath.at(curve, t, 0),
                    EdgePath.at(curve, t, 1),
                    0.3 * size,
                    palette.glow(),
                    Pen.solid(palette.ink(), 1)));
        }
    }

    /** The bar is what the term had, then what {@code moved}, then what it got from its equals. */
    private void drawRow(Term before, Term after, double moved, double x, double y, double opacity) {
        drawLetters(before.string(), after.string(), x, y, opacity);
        double start = x + labelWidth() + size;
        double kept = Math.min(before.coefficient(), after.coefficient() - moved);
        double[] ends = {after.coefficient(), kept + moved, kept};
        List<Colour> colours = List.of(palette.accent(), palette.glow(), palette.letter(Pauli.I));
        for (int i = 0; i < ends.length; i++) {
            if (ends[i] > (i == 2 ? 0 : ends[i + 1]) * (1 + 1e-9)) {
                sketch.box(
                        start,
                        y - 0.32 * size,
                        Math.max(1, perWeight * ends[i]),
                        0.64 * size,
                        0,
                        palette.paper().towards(colours.get(i), opacity));
            }
        }
        sketch.text(
                start + perWeight * after.coefficient() + 0.4 * size,
                y,
                Numbers.weight(after.coefficient()),
                0.9 * size,
                Anchor.START,
                palette.ink().faded(opacity));
    }

    /** Letters that were filled in are underlined. */
    private void drawLetters(PauliString before, PauliString after, double x, double y, double opacity) {
        String old = look.names().label(before);
        String label = look.names().label(after);
        for (int i = 0; i < label.length(); i++) {
            int code = "IXYZ".indexOf(label.charAt(i));
            Colour colour = code < 0 ? palette.muted() : palette.letter(Pauli.ofCode(code));
            double at = x + size * (0.4 + 0.6 * i);
            sketch.add(new Shape.Text(
                    at, y, label.substring(i, i + 1), Typeface.MONO, size, Anchor.START, colour.faded(opacity)));
            if (i < old.length() && old.charAt(i) == 'I' && code > 0) {
                sketch.line(
                        at + 1,
                        y + 0.6 * size,
                        at + 0.6 * size - 1,
                        y + 0.6 * size,
                        Pen.solid(palette.ink().faded(opacity), 0.1 * size));
            }
        }
    }

    private void note(double x, double y, String text, Anchor anchor) {
        sketch.text(x, y, text, 0.85 * size, anchor, palette.muted());
    }
}
