package org.pauliscope.ui.export;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Furniture;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.model.Version;
import org.pauliscope.ui.model.Workbench;

/**
 * The user's choices for a figure.
 *
 * @param marked whether what the step changed is highlighted
 * @param size absent for the size that suits the figure
 */
record FigureRequest(
        FigureFormat format,
        int step,
        boolean marked,
        boolean strip,
        Area area,
        Palette palette,
        boolean transparent,
        boolean labels,
        boolean legend,
        Figure.@Nullable Size size) {

    enum Area {
        WHOLE("The whole diagram"),
        VIEW("As on screen"),
        FOCUS("Only the lit paths");

        private final String title;

        Area(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    /** Takes what it needs from the window now, and leaves the slow part for any thread. */
    Supplier<Figure> on(Workbench bench, double screenWidth, double screenHeight) {
        Version version = bench.editor.current.get();
        Storyboard story = bench.playback.story();
        boolean finished = story == null || step == story.lastStep();
        Lens onScreen = bench.lens(-1).forExport();
        // Vertices and gradients belong to the finished diagram; a lit term means something at every step.
        Lens lens = strip || format == FigureFormat.GIF ? Lens.PLAIN : finished ? onScreen : onScreen.forEarlierSteps();
        Camera camera = area == Area.VIEW ? bench.selection.camera.get() : Camera.FIT;
        Look look =
                new Look(palette, transparent, labels, 1, bench.study.document().names());
        String title = bench.study.document().title() + ", "
                + bench.study.settings().method().title();
        return () -> {
            if (version == null) {
                throw new InputException("There is no diagram yet.");
            }
            Frame frame = story == null || finished
                    ? Frame.of(version.diagram(), version.layout())
                    : marked ? story.frame(step) : story.stageFrame(story.stageAt(step));
            frame = area == Area.FOCUS ? Figure.focusedPart(frame, lens) : frame;
            Figure.Size suited = area == Area.VIEW
                    ? new Figure.Size(
                            Math.max(100, Math.rint(screenWidth)),
                            Math.max(100, Math.rint(screenHeight + (legend ? Furniture.LEGEND_HEIGHT : 0))))
                    : Figure.naturalSize(frame, strip, format);
            return new Figure(
                    title,
                    frame,
                    story,
                    strip,
                    camera,
                    area == Area.FOCUS ? Lens.PLAIN : lens,
                    look,
                    legend,
                    Objects.requireNonNullElse(size, suited));
        };
    }
}
