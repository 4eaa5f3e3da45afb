package org.pauliscope.figure.diagram;

import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;

/** The names of a diagram's levels, with any bars for their readout errors. */
final class LevelAxis {
    private static final int[] STRIDES = {1, 2, 5, 10, 20, 50, 100, 200, 500, 1000};

    static final double BAR_INK = 0.75;

    private LevelAxis() {}

    static Drawing of(Viewport view, Lens lens, Look look) {
        LevelBars bars = lens.misreading();
        double fullBar = bars == null ? 1 : bars.fullShare();
        double unit = look.unit();
        Palette palette = look.palette();
        // A bar needs its name, so names shrink before they thin out.
        double size = bars == null ? 12 * unit : Math.max(8.5 * unit, Math.min(12 * unit, view.usualLevel() / 1.26));
        int stride = 1;
        for (int i = 0; i < STRIDES.length && stride * view.usualLevel() < 1.25 * size; i++) {
            stride = STRIDES[i];
        }
        Sketch sketch = new Sketch();
        sketch.box(0, 0, view.gutter(), view.height(), 0, look.background());
        double rule = view.gutter() - 4 * unit;
        double inset = Math.min(4 * unit, 0.15 * view.scaleY());
        for (int level = 0; level < view.extent().levels(); level++) {
            double y = view.y(level + 0.5);
            if (y < -view.scaleY() || y > view.height() + view.scaleY()) {
                continue;
            }
            if (bars != null && bars.share(level) > 0) {
                double length = Math.max(0.6 * unit, (rule - 4 * unit) * bars.share(level) / fullBar);
                // Under the name where there is room, and otherwise behind it.
                boolean roomy = view.usualLevel() >= 24 * unit;
                double height = roomy ? 4 * unit : Math.min(14 * unit, 0.85 * view.usualLevel());
                sketch.box(
                        rule - 2 * unit - length,
                        roomy ? y + 7.5 * unit : y - height / 2,
                        length,
                        height,
                        0,
                        palette.danger().faded(roomy ? BAR_INK : 0.35));
            }
            boolean named = look.names().qubitAt(level) % stride == 0;
            Pen pen = Pen.solid(palette.ink().faded(named ? 0.22 : 0.08), 1.5 * unit);
            sketch.line(rule, view.y(level) + inset, rule, view.y(level + 1) - inset, pen);
            if (named && y > 6 * unit && y < view.height() - 6 * unit) {
                sketch.text(rule - 6 * unit, y, look.names().level(level), size, Anchor.END, palette.muted());
            }
        }
        return sketch.finish(view.gutter(), view.height(), Colour.NONE);
    }
}
