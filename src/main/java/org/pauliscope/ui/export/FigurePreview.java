package org.pauliscope.ui.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.figure.export.Animation;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.figure.export.FigureContent;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.task.Progress;
import org.pauliscope.ui.common.DrawingView;

/** What will be written: a figure scaled to fit, a GIF's stills in turn, or the start of a graph's text. */
final class FigurePreview extends StackPane {
    private static final double SQUARE = 12;

    private static final int LINES_SHOWN = 29;
    private final DrawingView view = new DrawingView();
    private final PauseTransition rest = new PauseTransition();

    FigurePreview() {
        setId("figure-preview");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Preview of the figure");
        setPrefSize(640, 470);
        getChildren().add(view);
    }

    void show(Figure figure, FigureFormat format) {
        stop();
        if (format.plays() && figure.story() != null && !(figure.content() instanceof FigureContent.Maps)) {
            play(new Animation(figure), 0);
        } else if (format.isGraph()
                && figure.frame().list() == null
                && !(figure.content() instanceof FigureContent.Maps)) {
            view.show((width, height) -> listing(figure, format, width, height));
        } else {
            view.showFitted((width, height) -> backed(
                    figure.drawing(),
                    figure.look().palette(),
                    Math.max(figure.size().width() / width, figure.size().height() / height)));
        }
    }

    void stop() {
        rest.stop();
    }

    private void play(Animation animation, int beat) {
        view.showFitted((width, height) -> animation.still(beat, 1));
        rest.setDuration(Duration.millis(10.0 * animation.hold(beat)));
        rest.setOnFinished(event -> play(animation, (beat + 1) % animation.length()));
        rest.playFromStart();
    }

    private static Drawing listing(Figure figure, FigureFormat format, double width, double height) {
        Palette palette = figure.look().palette();
        List<String> lines = new String(format.write(figure, 96, Progress.NONE), StandardCharsets.UTF_8)
                .lines()
                .limit(LINES_SHOWN + 1L)
                .toList();
        double size = Math.max(
                8,
                Math.min(
                        11,
                        (width - 20)
                                / lines.stream()
                                        .mapToDouble(line -> Typeface.MONO.width(line, 1))
                                        .max()
                                        .orElse(1)));
        Sketch sketch = new Sketch();
        for (int i = 0; i < lines.size(); i++) {
            sketch.add(new Shape.Text(
                    10,
                    12 + i * (height - 20) / LINES_SHOWN,
                    i == LINES_SHOWN ? "…" : lines.get(i),
                    Typeface.MONO,
                    size,
                    Shape.Anchor.START,
                    palette.ink()));
        }
        return sketch.finish(width, height, palette.paper());
    }

    /** A chequerboard shows through where the figure is transparent. */
    private static Drawing backed(Drawing drawing, Palette palette, double shrink) {
        if (drawing.background().isVisible()) {
            return drawing;
        }
        double side = SQUARE * shrink;
        Colour square = palette.ink().faded(0.07);
        Sketch sketch = new Sketch();
        for (int row = 0; row * side < drawing.height(); row++) {
            for (int column = row % 2; column * side < drawing.width(); column += 2) {
                sketch.box(column * side, row * side, side, side, 0, square);
            }
        }
        sketch.add(new Shape.Inset(0, 0, drawing));
        return sketch.finish(drawing.width(), drawing.height(), palette.paper());
    }
}
