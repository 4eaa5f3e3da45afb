package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.task.InputException;

/**
 * The user's choices for a figure.
 *
 * @param step of the construction, or {@link #FINISHED}
 * @param marked whether what the step changed is highlighted
 * @param onlyLit whether the figure is cut down to the paths that its lens lights
 * @param width absent, like the height, for what suits the figure
 */
@API(status = INTERNAL)
public record FigureRecipe(
        FigureFormat format,
        int step,
        boolean marked,
        Stages stages,
        boolean onlyLit,
        FigureStyle style,
        @Nullable Double width,
        @Nullable Double height) {
    public static final int FINISHED = -1;

    /** The size of a label, before scaling, that is worth a larger figure. */
    private static final double READABLE = 9;

    private static final double MOST_GROWTH = 3.1;

    public enum Stages {
        ONE,
        STRIP,
        STRIP_WITH_LIST
    }

    /** A diagram that a figure can show, under this heading when it is one of two. With a {@code map}, that is shown in its place. */
    public record Subject(
            String heading,
            Frame finished,
            @Nullable Storyboard story,
            QubitNames names,
            Lens lens,
            @Nullable BasisMap map) {
        /** The second line says what the figure in the first is for. */
        public static String heading(String name, @Nullable Evaluation evaluation, Conditions conditions) {
            return name + ":  "
                    + (evaluation == null
                            ? "…"
                            : evaluation.isBiased() ? "biased" : "variance " + Numbers.brief(evaluation.variance()))
                    + "\n" + conditions.description();
        }
    }

    public Figure figure(String title, Subject subject, @Nullable Subject beside, Camera camera) {
        return subject.map() != null
                ? maps(
                        title,
                        Stream.concat(Stream.of(subject), Stream.ofNullable(beside))
                                .toList(),
                        camera)
                : diagrams(title, subject, beside, camera);
    }

    private Figure maps(String title, List<Subject> subjects, Camera camera) {
        Subject first = subjects.get(0);
        List<FigureContent.Sheet> sheets = subjects.stream()
                .map(each -> new FigureContent.Sheet(
                        each.heading(), Objects.requireNonNull(each.map()), each.lens(), each.names()))
                .toList();
        double wide = Math.min(
                subjects.size() > 1 ? 800 : 1200,
                Math.max(620, 400 + 30 * first.names().qubits()));
        return new Figure(
                title,
                first.finished(),
                null,
                false,
                camera,
                first.lens(),
                look(first),
                style.legend(),
                size(subjects.size() * wide, sheets.get(0).map().rows().size() > 12 ? 680 : 460),
                new FigureContent.Maps(sheets));
    }

    private Look look(Subject subject) {
        return new Look(style.palette(), style.transparent(), style.labels(), style.textScale(), subject.names())
                .turned(style.sideways());
    }

    private Figure diagrams(String title, Subject subject, @Nullable Subject beside, Camera camera) {
        if (format == FigureFormat.GIF) {
            Animation.storyOf(subject.story());
        }
        Frame frame = frame(subject);
        Figure.Size natural = Figure.naturalSize(frame, format, style.sideways());
        FigureContent content = stages == Stages.STRIP_WITH_LIST
                ? new FigureContent.ReducedList()
                : format == FigureFormat.GIF ? new FigureContent.Steps(style.speed()) : FigureContent.NONE;

        double naturalWidth = natural.width();
        double naturalHeight = natural.height();
        if (beside != null) {
            Frame other = frame(beside);
            content = new FigureContent.Beside(
                    subject.heading(), beside.heading(), other, onlyLit ? Lens.PLAIN : lens(beside), beside.names());
            naturalWidth = 2
                    * Math.min(
                            1200,
                            Math.max(
                                    naturalWidth,
                                    Figure.naturalSize(other, format, style.sideways())
                                            .width()));
            naturalHeight += 30;
        }
        Figure.Size size = stages == Stages.ONE
                ? size(naturalWidth, naturalHeight)
                : new Strip(
                                Animation.storyOf(subject.story()),
                                frame,
                                stages == Stages.STRIP_WITH_LIST,
                                style.sideways())
                        .size(width, height, style.textScale());
        return roomy(new Figure(
                title,
                frame,
                subject.story(),
                stages != Stages.ONE,
                camera,
                onlyLit ? Lens.PLAIN : lens(subject),
                look(subject),
                style.legend(),
                size,
                content));
    }

    /** Where the labels of a small diagram had to shrink, a side that was left open grows instead. */
    private Figure roomy(Figure first) {
        if ((width != null && height != null)
                || format.isGraph()
                || format.plays()
                || first.frame().diagram().edgeCount() > DiagramPicture.FEW_EDGES) {
            return first;
        }
        Figure best = first;
        double largest = first.labelSize();
        for (double growth = 1.2; growth < MOST_GROWTH && largest < READABLE * style.textScale(); growth *= 1.2) {
            Figure grown = first.with(new Figure.Size(
                    Objects.requireNonNullElse(
                            width, Math.rint(growth * first.size().width())),
                    Objects.requireNonNullElse(
                            height, Math.rint(growth * first.size().height()))));
            double labelSize = grown.labelSize();
            if (labelSize > largest) {
                best = grown;
                largest = labelSize;
            }
        }
        return best;
    }

    /** A narrow figure gets less height too, but no less than its labels need. */
    private Figure.Size size(double naturalWidth, double naturalHeight) {
        double across = Objects.requireNonNullElse(width, naturalWidth);
        double shrink = Math.max(Math.min(1, 0.6 * style.textScale()), Math.min(1, across / naturalWidth));
        return new Figure.Size(
                across, Objects.requireNonNullElse(height, Math.max(100, Math.rint(shrink * naturalHeight))));
    }

    private boolean isFinished(Subject subject) {
        return step == FINISHED || subject.story() == null;
    }

    private Frame frame(Subject subject) {
        Storyboard story = subject.story();
        Frame frame = story == null || isFinished(subject)
                ? subject.finished()
                : marked ? story.frame(step) : story.stageFrame(story.stageAt(step));
        Lens lens = lens(subject);
        if (onlyLit && lens.term() != null && lens.litEdges(frame.diagram()).isEmpty()) {
            throw new InputException("No path covers " + lens.term() + ".");
        }
        return onlyLit ? Figure.focusedPart(frame, lens) : frame;
    }

    /** Vertices and gradients belong to the finished diagram; a lit term means something at every step. */
    private Lens lens(Subject subject) {
        return stages != Stages.ONE || format.plays()
                ? Lens.PLAIN
                : isFinished(subject) ? subject.lens() : subject.lens().forEarlierSteps();
    }
}
