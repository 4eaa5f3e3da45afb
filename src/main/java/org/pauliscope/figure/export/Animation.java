package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Stage;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Prose;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Furniture;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.task.InputException;

/** The whole construction as a row of stills. With the legend come the stages above and the captions below. */
@API(status = INTERNAL)
public final class Animation {
    private static final double HEADER = 34;
    private static final double FOOTER = 62;

    private static final double LOOKING_SECONDS = 0.9;
    private static final double PASSING_SECONDS = 0.3;

    /** 240 words a minute. */
    private static final double WORD_SECONDS = 0.25;

    private static final double SKIMMED_WORD_SECONDS = 0.04;
    private final Figure figure;
    private final Storyboard story;
    private final List<Integer> beats = new ArrayList<>(List.of(0));

    public Animation(Figure figure) {
        this.figure = figure;
        story = storyOf(figure.story());
        while (beats.get(beats.size() - 1) < story.lastStep()) {
            beats.add(story.beatAfter(beats.get(beats.size() - 1)));
        }
    }

    public static Storyboard storyOf(@Nullable Storyboard story) {
        if (story == null) {
            throw new InputException("This method's diagram is not built in stages. Choose one of the dd methods.");
        }
        return story;
    }

    /** How many times the animation comes to rest. */
    public int length() {
        return beats.size();
    }

    public boolean isBatch(int beat) {
        return beat > 0 && beats.get(beat) - beats.get(beat - 1) > 1;
    }

    /** How long a beat rests, in hundredths of a second: long enough to read its caption. The batches within a stage only count up. */
    public int hold(int beat) {
        boolean last = beat == length() - 1;
        boolean passing = !last
                && isBatch(beat)
                && isBatch(beat - 1)
                && story.stageAt(beats.get(beat + 1)) == story.stageAt(beats.get(beat))
                && story.stageAt(beats.get(beat - 1)) == story.stageAt(beats.get(beat));
        double seconds = passing
                ? PASSING_SECONDS
                : LOOKING_SECONDS + (figure.legend() ? readingSeconds(beat) : 0.4) + (last ? 2 : 0);
        return hundredths(seconds);
    }

    /** Words that the caption before had too are only skimmed. */
    private double readingSeconds(int beat) {
        Set<String> known = new HashSet<>(beat == 0 ? List.of() : words(beat - 1));
        return words(beat).stream()
                .mapToDouble(word -> known.contains(word) ? SKIMMED_WORD_SECONDS : WORD_SECONDS)
                .sum();
    }

    private List<String> words(int beat) {
        return List.of(frame(beat).caption().split(" ", -1));
    }

    /** How long each picture on the way to a beat lasts. */
    int tween() {
        return hundredths(0.07);
    }

    /** Browsers stretch anything shorter than 2. */
    private int hundredths(double seconds) {
        double speed = figure.content() instanceof FigureContent.Steps steps ? steps.speed() : 1;
        return (int) Math.max(2, Math.round(100 * seconds / speed));
    }

    Stage stage(int beat) {
        return story.stageAt(beats.get(beat));
    }

    Frame frame(int beat) {
        return story.frame(beat == 0 ? -1 : beats.get(beat - 1), beats.get(beat));
    }

    /** The moment {@code t}, from 0 to 1, of the way to a beat. */
    public Drawing still(int beat, double t) {
        double width = figure.size().width();
        double height = figure.size().height();
        Look look = figure.look();
        double unit = Math.min(look.unit(), height / 280);
        Frame frame = frame(beat);
        Sketch sketch = new Sketch();
        double top = figure.legend() ? HEADER * unit : 0;
        double foot = height - (figure.legend() ? FOOTER * unit : 0);
        double bottom = foot - figure.legendHeight();
        sketch.add(new Shape.Inset(
                0,
                top,
                Panel.of(
                                t < 1 ? frame(beat - 1) : frame,
                                frame,
                                t,
                                figure.camera(),
                                figure.lens(),
                                look,
                                width,
                                Math.max(1, bottom - top),
                                look.labels())
                        .drawing()));
        if (figure.legend()) {
            drawStages(sketch, stage(beat), unit);
            sketch.add(new Shape.Inset(0, bottom, Furniture.legend(frame, figure.lens(), look, width)));
            drawCaption(sketch, frame.caption(), foot, unit);
        }
        return sketch.finish(width, height, look.palette().paper());
    }

    private void drawCaption(Sketch sketch, String caption, double top, double unit) {
        double width = figure.size().width();
        double size = 14 * unit;
        while (Prose.wrap(caption, size, width - 32).size() * 1.3 * size > FOOTER * unit) {
            size *= 0.95;
        }
        List<String> lines = Prose.wrap(caption, size, width - 32);
        for (int i = 0; i < lines.size(); i++) {
            Prose.draw(
                    sketch,
                    width / 2,
                    top + (0.8 + 1.3 * i) * size,
                    lines.get(i),
                    size,
                    Anchor.MIDDLE,
                    figure.look().palette().ink());
        }
    }

    private void drawStages(Sketch sketch, Stage current, double unit) {
        double width = figure.size().width();
        Palette palette = figure.look().palette();
        double size = Math.min(12 * unit, width / 44);
        double letters = Arrays.stream(Stage.values())
                .mapToDouble(stage -> Typeface.BOLD.width(stage.title(), size))
                .sum();
        double padding = (width - 20 - letters) / Stage.values().length;
        double x = 10;
        for (Stage stage : Stage.values()) {
            double length = Typeface.BOLD.width(stage.title(), size) + padding;
            sketch.bold(
                    x + length / 2,
                    14 * unit,
                    stage.title(),
                    size,
                    Anchor.MIDDLE,
                    stage == current ? palette.accent() : palette.muted());
            sketch.box(
                    x + 2,
                    26 * unit,
                    length - 4,
                    3 * unit,
                    1.5,
                    stage.compareTo(current) <= 0 ? palette.accent() : palette.grid());
            x += length;
        }
    }
}
