package org.pauliscope.figure.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Prose;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.diagram.Captions;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Furniture;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.task.Progress;

/** The pictures of a web page: each beat of the construction, and then the figure's own diagram. */
final class PageStills {
    /** {@code svg} marks what belongs to each edge, {@code targets} is by edge number, and {@code hold} is in milliseconds. */
    record Still(String svg, List<List<Object>> caption, String stage, int hold, int[] targets) {}

    private final Figure figure;
    private final @Nullable Animation animation;

    PageStills(Figure figure) {
        this.figure = figure;
        animation = figure.story() == null ? null : new Animation(figure);
    }

    /** An estimate of how many edges all the stills draw, which takes no drawing. */
    long edges() {
        long edges = figure.frame().diagram().edgeCount();
        Storyboard story = figure.story();
        for (int beat = 0; story != null && animation != null && beat < animation.length() - 1; beat++) {
            edges += story.construction().after(animation.stage(beat)).edgeCount();
        }
        return edges;
    }

    /** With {@code adjustable}, the last leaves room in its labels for any weight, which the script fills in. */
    List<Still> all(boolean adjustable, Progress progress) {
        List<Still> stills = new ArrayList<>();
        for (int beat = 0; animation != null && beat < animation.length() - 1; beat++) {
            progress.report("Drawing the page", beat / (double) animation.length());
            Frame frame = animation.frame(beat);
            stills.add(still(frame, frame.caption(), animation.stage(beat).title(), 10 * animation.hold(beat)));
        }
        Diagram diagram = figure.frame().diagram();
        stills.add(still(
                Frame.of(
                        adjustable ? withLongWeights(diagram) : diagram,
                        figure.frame().layout()),
                "This diagram has " + Captions.size(diagram)
                        + ". Each path from the root to the terminal is a measurement basis, and a shot takes one at random."
                        + (animation == null ? "" : " Press Play to watch the construction."),
                Stage.FINAL.title(),
                0));
        return stills;
    }

    private static Diagram withLongWeights(Diagram diagram) {
        double[] weights = diagram.weights();
        for (int edge : diagram.edges()) {
            long thousandths = Math.min(999, Math.round(1000 * weights[edge]));
            weights[edge] = diagram.edgesFrom(Diagram.source(edge)).length == 1
                    ? weights[edge]
                    : (thousandths + (thousandths % 10 == 0 ? 1 : 0)) / 1000.0;
        }
        return diagram.withWeights(weights);
    }

    private Still still(Frame frame, String caption, String stage, int hold) {
        Look look = figure.look();
        double width = figure.size().width();
        double height = Math.max(1, figure.size().height() - figure.legendHeight());
        DiagramPicture picture = Panel.fitted(frame, frame, 1, Lens.PLAIN, look, width, height);
        Sketch sketch = new Sketch();
        (look.labels() ? Panel.withLevels(picture, Lens.PLAIN, look) : picture.drawing())
                .shapes()
                .forEach(sketch::add);
        if (figure.legend()) {
            sketch.add(new Shape.Inset(0, height, Furniture.legend(frame, Lens.PLAIN, look, width)));
        }
        Diagram diagram = frame.diagram();
        return new Still(
                SvgWriter.inline(
                        sketch.finish(width, figure.size().height(), Colour.NONE),
                        shape -> picture.edgeOf(shape) < 0
                                ? ""
                                : " data-edge=\"" + picture.edgeOf(shape) + "\""
                                        + (picture.isWeight(shape) ? " data-weight=\"\"" : "")),
                Prose.runs(caption).stream()
                        .map(run -> List.<Object>of(run.text(), run.pauli()))
                        .toList(),
                stage,
                hold,
                IntStream.range(0, diagram.edgeSlots()).map(diagram::target).toArray());
    }
}
