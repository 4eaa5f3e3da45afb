package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Color;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.apiguardian.api.API;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Raster.Outline;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Typeface;

/** Writes drawings as the pages of a vector PDF, with the fonts embedded. A pixel is 1/96 inch. */
@API(status = INTERNAL)
public final class PdfWriter {
    private static final float POINT = 0.75f;

    private final PDDocument document;
    private final PDPageContentStream page;
    private final Map<Typeface, PDFont> fonts;
    private final Map<List<Long>, PDExtendedGraphicsState> opacities = new HashMap<>();

    private PdfWriter(PDDocument document, PDPageContentStream page, Map<Typeface, PDFont> fonts) {
        this.document = document;
        this.page = page;
        this.fonts = fonts;
    }

    public static byte[] write(List<Drawing> pages, String title) {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            // Otherwise the file's id comes from the clock, and equal figures differ.
            document.setDocumentId((long) title.hashCode());
            Map<Typeface, PDFont> fonts = new EnumMap<>(Typeface.class);
            for (Drawing drawing : pages) {
                addPage(document, drawing, fonts);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void addPage(PDDocument document, Drawing drawing, Map<Typeface, PDFont> fonts) throws IOException {
        float height = POINT * (float) drawing.height();
        PDPage sheet = new PDPage(new PDRectangle(POINT * (float) drawing.width(), height));
        document.addPage(sheet);
        try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
            page.transform(new Matrix(POINT, 0, 0, -POINT, 0, height));
            page.setLineJoinStyle(1);
            PdfWriter writer = new PdfWriter(document, page, fonts);
            writer.shape(new Shape.Box(0, 0, drawing.width(), drawing.height(), 0, drawing.background(), Pen.NONE));
            writer.shape(new Shape.Inset(0, 0, drawing));
        }
    }

    private void shape(Shape shape) throws IOException {
        if (shape instanceof Shape.Text text) {
            setPaints(text.colour(), text.colour());
            // Java paints these as nothing, but PDFBox refuses them.
            String visible = Markup.printable(text.text()).replaceAll("\\p{Cf}", "");
            page.beginText();
            double left = text.left();
            for (Typeface.Piece piece : text.face().pieces(visible, text.size())) {
                page.setFont(font(piece.face()), (float) piece.size());
                page.setTextMatrix(new Matrix(1, 0, 0, -1, (float) left, (float) (text.baseline() + piece.drop())));
                page.showText(piece.text());
                left += piece.face().width(piece.text(), piece.size());
            }
            page.endText();
        } else if (shape instanceof Shape.Inset inset) {
            page.saveGraphicsState();
            page.transform(Matrix.getTranslateInstance((float) inset.x(), (float) inset.y()));
            page.addRect(0, 0, (float) inset.drawing().width(), (float)
                    inset.drawing().height());
            page.clip();
            for (Shape part : inset.drawing().shapes()) {
                shape(part);
            }
            page.restoreGraphicsState();
        } else {
            outline(Outline.of(shape));
        }
    }

    private void outline(Outline outline) throws IOException {
        Pen pen = outline.pen();
        boolean filled = outline.fill().isVisible();
        boolean stroked = pen.colour().isVisible();
        if (!filled && !stroked) {
            return;
        }
        setPaints(outline.fill(), pen.colour());
        page.setLineWidth((float) pen.width());
        page.setLineCapStyle(pen.dashed() ? 0 : 1);
        page.setLineDashPattern(pen.dashed() ? new float[] {(float) pen.dash()} : new float[0], 0);
        float[] p = new float[6];
        for (PathIterator path = outline.path().getPathIterator(null); !path.isDone(); path.next()) {
            switch (path.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(p[0], p[1]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> page.closePath();
            }
        }
        if (filled && stroked) {
            page.fillAndStroke();
        } else if (filled) {
            page.fill();
        } else {
            page.stroke();
        }
    }

    private void setPaints(Colour fill, Colour stroke) throws IOException {
        List<Long> percents = List.of(Math.round(100 * fill.opacity()), Math.round(100 * stroke.opacity()));
        page.setGraphicsStateParameters(opacities.computeIfAbsent(percents, key -> {
            PDExtendedGraphicsState state = new PDExtendedGraphicsState();
            state.setNonStrokingAlphaConstant(key.get(0) / 100f);
            state.setStrokingAlphaConstant(key.get(1) / 100f);
            return state;
        }));
        page.setNonStrokingColor(new Color(fill.rgb()));
        page.setStrokingColor(new Color(stroke.rgb()));
    }

    private PDFont font(Typeface face) throws IOException {
        PDFont font = fonts.get(face);
        if (font == null) {
            try (InputStream file = face.open()) {
                font = PDType0Font.load(document, file);
            }
            fonts.put(face, font);
        }
        return font;
    }
}
