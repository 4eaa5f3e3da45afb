package org.pauliscope.figure.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.pauliscope.construction.Stage;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Raster;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.task.Progress;

/** The whole construction as an animated GIF, with the stages above and captions below when the legend is on. */
final class Animation {
    private static final int TWEENS = 4;
    private static final double HEADER = 34;
    private static final double FOOTER = 66;

    private Animation() {}

    static byte[] write(Figure figure, double dpi, Progress progress) {
        Storyboard story = figure.requireStory();

        try {
            GifWriter gif = new GifWriter(figure.look().palette());
            Frame previous = story.frame(0);
            int step = -1;
            while (step < story.lastStep()) {
                int since = step;
                step = step < 0 ? 0 : story.beatAfter(step);
                Frame frame = story.frame(since, step);
                boolean batch = step - since > 1;
                int hold = step == story.lastStep() ? 400 : batch ? 30 : 130;
                for (int i = batch || step == 0 ? TWEENS : 1; i <= TWEENS; i++) {
                    progress.report("Drawing the animation", step / (double) story.lastStep());
                    Drawing still = still(figure, previous, frame, i / (double) TWEENS, story.stageAt(step));
                    gif.add(Raster.paint(still, dpi / PngWriter.BASE_DPI), i == TWEENS ? hold : 7);
                }
                previous = frame;
            }
            return gif.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Drawing still(Figure figure, Frame previous, Frame frame, double t, Stage stage) {
        double width = figure.size().width();
        double height = figure.size().height();
        Palette palette = figure.look().palette();
        Sketch sketch = new Sketch();
        double top = figure.legend() ? HEADER : 0;
        double bottom = height - (figure.legend() ? FOOTER : 0);
        sketch.add(new Shape.Inset(0, top, figure.panel(previous, frame, t, width, Math.max(1, bottom - top))));
        if (figure.legend()) {
            drawStages(sketch, stage, width, palette);
            double size = Math.min(14, width / 38);
            List<String> lines = Typeface.REGULAR.wrap(frame.caption(), size, width - 32);
            for (int i = 0; i < lines.size(); i++) {
                sketch.text(
                        width / 2, bottom + (0.8 + 1.3 * i) * size, lines.get(i), size, Anchor.MIDDLE, palette.ink());
            }
        }
        return sketch.finish(width, height, palette.paper());
    }

    private static void drawStages(Sketch sketch, Stage current, double width, Palette palette) {
        double size = Math.min(12, width / 44);
        double letters = 0;
        for (Stage stage : Stage.values()) {
            letters += Typeface.BOLD.width(stage.title(), size);
        }
        double padding = (width - 20 - letters) / Stage.values().length;
        double x = 10;
        for (Stage stage : Stage.values()) {
            double length = Typeface.BOLD.width(stage.title(), size) + padding;
            sketch.bold(
                    x + length / 2,
                    14,
                    stage.title(),
                    size,
                    Anchor.MIDDLE,
                    stage == current ? palette.accent() : palette.muted());
            sketch.box(
                    x + 2, 26, length - 4, 3, 1.5, stage.compareTo(current) <= 0 ? palette.accent() : palette.grid());
            x += length;
        }
    }
}
