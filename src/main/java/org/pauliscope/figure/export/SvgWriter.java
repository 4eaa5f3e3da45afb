package org.pauliscope.figure.export;

import static org.pauliscope.figure.export.Markup.number;

import java.util.Locale;
import java.util.function.IntFunction;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Typeface;

/** Writes a drawing as SVG, with text kept as text. */
final class SvgWriter {
    private final StringBuilder svg = new StringBuilder();
    private int clips;

    private SvgWriter() {}

    static String write(Drawing drawing, String title) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + new SvgWriter().svg(drawing, "<title>" + escape(title) + "</title>\n", shape -> "");
    }

    /** For inside a web page. {@code marks} gives further attributes for the shape at each index. */
    static String inline(Drawing drawing, IntFunction<String> marks) {
        return new SvgWriter().svg(drawing, "", marks);
    }

    private String svg(Drawing drawing, String title, IntFunction<String> marks) {
        String width = number(drawing.width());
        String height = number(drawing.height());
        line(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                        + "\" viewBox=\"0 0 " + width + " " + height
                        + "\" font-family=\"Roboto, Helvetica, Arial, 'Liberation Sans', sans-serif\" stroke-linejoin=\"round\">");
        svg.append(title);
        if (drawing.background().isVisible()) {
            shape(new Shape.Box(0, 0, drawing.width(), drawing.height(), 0, drawing.background(), Pen.NONE));
        }
        for (int index = 0; index < drawing.shapes().size(); index++) {
            int start = svg.length();
            shape(drawing.shapes().get(index));
            svg.insert(svg.indexOf(" ", start), marks.apply(index));
        }
        line("</svg>");
        return svg.toString();
    }

    private void line(String line) {
        svg.append(line).append('\n');
    }

    private void shape(Shape shape) {
        if (shape instanceof Shape.Curve curve) {
            line("<path d=\"M" + points(curve.points(), 0, 2) + " C" + points(curve.points(), 2, 8) + "\""
                    + paints(Colour.NONE, curve.pen()));
        } else if (shape instanceof Shape.Lines lines) {
            line("<polyline points=\"" + points(lines.points(), 0, lines.points().length) + "\""
                    + paints(lines.fill(), lines.pen()));
        } else if (shape instanceof Shape.Disc disc) {
            line("<circle" + attribute("cx", disc.x()) + attribute("cy", disc.y()) + attribute("r", disc.radius())
                    + paints(disc.fill(), disc.pen()));
        } else if (shape instanceof Shape.Box box) {
            line("<rect" + attribute("x", box.x()) + attribute("y", box.y()) + attribute("width", box.width())
                    + attribute("height", box.height()) + attribute("rx", box.corner())
                    + paints(box.fill(), box.pen()));
        } else if (shape instanceof Shape.Text text) {
            line("<text" + attribute("x", text.x()) + attribute("y", text.baseline())
                    + attribute("font-size", text.size())
                    + (text.face() == Typeface.REGULAR ? "" : " font-weight=\"bold\"")
                    + (text.face() == Typeface.MONO ? " font-family=\"'JetBrains Mono', monospace\"" : "")
                    + " text-anchor=\"" + text.anchor().name().toLowerCase(Locale.ROOT) + "\""
                    + paint("fill", text.colour()) + ">" + escape(text.text()) + "</text>");
        } else if (shape instanceof Shape.Inset inset) {
            String id = "clip" + ++clips;
            line("<clipPath id=\"" + id + "\"><rect"
                    + attribute("width", inset.drawing().width())
                    + attribute("height", inset.drawing().height()) + "/></clipPath>");
            line("<g transform=\"translate(" + number(inset.x()) + " " + number(inset.y()) + ")\" clip-path=\"url(#"
                    + id + ")\">");
            inset.drawing().shapes().forEach(this::shape);
            line("</g>");
        }
    }

    private static String points(double[] points, int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; i += 2) {
            text.append(i > from ? " " : "")
                    .append(number(points[i]))
                    .append(',')
                    .append(number(points[i + 1]));
        }
        return text.toString();
    }

    private static String paints(Colour fill, Pen pen) {
        String stroke = paint("stroke", pen.colour())
                + attribute("stroke-width", pen.width())
                + (pen.dashed() ? attribute("stroke-dasharray", pen.dash()) : " stroke-linecap=\"round\"");
        return paint("fill", fill) + (pen.colour().isVisible() ? stroke : "") + "/>";
    }

    private static String paint(String name, Colour colour) {
        if (!colour.isVisible()) {
            return " " + name + "=\"none\"";
        }
        return " " + name + "=\"" + colour.hex() + "\""
                + (colour.opacity() < 1 ? attribute(name + "-opacity", colour.opacity()) : "");
    }

    private static String attribute(String name, double value) {
        return " " + name + "=\"" + number(value) + "\"";
    }

    static String escape(String text) {
        return Markup.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
