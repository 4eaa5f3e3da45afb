package org.pauliscope.figure.export;

import static org.pauliscope.figure.export.Markup.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Typeface;

/** Writes a drawing as TikZ that needs no library and holds only ASCII. A pixel is 0.75 bp, as in PDF. */
final class TikzWriter {
    private static final double POINT = 0.75;

    private static final Map<Character, String> SPECIAL = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('<', "$<$"),
            Map.entry('>', "$>$"),
            Map.entry('|', "$|$"),
            Map.entry('−', "$-$"),
            Map.entry('–', "--"),
            Map.entry('…', "\\dots{}"),
            Map.entry('∞', "$\\infty$"),
            Map.entry('↑', "$\\uparrow$"),
            Map.entry('↓', "$\\downarrow$"),
            Map.entry('α', "$\\alpha$"),
            Map.entry('ζ', "$\\zeta$"),
            Map.entry('Σ', "$\\Sigma$"),
            Map.entry('Π', "$\\Pi$"),
            Map.entry('⟨', "$\\langle$"),
            Map.entry('⟩', "$\\rangle$"),
            Map.entry('∨', "$\\vee$"),
            Map.entry('√', "$\\surd$"),
            Map.entry('×', "$\\times$"),
            Map.entry('÷', "$\\div$"),
            Map.entry('²', "$^2$"),
            Map.entry('⁺', "$^+$"),
            Map.entry('⁻', "$^-$"),
            Map.entry('“', "``"),
            Map.entry('”', "''"),
            Map.entry('\u00a0', "~"));

    private final StringBuilder body = new StringBuilder();
    private final Map<Integer, String> colours = new LinkedHashMap<>();

    private TikzWriter() {}

    static String write(Drawing drawing, String title, boolean standalone) {

        TikzWriter writer = new TikzWriter();
        writer.shape(new Shape.Box(0, 0, drawing.width(), drawing.height(), 0, drawing.background(), Pen.NONE));
        drawing.shapes().forEach(writer::shape);
        StringBuilder tex = new StringBuilder("% " + escape(title) + "\n");
        if (standalone) {
            tex.append("\\documentclass{article}\n\\usepackage[papersize={" + number(POINT * drawing.width()) + "bp,"
                    + number(POINT * drawing.height() + 0.5) + "bp},margin=0pt]{geometry}\n"
                    + "\\usepackage{tikz}\n\\pagestyle{empty}\n\\begin{document}\n\\noindent\n");
        }
        tex.append("\\begin{tikzpicture}[x=0.75bp, y=-0.75bp, line join=round, inner sep=0pt]\n");
        writer.colours.forEach((rgb, name) -> tex.append("\\definecolor{" + name + "}{RGB}{" + (rgb >> 16) + ","
                + ((rgb >> 8) & 255) + "," + (rgb & 255) + "}\n"));
        tex.append(clip(drawing)).append(writer.body).append("\\end{tikzpicture}\n");
        return tex + (standalone ? "\\end{document}\n" : "");
    }

    private static String clip(Drawing drawing) {
        return "\\clip (0,0) rectangle " + point(drawing.width(), drawing.height()) + ";\n";
    }

    private void shape(Shape shape) {
        if (shape instanceof Shape.Curve curve) {
            double[] p = curve.points();
            path(
                    Colour.NONE,
                    curve.pen(),
                    point(p[0], p[1]) + " .. controls " + point(p[2], p[3]) + " and " + point(p[4], p[5]) + " .. "
                            + point(p[6], p[7]));
        } else if (shape instanceof Shape.Lines lines) {
            List<String> points = new ArrayList<>();
            for (int i = 0; i < lines.points().length; i += 2) {
                points.add(point(lines.points()[i], lines.points()[i + 1]));
            }
            path(lines.fill(), lines.pen(), String.join(" -- ", points));
        } else if (shape instanceof Shape.Disc disc) {
            path(disc.fill(), disc.pen(), point(disc.x(), disc.y()) + " circle[radius=" + length(disc.radius()) + "]");
        } else if (shape instanceof Shape.Box box) {
            path(
                    box.fill(),
                    box.pen(),
                    "[rounded corners=" + length(box.corner()) + "] " + point(box.x(), box.y()) + " rectangle "
                            + point(box.x() + box.width(), box.y() + box.height()));
        } else if (shape instanceof Shape.Text text) {
            text(text);
        } else if (shape instanceof Shape.Inset inset) {
            body.append("\\begin{scope}[shift={" + point(inset.x(), inset.y()) + "}]\n")
                    .append(clip(inset.drawing()));
            inset.drawing().shapes().forEach(this::shape);
            body.append("\\end{scope}\n");
        }
    }

    private void text(Shape.Text text) {
        String family = text.face() == Typeface.MONO
                ? "\\ttfamily"
                : text.face() == Typeface.BOLD ? "\\sffamily\\bfseries" : "\\sffamily";
        // The standard fonts come in a few sizes only, so 10 pt is scaled.
        body.append("\\node[anchor="
                + List.of("base west", "base", "base east").get(text.anchor().ordinal())
                + ", text=" + name(text.colour()) + opacity("text", text.colour()) + ", font=\\fontsize{10}{10}"
                + family
                + ", scale=" + number(POINT * text.size() / 10) + "] at " + point(text.x(), text.baseline())
                + " {" + escape(text.text()) + "};\n");
    }

    private void path(Colour fill, Pen pen, String outline) {
        List<String> options = new ArrayList<>();
        if (fill.isVisible()) {
            options.add("fill=" + name(fill) + opacity("fill", fill));
        }
        if (pen.colour().isVisible()) {
            options.add("draw=" + name(pen.colour()) + opacity("draw", pen.colour()) + ", line width="
                    + length(pen.width()));
            options.add(
                    pen.dashed()
                            ? "dash pattern=on " + length(pen.dash()) + " off " + length(pen.dash())
                            : "line cap=round");
        }
        if (!options.isEmpty()) {
            body.append("\\path[" + String.join(", ", options) + "] " + outline + ";\n");
        }
    }

    private String name(Colour colour) {
        return colours.computeIfAbsent(
                colour.rgb(), unused -> "ps" + colour.hex().substring(1));
    }

    private static String opacity(String part, Colour colour) {
        return colour.opacity() < 1 ? ", " + part + " opacity=" + number(colour.opacity()) : "";
    }

    private static String point(double x, double y) {
        return "(" + number(x) + "," + number(y) + ")";
    }

    private static String length(double pixels) {
        return number(POINT * pixels) + "bp";
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            String plain = "#$%&_{}".indexOf(c) >= 0 ? "\\" + c : c >= ' ' && c < 127 ? String.valueOf(c) : "?";
            escaped.append(c >= '₀' && c <= '₉' ? "$_" + (c - '₀') + "$" : SPECIAL.getOrDefault(c, plain));
        }
        return escaped.toString();
    }
}
