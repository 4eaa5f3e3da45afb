package org.pauliscope.figure.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.Term;

/** Draws the term list while it is reduced: one bar per term, with what the step moved. */
final class ListDrawing {
    private final Sketch sketch;
    private final Look look;
    private final Palette palette;
    private final double width;
    private final double height;
    private double size;
    private double columnWidth;
    private double heaviest;

    ListDrawing(Sketch sketch, Look look, double width, double height) {
        this.sketch = sketch;
        this.look = look;
        this.palette = look.palette();
        this.width = width;
        this.height = height;
    }

    void draw(ListStep step, double t) {
        double unit = look.unit();
        List<Map.Entry<Integer, Term>> rows = new ArrayList<>(step.before().entrySet());
        double available = height - 48 * unit;
        double pitch = Math.max(19 * unit, Math.min(36 * unit, available / rows.size()));
        size = Math.min(16 * unit, 0.6 * pitch);
        int perColumn = Math.max(1, (int) (available / pitch + 1e-6));
        int fitting = Math.max(1, (int) ((width - 24 * unit) / (labelWidth() + 11 * size)));
        int columns = Math.min(fitting, (rows.size() + perColumn - 1) / perColumn);
        columnWidth = Math.min(labelWidth() + 24 * size, (width - 24 * unit) / columns);
        int shown = Math.min(rows.size(), columns * perColumn);
        if (shown < rows.size()) {
            rows.sort(Comparator.comparingDouble(row -> row.getKey() == step.absorbed()
                    ? Double.NEGATIVE_INFINITY
                    : -row.getValue().coefficient()));
            String rest = "and " + Numbers.count(rows.size() - shown, "lighter term");
            sketch.text(width / 2, height - 14 * unit, rest, 12 * unit, Anchor.MIDDLE, palette.muted());
        }
        for (Map.Entry<Integer, Term> row : rows) {
            double weight =
                    step.after().getOrDefault(row.getKey(), row.getValue()).coefficient();
            heaviest = Math.max(heaviest, weight);
        }
        double left = (width - columns * columnWidth) / 2;
        double top = (height - Math.min(shown, perColumn) * pitch) / 2 - 4 * unit;
        for (int i = 0; i < shown; i++) {
            int column = i / perColumn;
            drawRow(step, rows.get(i), left + column * columnWidth, top + (i % perColumn + 0.5) * pitch, t);
        }
    }

    private double labelWidth() {
        return 0.6 * size * look.names().labelLength();
    }

    private void drawRow(ListStep step, Map.Entry<Integer, Term> row, double x, double y, double t) {
        Term before = row.getValue();
        Term after = step.after().get(row.getKey());
        boolean absorbed = row.getKey() == step.absorbed();
        if (absorbed) {
            sketch.box(
                    x,
                    y - 0.8 * size,
                    columnWidth - 0.5 * size,
                    1.6 * size,
                    0.4 * size,
                    palette.glow().faded(0.3));
        }
        double opacity = after == null && !absorbed ? 1 - 0.55 * t : 1;
        Term donor = step.before().get(step.absorbed());
        boolean partner = donor != null && !absorbed && donor.string().isCompatibleWith(before.string());
        String old = look.names().label(before.string());
        String label = donor != null && partner && t > 0.5
                ? look.names().label(before.string().union(donor.string()))
                : old;
        drawLetters(old, label, x + 0.5 * size, y, opacity);

        double barLeft = x + labelWidth() + 1.3 * size;
        double barRoom = columnWidth - labelWidth() - 6.8 * size;
        double weight = before.coefficient() + t * ((after == null ? 0 : after.coefficient()) - before.coefficient());
        double kept = barRoom * Math.min(weight, before.coefficient()) / heaviest;
        double whole = barRoom * weight / heaviest;
        sketch.box(barLeft, y - 0.32 * size, whole, 0.64 * size, 2, palette.glow());
        sketch.box(barLeft, y - 0.32 * size, kept, 0.64 * size, 2, palette.letter(Pauli.I));
        String value = after != null || t < 1 ? Numbers.weight(weight) : absorbed ? "shared out" : "added to its twin";
        Colour ink = after == null && !absorbed ? palette.muted() : palette.ink();
        sketch.text(barLeft + whole + (whole > 0 ? 0.4 * size : 0), y, value, 0.9 * size, Anchor.START, ink);
    }

    /** Letters that the step filled in are underlined. */
    private void drawLetters(String old, String label, double x, double y, double opacity) {
        for (int i = 0; i < label.length(); i++) {
            int code = "IXYZ".indexOf(label.charAt(i));
            Colour colour = code < 0 ? palette.muted() : palette.letter(Pauli.ofCode(code));
            double at = x + 0.6 * size * i;
            sketch.add(new Shape.Text(
                    at, y, label.substring(i, i + 1), Typeface.MONO, size, Anchor.START, colour.faded(opacity)));
            if (i < old.length() && old.charAt(i) == 'I' && code > 0) {
                sketch.line(at + 1, y + 0.6 * size, at + 0.6 * size - 1, y + 0.6 * size, Pen.solid(palette.glow(), 2));
            }
        }
    }
}
