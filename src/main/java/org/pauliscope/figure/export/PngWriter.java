package org.pauliscope.figure.export;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Raster;
import org.pauliscope.task.TooLargeException;

/** Writes a drawing as PNG, at a resolution that the file records. */
final class PngWriter {
    static final double BASE_DPI = 96;
    static final double MOST_PIXELS = 1e8;
    private static final double LONGEST_SIDE = 32_000;

    private PngWriter() {}

    /** Refuses an image of more than {@code mostPixels}, or than memory holds, naming the largest that works. */
    static void requireFits(double width, double height, double dpi, double mostPixels) {
        double pixels = Math.min(mostPixels, Runtime.getRuntime().maxMemory() / 16.0);
        double largest = Math.min(Math.sqrt(pixels / (width * height)), LONGEST_SIDE / Math.max(width, height));
        double scale = dpi / BASE_DPI;
        if (scale > largest) {
            double bestDpi = Math.floor(largest * BASE_DPI);
            throw new TooLargeException(String.format(
                    Locale.ROOT,
                    "An image of %,.0f × %,.0f pixels is too large. The largest that works is %,.0f × %,.0f, at %.0f DPI.",
                    width * scale,
                    height * scale,
                    width * bestDpi / BASE_DPI,
                    height * bestDpi / BASE_DPI,
                    bestDpi));
        }
    }

    static BufferedImage image(Drawing drawing, double dpi) {
        requireFits(drawing.width(), drawing.height(), dpi, MOST_PIXELS);
        return Raster.paint(drawing, dpi / BASE_DPI);
    }

    static byte[] write(Drawing drawing, double dpi) throws IOException {
        BufferedImage painted = image(drawing, dpi);
        // PNG's alpha is straight.
        BufferedImage image = new BufferedImage(
                painted.getColorModel().coerceData(painted.getRaster(), false), painted.getRaster(), false, null);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode density = new IIOMetadataNode("pHYs");
        density.setAttribute("pixelsPerUnitXAxis", Long.toString(Math.round(dpi / 0.0254)));
        density.setAttribute("pixelsPerUnitYAxis", Long.toString(Math.round(dpi / 0.0254)));
        density.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(density);
        metadata.mergeTree(root.getNodeName(), root);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
