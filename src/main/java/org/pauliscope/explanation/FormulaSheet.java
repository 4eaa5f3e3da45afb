package org.pauliscope.explanation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Equation;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Prose;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;

/** A formula as a figure: its symbols, what they mean, and its largest parts. */
@API(status = INTERNAL)
public final class FormulaSheet {
    private static final double WIDTH = 640;
    private static final double MARGIN = 24;
    private static final double SYMBOLS = 28;
    private static final double LINE = 21;
    private static final int MOST_PARTS = 14;

    private FormulaSheet() {}

    /** {@code subject} names the Hamiltonian, the method and the conditions. */
    public static Drawing of(Formula formula, String subject, Palette palette) {
        Sketch sketch = new Sketch();
        double room = WIDTH - 2 * MARGIN;
        sketch.bold(MARGIN, 30, Typeface.BOLD.abridged(formula.heading(), 20, room), 20, Anchor.START, palette.ink());
        sketch.text(MARGIN, 54, Typeface.REGULAR.abridged(subject, 13, room), 13, Anchor.START, palette.muted());
        double y = 82;
        Equation equation = formula.equation();
        if (equation != null) {
            equation.drawCentred(sketch, WIDTH / 2, y + Equation.REACH * SYMBOLS, room, SYMBOLS, palette.ink());
            y += 2 * Equation.REACH * SYMBOLS + LINE;
        }
        Prose.draw(sketch, MARGIN, y, formula.rule(), 15, Anchor.START, palette.accent());
        y += 4;
        for (String line : Prose.wrap(
                "α is a term's coefficient, and ζ the probability that a shot covers it. " + formula.meaning(),
                13,
                room)) {
            y += 18;
            Prose.draw(sketch, MARGIN, y, line, 13, Anchor.START, palette.muted());
        }
        y += 12;
        double named = formula.parts().stream()
                .limit(MOST_PARTS)
                .mapToDouble(part -> Prose.width(part.label(), 14))
                .max()
                .orElse(0);
        for (Formula.Part part : shown(formula.parts())) {
            y += LINE;
            Prose.draw(sketch, MARGIN, y, part.label(), 14, Anchor.START, palette.ink());
            sketch.text(
                    MARGIN + named + 20,
                    y,
                    Typeface.REGULAR.abridged(part.working(), 13, room - named - 100),
                    13,
                    Anchor.START,
                    palette.muted());
            sketch.bold(WIDTH - MARGIN, y, Numbers.brief(part.value()), 14, Anchor.END, palette.ink());
        }
        return sketch.finish(WIDTH, y + MARGIN, palette.paper());
    }

    private static List<Formula.Part> shown(List<Formula.Part> parts) {
        return parts.size() <= MOST_PARTS ? parts : Formula.gathered(parts, MOST_PARTS, "The rest");
    }
}
