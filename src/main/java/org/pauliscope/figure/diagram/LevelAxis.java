package org.pauliscope.figure.diagram;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;

/** The names of a diagram's levels, with any bars for their readout errors. */
final class LevelAxis {
    static final double BAR_INK = 0.75;

    /** The width kept for an orbital's name, before scaling. */
    private static final double ORBITAL = 22;

    private final Sketch sketch = new Sketch();
    private final Viewport view;
    private final Look look;
    private final double unit;
    private final double rule;

    private LevelAxis(Viewport view, Look look) {
        this.view = view;
        this.look = look;
        unit = look.unit();
        rule = view.gutter() - 4 * unit;
    }

    static double thickness(Look look) {
        boolean orbitals = !look.names().orbitals().isEmpty();
        return look.unit() * (look.sideways() ? (orbitals ? 44 : 30) : Viewport.GUTTER + (orbitals ? ORBITAL - 4 : 0));
    }

    static Drawing of(Viewport view, Lens lens, Look look) {
        return new LevelAxis(view, look).draw(lens.misreading());
    }

    private Drawing draw(@Nullable LevelBars bars) {
        // A bar needs its name, so names shrink before they thin out.
        double size = bars == null ? 12 * unit : Math.max(8.5 * unit, Math.min(12 * unit, view.usualLevel() / 1.26));
        double needed =
                view.sideways() ? Typeface.REGULAR.width("q" + view.extent().levels(), size) + 0.4 * size : 1.25 * size;
        int stride = QubitNames.stride(needed / view.usualLevel());
        box(0, 0, view.gutter(), view.length(), look.background());
        double inset = Math.min(4 * unit, 0.15 * view.scaleY());
        for (int level = 0; level < view.extent().levels(); level++) {
            double y = view.y(level + 0.5);
            if (y < -view.scaleY() || y > view.length() + view.scaleY()) {
                continue;
            }
            if (bars != null && bars.share(level) > 0) {
                drawBar(y, bars.share(level) / bars.fullShare());
            }
            boolean named = look.names().qubitAt(level) % stride == 0;
            sketch.add(new Shape.Lines(
                    view.onScreen(rule, view.y(level) + inset, rule, view.y(level + 1) - inset),
                    Colour.NONE,
                    Pen.solid(look.palette().ink().faded(named ? 0.22 : 0.08), 1.5 * unit)));
            double margin = view.sideways() ? needed / 2 : 6 * unit;
            if (named && y > margin && y < view.length() - margin) {
                drawName(level, y, size);
            }
        }
        double[] sides = view.onScreen(view.gutter(), view.length());
        return sketch.finish(sides[0], sides[1], Colour.NONE);
    }

    /** Next to the name where there is room, and otherwise behind it. */
    private void drawBar(double y, double fullness) {
        double length = Math.max(0.6 * unit, (rule - 4 * unit) * fullness);
        double clear = (view.sideways() ? 13 : 7.5) * unit;
        boolean roomy = view.usualLevel() >= 3.2 * clear;
        double thickness = roomy ? 4 * unit : Math.min(14 * unit, 0.85 * view.usualLevel());
        box(
                rule - 2 * unit - length,
                roomy ? y + clear : y - thickness / 2,
                length,
                thickness,
                look.palette().danger().faded(roomy ? BAR_INK : 0.35));
    }

    private void drawName(int level, double y, double size) {
        List<String> orbitals = look.names().orbitals();
        Anchor anchor = view.sideways() ? Anchor.MIDDLE : Anchor.END;
        double nearest = rule - (view.sideways() ? 10 : 6) * unit;
        double[] at = view.onScreen(
                nearest - (orbitals.isEmpty() ? 0 : (view.sideways() ? 14 : ORBITAL) * unit), y, nearest, y);
        sketch.text(
                at[0],
                at[1],
                look.names().level(level),
                size,
                anchor,
                look.palette().muted());
        if (!orbitals.isEmpty()) {
            sketch.text(
                    at[2],
                    at[3],
                    orbitals.get(level),
                    0.92 * size,
                    anchor,
                    look.palette().ink().faded(0.85));
        }
    }

    private void box(double x, double y, double breadth, double length, Colour fill) {
        double[] at = view.onScreen(x, y, breadth, length);
        sketch.box(at[0], at[1], at[2], at[3], 0, fill);
    }
}
