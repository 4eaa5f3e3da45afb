package org.pauliscope.practice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.export.Panel;
import org.pauliscope.pauli.Pauli;

/** The figures of a handout, question by question. A weight that was asked for is left out for as long as it lasts. */
final class WorksheetFigures {
    private record Asked(int vertexId, Pauli letter, double weight) {}

    private final Look look;
    private final boolean key;
    private final Set<Asked> asked = new HashSet<>();

    WorksheetFigures(Look look, boolean key) {
        this.look = look;
        this.key = key;
    }

    Drawing next(Question question, double width, double height) {
        Frame posed = question.posed();
        Frame solved = question.solved();
        if (question.kind() == Question.Kind.WEIGHT) {
            Drawing before = blanked(posed, Lens.PLAIN, width / 2, height);
            Diagram diagram = solved.diagram();
            solved.ringedIds()
                    .forEach(id -> Arrays.stream(diagram.edgesFrom(diagram.vertexWithId(id)))
                            .forEach(edge -> asked.add(of(diagram, edge))));
            return pair(before, blanked(solved, Lens.PLAIN, width / 2, height));
        }
        if (!key) {
            return blanked(posed, Lens.PLAIN, width, height);
        }
        return switch (question.kind()) {
            case STRING, ZETA -> blanked(solved, question.litLens(), width, height);
            default ->
                pair(
                        blanked(withAnswerRinged(question), Lens.PLAIN, width / 2, height),
                        blanked(solved, Lens.PLAIN, width / 2, height));
        };
    }

    private static Frame withAnswerRinged(Question question) {
        Frame posed = question.posed();
        Set<Integer> ringed = new HashSet<>(posed.ringedIds());
        if (question.kind() == Question.Kind.VERTEX) {
            ringed.add(posed.diagram().id(Walks.vertexAfter(posed.diagram(), question.answer())));
        }
        return StepQuestions.marked(posed, posed.changedEdges(), ringed, "");
    }

    private static Asked of(Diagram diagram, int edge) {
        return new Asked(diagram.id(Diagram.source(edge)), Diagram.letter(edge), diagram.weight(edge));
    }

    private Drawing pair(Drawing before, Drawing after) {
        Sketch sketch = new Sketch();
        for (int side = 0; side < 2; side++) {
            sketch.add(new Shape.Inset(side * before.width(), 0, side == 0 ? before : after));
            sketch.text(
                    side * before.width() + 8,
                    10,
                    side == 0 ? "Before" : "After",
                    12,
                    Anchor.START,
                    look.palette().muted());
        }
        return sketch.finish(2 * before.width(), before.height(), Colour.NONE);
    }

    /** The numbers are taken out, and not painted over, so that they cannot be copied from the file. */
    private Drawing blanked(Frame frame, Lens lens, double width, double height) {
        DiagramPicture picture = Panel.fitted(frame, frame, 1, lens, look, width, height);
        List<Shape> shapes =
                new ArrayList<>(Panel.withLevels(picture, lens, look).shapes());
        for (int i = 0; i < shapes.size(); i++) {
            if (picture.isWeight(i)
                    && asked.contains(of(frame.diagram(), picture.edgeOf(i)))
                    && shapes.get(i) instanceof Shape.Text number) {
                shapes.set(
                        i,
                        key
                                ? new Shape.Text(
                                        number.x(),
                                        number.y(),
                                        number.text(),
                                        number.face(),
                                        number.size(),
                                        number.anchor(),
                                        look.palette()
                                                .accent()
                                                .faded(number.colour().opacity()))
                                : new Shape.Lines(
                                        new double[] {
                                            number.x(),
                                            number.baseline(),
                                            number.x() + number.face().width(number.text(), number.size()),
                                            number.baseline()
                                        },
                                        Colour.NONE,
                                        Pen.solid(look.palette().ink(), 0.6)));
            }
        }
        return new Drawing(width, height, Colour.NONE, shapes);
    }
}
