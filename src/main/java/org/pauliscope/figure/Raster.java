package org.pauliscope.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import org.pauliscope.figure.Shape.Pen;

/** Paints a drawing into pixels with Java2D, on any thread and with no display. */
public final class Raster {
    private Raster() {}

    /** Pixels along a side of this length. */
    public static int pixels(double length, double scale) {
        return (int) Math.max(1, Math.round(length * scale));
    }

    /** A new image with premultiplied alpha, for the drawing at this many pixels per unit. */
    public static BufferedImage imageFor(Drawing drawing, double scale) {
        return new BufferedImage(
                pixels(drawing.width(), scale), pixels(drawing.height(), scale), BufferedImage.TYPE_INT_ARGB_PRE);
    }

    public static BufferedImage paint(Drawing drawing, double scale) {
        BufferedImage image = imageFor(drawing, scale);
        paint(drawing, scale, image);
        return image;
    }

    /** Replaces all of an image made by {@link #imageFor}. */
    public static void paint(Drawing drawing, double scale, BufferedImage image) {
        Colour background = drawing.background();
        Arrays.fill(pixelsOf(image), background.isVisible() ? 0xff000000 | background.rgb() : 0);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        drawing.shapes().forEach(shape -> paint(graphics, shape));
        graphics.dispose();
    }

    /** The image's own pixels, row by row. */
    public static int[] pixelsOf(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    /** A shape that is neither text nor an inset, reduced to an outline and its paints. */
    public record Outline(java.awt.Shape path, Colour fill, Pen pen) {
        public static Outline of(Shape shape) {
            if (shape instanceof Shape.Curve curve) {
                CubicCurve2D path = new CubicCurve2D.Double();
                path.setCurve(curve.points(), 0);
                return new Outline(path, Colour.NONE, curve.pen());
            }
            if (shape instanceof Shape.Disc disc) {
                double r = disc.radius();
                return new Outline(
                        new Ellipse2D.Double(disc.x() - r, disc.y() - r, 2 * r, 2 * r), disc.fill(), disc.pen());
            }
            if (shape instanceof Shape.Box box) {
                double arc = 2 * box.corner();
                return new Outline(
                        arc == 0
                                ? new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height())
                                : new RoundRectangle2D.Double(box.x(), box.y(), box.width(), box.height(), arc, arc),
                        box.fill(),
                        box.pen());
            }
            Shape.Lines lines = (Shape.Lines) shape;
            Path2D path = new Path2D.Double();
            path.moveTo(lines.points()[0], lines.points()[1]);
            for (int i = 2; i < lines.points().length; i += 2) {
                path.lineTo(lines.points()[i], lines.points()[i + 1]);
            }
            return new Outline(path, lines.fill(), lines.pen());
        }
    }

    private static void paint(Graphics2D graphics, Shape shape) {
        if (shape instanceof Shape.Text text) {
            graphics.setColor(colour(text.colour()));
            double left = text.left();
            for (Typeface.Piece piece : text.face().pieces(text.text(), text.size())) {
                graphics.setFont(piece.face().font(piece.size()));
                graphics.drawString(piece.text(), (float) left, (float) (text.baseline() + piece.drop()));
                left += piece.face().width(piece.text(), piece.size());
            }
        } else if (shape instanceof Shape.Inset inset) {
            Graphics2D inner = (Graphics2D) graphics.create();
            inner.translate(inset.x(), inset.y());
            inner.clip(new Rectangle2D.Double(
                    0, 0, inset.drawing().width(), inset.drawing().height()));
            inset.drawing().shapes().forEach(part -> paint(inner, part));
            inner.dispose();
        } else {
            Outline outline = Outline.of(shape);
            Pen pen = outline.pen();
            if (outline.fill().isVisible()) {
                graphics.setColor(colour(outline.fill()));
                graphics.fill(outline.path());
            }
            if (pen.colour().isVisible()) {
                graphics.setColor(colour(pen.colour()));
                graphics.setStroke(new BasicStroke(
                        (float) pen.width(),
                        pen.dashed() ? BasicStroke.CAP_BUTT : BasicStroke.CAP_ROUND,
                        BasicStroke.JOIN_ROUND,
                        1,
                        pen.dashed() ? new float[] {(float) pen.dash()} : null,
                        0));
                graphics.draw(outline.path());
            }
        }
    }

    private static Color colour(Colour colour) {
        return new Color(((int) Math.round(255 * colour.opacity()) << 24) | colour.rgb(), true);
    }
}
