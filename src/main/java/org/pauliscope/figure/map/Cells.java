package org.pauliscope.figure.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.pauli.Pauli;

/** Draws a band's letters. A cell that stands for several bases, or qubits, is divided by how often each letter occurs. */
final class Cells {
    /** Multiples of small periods, so that a repeating row stays even. */
    private static final int[] POOLS = {1, 2, 4, 6, 12, 24, 60, 120};

    private static final double NARROWEST = 2.5;
    private static final double PARTED_FROM = 7;

    private final Sketch sketch;
    private final BasisMap map;
    private final MapView view;
    private final Look look;
    private final int pool;
    private final double gap;

    Cells(Sketch sketch, BasisMap map, MapView view, Look look) {
        this.sketch = sketch;
        this.map = map;
        this.view = view;
        this.look = look;
        pool = qubitsPerCell(view);
        gap = view.cellWidth >= PARTED_FROM * view.unit ? 0.5 : 0;
    }

    static int qubitsPerCell(MapView view) {
        return Arrays.stream(POOLS)
                .filter(pool -> pool * view.cellWidth >= NARROWEST)
                .findFirst()
                .orElse(POOLS[POOLS.length - 1]);
    }

    static Colour fill(Palette palette, Pauli letter) {
        // Large areas are calmer in a lighter tint than lines need.
        return palette.letter(letter)
                .towards(palette.paper(), palette == Palette.GREYSCALE ? 0.62 - 0.17 * letter.ordinal() : 0.2);
    }

    void draw(Band band, double top, double bottom, double strength) {
        int end = Math.min(map.diagram().qubits(), view.qubitAt(view.cellsRight) + 1);
        int from = view.qubitAt(view.cellsLeft) / pool * pool;
        double[] run = chances(band, from);
        for (int qubit = from + pool; from < end; qubit += pool) {
            double[] next = qubit < end ? chances(band, qubit) : new double[0];
            if (gap > 0 || !Arrays.equals(run, next)) {
                drawCell(
                        run,
                        Math.max(view.cellsLeft, view.x(from)),
                        Math.min(view.cellsRight, view.x(qubit)),
                        top,
                        bottom,
                        strength);
                from = qubit;
                run = next;
            }
        }
    }

    /** Rounded, so that cells which look alike are drawn as one. */
    private double[] chances(Band band, int first) {
        double[] chances = new double[4];
        int qubits = Math.min(pool, map.diagram().qubits() - first);
        IntStream.range(first, first + qubits).forEach(qubit -> band.addLetters(map, qubit, chances));
        Arrays.setAll(chances, code -> Math.rint(1e4 * chances[code] / qubits) / 1e4);
        return chances;
    }

    private void drawCell(double[] chances, double left, double right, double top, double bottom, double strength) {
        Palette palette = look.palette();
        double y = top;
        for (int code = 1; code < 4; code++) {
            double from = Math.max(view.top, y);
            y += chances[code] * (bottom - top);
            double height = Math.min(view.bottom, y) - from;
            if (height > 0.02 && right - left > 2 * gap) {
                Pauli letter = Pauli.ofCode(code);
                sketch.box(
                        left + gap,
                        from,
                        right - left - 2 * gap,
                        height,
                        0,
                        fill(palette, letter).towards(palette.paper(), 1 - strength));
                double size = Math.min(13 * view.unit, Math.min(0.85 * view.cellWidth, 0.95 * height));
                if (look.labels() && size >= 8 * view.unit && right - left > 0.8 * size) {
                    drawLetter(letter, chances[code], (left + right) / 2, from + height / 2, size, height, strength);
                }
            }
        }
    }

    private void drawLetter(
            Pauli letter, double chance, double x, double y, double size, double room, double strength) {
        Palette palette = look.palette();
        boolean pale = strength < 0.7 || (palette == Palette.GREYSCALE && letter == Pauli.X);
        Colour ink = pale ? palette.ink().faded(0.15 + 0.7 * strength) : palette.paper();
        boolean numbered = chance > 0.005 && chance < 0.995 && room > 2.4 * size && view.cellWidth >= 22 * view.unit;
        sketch.add(new Shape.Text(
                x, numbered ? y - 0.5 * size : y, letter.name(), Typeface.MONO, size, Anchor.MIDDLE, ink));
        if (numbered) {
            sketch.text(x, y + 0.6 * size, Numbers.fixed(chance, 2).substring(1), 0.8 * size, Anchor.MIDDLE, ink);
        }
    }
}
