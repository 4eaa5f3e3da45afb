package org.pauliscope.testing;

import java.util.List;
import java.util.stream.Stream;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Shape;

/** Reads back what a drawing says. */
public final class Drawings {
    private Drawings() {}

    public static Stream<Shape.Text> writing(Drawing drawing) {
        return drawing.shapes().stream()
                .flatMap(shape -> shape instanceof Shape.Inset inset
                        ? writing(inset.drawing())
                        : shape instanceof Shape.Text text ? Stream.of(text) : Stream.empty());
    }

    public static List<String> texts(Drawing drawing) {
        return writing(drawing).map(Shape.Text::text).toList();
    }
}
