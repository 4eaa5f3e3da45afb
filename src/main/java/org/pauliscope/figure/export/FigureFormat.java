package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pauliscope.figure.Drawing;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** The file formats of a figure. */
public enum FigureFormat {
    PNG("PNG image", "png"),
    SVG("SVG", "svg"),
    PDF("PDF", "pdf"),
    TIKZ("TikZ document", "tex"),
    TIKZ_SNIPPET("TikZ snippet", "tex"),
    GIF("Animated GIF", "gif"),
    DOT("Graphviz DOT", "dot"),
    GRAPHML("GraphML", "graphml"),
    JSON("JSON", "json"),
    HTML("Interactive web page", "html");

    private static final double GIF_PIXELS = 4.2e6;

    /** TeX's largest length is 16,383 pt, and curves reach somewhat past the page. */
    private static final int TEX_SIDE = 10_000;

    private final String title;
    private final String extension;

    FigureFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public static Optional<FigureFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst();
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    /** Whether it holds the graph's numbers and no picture. */
    public boolean isGraph() {
        return this == DOT || this == GRAPHML || this == JSON;
    }

    /** Whether it shows every step of a construction in turn. */
    @API(status = INTERNAL)
    public boolean plays() {
        return this == GIF || this == HTML;
    }

    public boolean isRaster() {
        return this == PNG || this == GIF;
    }

    /** The pixels that {@link #PNG} would hold. */
    public static BufferedImage image(Drawing drawing, double dpi) {
        return PngWriter.image(drawing, dpi);
    }

    /** Throws InputException if the figure cannot be written so; if it is too large, with the largest size that works. */
    public void requireFits(Figure figure, double dpi) {
        Figure.Size size = figure.size();
        if (isRaster()) {
            PngWriter.requireFits(size.width(), size.height(), dpi, this == GIF ? GIF_PIXELS : PngWriter.MOST_PIXELS);
        } else if ((this == TIKZ || this == TIKZ_SNIPPET) && Math.max(size.width(), size.height()) > TEX_SIDE) {
            throw new TooLargeException("That is too large for TeX. The largest size that works is 10,000 × 10,000.");
        }
        if (this == HTML) {
            PageWriter.requireFits(figure);
        }
        if ((isGraph() || this == HTML) && figure.content() instanceof FigureContent.Maps) {
            throw new InputException(
                    "The map of bases needs a picture format. A schedule lists the bases with their shots.");
        } else if ((isGraph() || plays()) && figure.content() instanceof FigureContent.Beside) {
            throw new InputException("Two diagrams side by side need a format that holds one still picture.");
        } else if (isGraph() && figure.frame().list() != null) {
            throw new InputException("The reduced list is not a graph yet. Choose a later stage, or a picture format.");
        }
    }

    public byte[] write(Figure figure, double dpi, Progress progress) {
        requireFits(figure, dpi);
        return switch (this) {
            case DOT ->
                utf8(GraphWriter.dot(figure.frame().diagram(), figure.look().palette()));
            case GRAPHML -> utf8(GraphWriter.graphMl(figure.frame().diagram()));
            case JSON -> utf8(GraphWriter.json(figure.frame().diagram()));
            case HTML -> utf8(PageWriter.write(figure, progress));
            case GIF -> GifWriter.write(figure, dpi, progress);
            default -> write(figure.drawing(), figure.title(), dpi);
        };
    }

    /** For the formats that hold one picture. */
    public byte[] write(Drawing drawing, String figureTitle, double dpi) {
        try {
            return switch (this) {
                case PNG -> PngWriter.write(drawing, dpi);
                case SVG -> utf8(SvgWriter.write(drawing, figureTitle));
                case PDF -> PdfWriter.write(List.of(drawing), figureTitle);
                case TIKZ, TIKZ_SNIPPET -> utf8(TikzWriter.write(drawing, figureTitle, this == TIKZ));
                default -> throw new IllegalArgumentException(title + " needs a diagram");
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
