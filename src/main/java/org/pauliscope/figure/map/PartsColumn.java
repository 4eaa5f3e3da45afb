package org.pauliscope.figure.map;

import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.figure.diagram.Look;

/** Draws a band's part of the variance, and the ribbon that leads there. It widens where a basis costs more than its share. */
record PartsColumn(Sketch sketch, MapView view, Look look) {
    private static final int PIECES = 10;

    /** How far a ribbon has come from its row to its part, at this share of the way across. */
    static double eased(double t) {
        return t * t * (3 - 2 * t);
    }

    /** Stronger where it widens. Neighbours alternate a little, so that each can be followed. */
    void drawRibbon(Band band, boolean odd, double strength) {
        double[] points = new double[4 * (PIECES + 1)];
        for (int i = 0; i <= PIECES; i++) {
            double t = i / (double) PIECES;
            double eased = eased(t);
            double top = band.before() + eased * (band.partBefore() - band.before());
            double size = band.share() + eased * (band.part() - band.share());
            int back = points.length - 2 * i - 2;
            points[2 * i] = view.cellsRight + t * (view.partsLeft - view.cellsRight);
            points[back] = points[2 * i];
            points[2 * i + 1] = inView(view.y(top));
            points[back + 1] = inView(view.y(top + size) - Math.min(1, 0.25 * size * view.rowsHeight()));
        }
        sketch.add(new Shape.Lines(
                points,
                tint(strength
                        * (0.1
                                + 0.09
                                        * Math.min(
                                                3, Math.log1p(band.part() / Math.max(Double.MIN_NORMAL, band.share())))
                                + (odd ? 0.06 : 0))),
                Pen.NONE));
    }

    private double inView(double y) {
        return Math.max(view.top, Math.min(view.bottom, y));
    }

    private Colour tint(double amount) {
        return look.palette()
                .paper()
                .towards(look.palette().accent(), Math.min(1, (look.palette() == Palette.DARK ? 1.4 : 1) * amount));
    }

    static boolean isLabelled(double height, MapView view) {
        return 0.92 * height >= 8 * view.unit;
    }

    void drawPart(Band band, double strength) {
        double top = inView(view.y(band.partBefore()));
        double height = inView(view.y(band.partBefore() + band.part())) - top;
        if (height <= 0) {
            return;
        }
        sketch.box(
                view.partsLeft,
                top,
                view.partsRight - view.partsLeft,
                height - Math.min(1, 0.25 * height),
                0,
                tint(0.3 * strength));
        double size = Math.min(12 * view.unit, 0.92 * height);
        if (!look.labels() || !isLabelled(height, view)) {
            return;
        }
        Colour ink = look.palette().ink().faded(Math.max(0.35, strength));
        double y = top + (height - 1) / 2;
        String percent = Numbers.percent(band.part());
        sketch.bold(view.partsRight - 4 * view.unit, y, percent, size, Anchor.END, ink);
        String name = band.isRest()
                ? (band.before() > 0 ? "the rest" : "all bases")
                : look.names().label(band.basis());
        Typeface face = band.isRest() ? Typeface.REGULAR : Typeface.MONO;
        double room = view.partsRight - view.partsLeft - 12 * view.unit - Typeface.BOLD.width("0.0 %", 12 * view.unit);
        double nameSize = Math.min(size, room / face.width(name, 1));
        if (nameSize >= 8 * view.unit) {
            sketch.add(new Shape.Text(view.partsLeft + 4 * view.unit, y, name, face, nameSize, Anchor.START, ink));
        }
    }
}
