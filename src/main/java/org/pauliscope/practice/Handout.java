package org.pauliscope.practice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.construction.Rule;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Prose;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.export.PdfWriter;
import org.pauliscope.pauli.Term;

/** An exercise on paper: a worksheet with blanks, or its key. Lengths are in pixels at 96 DPI. */
@API(status = INTERNAL)
public final class Handout {
    public enum Paper {
        A4("A4", 793.7, 1122.5),
        LETTER("Letter", 816, 1056);

        public final String title;
        private final double width;
        private final double height;

        Paper(String title, double width, double height) {
            this.title = title;
            this.width = width;
            this.height = height;
        }
    }

    private static final double MARGIN = 56;
    private static final double TYPE = 13;
    private static final double LINE = 17.5;
    private static final double ANSWER_WIDTH = 190;
    private static final Palette INKS = Palette.LIGHT;

    private final Exercise exercise;
    private final boolean key;
    private final double width;
    private final int perPage;
    private final double rowHeight;
    private final WorksheetFigures figures;

    private Handout(Exercise exercise, Paper paper, boolean key) {
        this.exercise = exercise;
        this.key = key;
        width = paper.width - 2 * MARGIN;
        perPage = exercise.hamiltonian().qubits() > 4
                        || exercise.hamiltonian().terms().size() > 14
                ? 2
                : 3;
        rowHeight = (paper.height - 2 * MARGIN) / perPage;
        figures = new WorksheetFigures(new Look(INKS, false, true, 1, exercise.names()), key);
    }

    public static byte[] pdf(Exercise exercise, Paper paper, boolean key) {
        return PdfWriter.write(pages(exercise, paper, key), exercise.title() + (key ? ": key" : ": worksheet"));
    }

    private static List<Drawing> pages(Exercise exercise, Paper paper, boolean key) {
        Handout handout = new Handout(exercise, paper, key);
        List<Drawing> rows = new ArrayList<>(List.of(handout.opening()));
        exercise.questions().forEach(question -> rows.add(handout.row(rows.size(), question)));
        int pages = (rows.size() + handout.perPage - 1) / handout.perPage;
        return IntStream.range(0, pages)
                .mapToObj(page -> {
                    Sketch sketch = new Sketch();
                    for (int i = 0; i < handout.perPage && page * handout.perPage + i < rows.size(); i++) {
                        sketch.add(new Shape.Inset(
                                MARGIN, MARGIN - 10 + i * handout.rowHeight, rows.get(page * handout.perPage + i)));
                    }
                    double foot = paper.height - MARGIN + 8;
                    sketch.text(
                            MARGIN,
                            foot,
                            Typeface.REGULAR.abridged(exercise.title(), 10, 0.7 * handout.width) + (key ? ", key" : ""),
                            10,
                            Anchor.START,
                            INKS.muted());
                    sketch.text(
                            paper.width - MARGIN,
                            foot,
                            "PauliScope  ·  " + (page + 1) + " of " + pages,
                            10,
                            Anchor.END,
                            INKS.muted());
                    return sketch.finish(paper.width, paper.height, INKS.paper());
                })
                .toList();
    }

    /** The Hamiltonian and the algorithm, so that the sheet stands by itself. */
    private Drawing opening() {
        Sketch sketch = new Sketch();
        sketch.bold(0, 14, "Building a decision diagram" + (key ? ": key" : ""), 21, Anchor.START, INKS.ink());
        if (!key) {
            blank(sketch, "Name", width - 250, 16, 250);
        }
        sketch.bold(
                0, 54, Typeface.BOLD.abridged(exercise.title(), TYPE, 0.42 * width), TYPE, Anchor.START, INKS.ink());
        List<Term> terms = exercise.hamiltonian().terms();
        for (int i = 0; i < terms.size(); i++) {
            int column = i / 10;
            double x = 56 + column * 0.215 * width;
            double y = 76 + i % 10 * LINE;
            sketch.text(x, y, Numbers.trimmed(terms.get(i).coefficient()), 12, Anchor.END, INKS.ink());
            sketch.add(new Shape.Text(
                    x + 7, y, terms.get(i).string().toString(), Typeface.MONO, 12, Anchor.START, INKS.ink()));
        }
        sketch.bold(0.47 * width, 54, "The construction", TYPE, Anchor.START, INKS.ink());
        double y = 76;
        for (Rule rule : Rule.values()) {
            if (exercise.options().reduce() || (rule != Rule.WHILE_COMPATIBLE && rule != Rule.SHARE)) {
                sketch.text(0.47 * width + 14 * rule.indent, y, rule.line, 11.5, Anchor.START, INKS.ink());
                y += 14.2;
            }
        }
        paragraph(
                sketch,
                "Strings are compatible when they differ only where one has I. The floor is "
                        + Numbers.weight(exercise.options().floor())
                        + ". A letter without a number has weight 1, or none yet. "
                        + "A weight that you have worked out stays blank in later figures: carry it over.",
                Math.min(rowHeight - 30, 310),
                width,
                11.5,
                INKS.muted());
        return sketch.finish(width, rowHeight, Colour.NONE);
    }

    private Drawing row(int number, Question question) {
        Sketch sketch = new Sketch();
        sketch.line(0, 5, width, 5, Pen.solid(INKS.muted(), 0.6));
        sketch.bold(
                0,
                22,
                number + ".  " + exercise.story().stageAt(question.step()).title(),
                15,
                Anchor.START,
                INKS.ink());
        String how = switch (question.kind()) {
            case VERTEX -> " Circle it.";
            case RULE -> " " + question.kind().advice;
            case WEIGHT ->
                question.solved().diagram().edgeCount() <= DiagramPicture.FEW_EDGES ? " Fill in the blanks." : "";
            case STRING, ZETA -> "";
        };
        double y = paragraph(sketch, question.prompt() + how, 43, width, TYPE, INKS.ink());
        if (key) {
            Prose.draw(sketch, width, 22, question.solution(), 16, Anchor.END, INKS.accent());
            y = paragraph(sketch, question.solved().caption(), y - 1, width, 10.5, INKS.accent());
        } else if (question.kind() != Question.Kind.VERTEX) {
            blank(sketch, "Answer", width - ANSWER_WIDTH, 24, ANSWER_WIDTH);
        }
        sketch.add(new Shape.Inset(0, y - 7, figures.next(question, width, rowHeight - y + 7)));
        return sketch.finish(width, rowHeight, Colour.NONE);
    }

    private static void blank(Sketch sketch, String name, double x, double y, double length) {
        sketch.text(x, y, name, TYPE, Anchor.START, INKS.muted());
        sketch.line(x + Typeface.REGULAR.width(name, TYPE) + 6, y + 7, x + length, y + 7, Pen.solid(INKS.muted(), 0.8));
    }

    /** Returns where the next line would be. */
    private static double paragraph(Sketch sketch, String text, double top, double limit, double size, Colour colour) {
        double y = top;
        for (String line : Prose.wrap(text, size, limit)) {
            Prose.draw(sketch, 0, y, line, size, Anchor.START, colour);
            y += size * LINE / TYPE;
        }
        return y;
    }
}
