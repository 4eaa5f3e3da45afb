package org.pauliscope.usecase;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.figure.export.Animation;
import org.pauliscope.figure.export.Companions;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.figure.export.Strip;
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
        Dress dress,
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

    public record Dress(
            Palette palette, boolean transparent, boolean labels, boolean legend, double textScale, boolean sideways) {
        public static final double SMALLEST_TEXT = 0.4;
        public static final double LARGEST_TEXT = 4;
    }

    /** A diagram that a figure can show, under this heading when it is one of two. */
    public record Subject(
            String heading, Frame finished, @Nullable Storyboard story, QubitNames names, Lens lens) {}

    public Figure figure(String title, Subject subject, @Nullable Subject beside, Camera camera) {
        Frame frame = frame(subject);
        Figure.Size natural = Figure.naturalSize(frame, format, dress.sideways());
        Companions companions = stages == Stages.STRIP_WITH_LIST ? new Companions.ReducedList() : Companions.NONE;

        double naturalWidth = natural.width();
        double naturalHeight = natural.height();
        if (beside != null) {
            Frame other = frame(beside);
            companions = new Companions.Beside(
                    subject.heading(), beside.heading(), other, onlyLit ? Lens.PLAIN : lens(beside), beside.names());
            naturalWidth = 2
                    * Math.min(
                            1200,
                            Math.max(
                                    naturalWidth,
                                    Figure.naturalSize(other, format, dress.sideways())
                                            .width()));
            naturalHeight += 30;
        }
        Figure.Size size = stages == Stages.ONE
                ? size(naturalWidth, naturalHeight)
                : new Strip(
                                Animation.storyOf(subject.story()),
                                frame,
                                stages == Stages.STRIP_WITH_LIST,
                                dress.sideways())
                        .size(width, height, dress.textScale());
        Look look = new Look(dress.palette(), dress.transparent(), dress.labels(), dress.textScale(), subject.names())
                .turned(dress.sideways());
        return roomy(new Figure(
                title,
                frame,
                subject.story(),
                stages != Stages.ONE,
                camera,
                onlyLit ? Lens.PLAIN : lens(subject),
                look,
                dress.legend(),
                size,
                companions));
    }

    /** Where the labels of a small diagram had to shrink, a side that was left open grows instead. */
    private Figure roomy(Figure first) {
        if ((width != null && height != null)
                || format.isGraph()
                || format == FigureFormat.GIF
                || first.frame().diagram().edgeCount() > DiagramPicture.FEW_EDGES) {
            return first;
        }
        Figure best = first;
        double largest = first.labelSize();
        for (double growth = 1.2; growth < MOST_GROWTH && largest < READABLE * dress.textScale(); growth *= 1.2) {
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
        double shrink = Math.max(Math.min(1, 0.6 * dress.textScale()), Math.min(1, across / naturalWidth));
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
        return stages != Stages.ONE || format == FigureFormat.GIF
                ? Lens.PLAIN
                : isFinished(subject) ? subject.lens() : subject.lens().forEarlierSteps();
    }
}
