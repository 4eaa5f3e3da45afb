package org.pauliscope.figure.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Prose;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;

/** A centred row of keys, which shrinks to fit. */
@API(status = INTERNAL)
public final class Legend {
    private static final double SIZE = 11.5;
    private static final double GAP = 14;

    /** Without a pen, it is words alone. */
    public record Key(String name, Pen pen, boolean hollow) {
        public Key(String name, Pen pen) {
            this(name, pen, false);
        }

        private double indent() {
            return pen.equals(Pen.NONE) ? 0 : 24;
        }

        private double width() {
            return indent() + Prose.width(name, SIZE) + GAP;
        }
    }

    private Legend() {}

    public static Drawing row(List<Key> keys, Look look, double width) {
        double natural = keys.stream().mapToDouble(Key::width).sum();
        double unit = Math.min(look.unit(), width / (natural + 4));
        double x = (width - (natural - GAP) * unit) / 2;
        double y = Furniture.LEGEND_HEIGHT * look.unit() / 2;
        Sketch sketch = new Sketch();
        for (Key key : keys) {
            Pen pen = key.pen();
            if (key.indent() > 0) {
                sketch.line(x, y, x + 16 * unit, y, new Pen(pen.colour(), pen.width() * unit, pen.dashed()));
            }
            if (key.hollow()) {
                sketch.line(x, y, x + 16 * unit, y, Pen.solid(look.palette().paper(), 0.6 * pen.width() * unit));
            }
            Prose.draw(
                    sketch,
                    x + key.indent() * unit,
                    y,
                    key.name(),
                    SIZE * unit,
                    Anchor.START,
                    look.palette().muted());
            x += key.width() * unit;
        }
        return sketch.finish(width, 2 * y, look.background());
    }
}
