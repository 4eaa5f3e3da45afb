package org.pauliscope.ui.export;

import javafx.scene.AccessibleRole;
import javafx.scene.layout.StackPane;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.ui.common.DrawingView;

/** A figure scaled to fit, over a chequerboard where it is transparent. */
final class FigurePreview extends StackPane {
    private static final double SQUARE = 12;

    private final DrawingView view = new DrawingView();

    FigurePreview() {
        setId("figure-preview");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Preview of the figure");
        setPrefSize(640, 470);
        getChildren().add(view);
    }

    void show(Figure figure) {
        view.showFitted((width, height) -> backed(
                figure.drawing(),
                figure.look().palette(),
                Math.max(figure.size().width() / width, figure.size().height() / height)));
    }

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
