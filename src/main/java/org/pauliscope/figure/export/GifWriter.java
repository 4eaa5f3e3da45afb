package org.pauliscope.figure.export;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Raster;
import org.pauliscope.task.Progress;

/** Writes a looping GIF. Its colours are ramps from the paper to each ink, and a frame holds only what changed. */
final class GifWriter {
    private static final int TWEENS = 4;
    private static final int RAMP = 28;

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ImageOutputStream out = new MemoryCacheImageOutputStream(bytes);
    private final int[] colours;
    private final IndexColorModel model;

    /** By RGB value: one more than the nearest colour's index, once known. */
    private final byte[] nearest = new byte[1 << 24];

    private int[] previous = new int[0];

    GifWriter(Palette palette) throws IOException {
        List<Colour> ramps = new ArrayList<>(List.of(palette.paper()));
        for (Colour ink : palette.all().subList(1, palette.all().size())) {
            for (int i = 1; i <= RAMP; i++) {
                ramps.add(palette.paper().towards(ink, i / (double) RAMP));
            }
        }
        colours = ramps.stream().mapToInt(Colour::rgb).toArray();

        model = new IndexColorModel(8, 256, Arrays.copyOf(colours, 256), 0, false, -1, 0);
        writer.setOutput(out);
        writer.prepareWriteSequence(null);
    }

    void add(BufferedImage frame, int hundredths) throws IOException {
        int[] pixels = Raster.pixelsOf(frame);
        int width = frame.getWidth();
        Rectangle area = previous.length == 0 ? new Rectangle(width, frame.getHeight()) : changed(pixels, width);
        BufferedImage indexed = new BufferedImage(area.width, area.height, BufferedImage.TYPE_BYTE_INDEXED, model);
        byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < indices.length; i++) {
            indices[i] = indexOf(pixels[(area.y + i / area.width) * width + area.x + i % area.width] & 0xffffff);
        }
        writer.writeToSequence(new IIOImage(indexed, null, metadata(indexed, area, hundredths)), null);
        previous = pixels;
    }

    byte[] finish() throws IOException {
        writer.endWriteSequence();
        writer.dispose();
        out.close();
        return bytes.toByteArray();
    }

    private Rectangle changed(int[] pixels, int width) {
        Rectangle area = new Rectangle(0, 0, -1, -1);
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] != previous[i]) {
                area.add(i % width, i / width);
            }
        }
        return new Rectangle(area.x, area.y, Math.max(0, area.width) + 1, Math.max(0, area.height) + 1);
    }

    private byte indexOf(int rgb) {
        if (nearest[rgb] == 0) {
            int least = Integer.MAX_VALUE;
            for (int i = 0; i < colours.length; i++) {
                int distance = 0;
                for (int shift = 0; shift < 24; shift += 8) {
                    int difference = ((rgb >> shift) & 255) - ((colours[i] >> shift) & 255);
                    distance += difference * difference;
                }
                if (distance < least) {
                    least = distance;
                    nearest[rgb] = (byte) (i + 1);
                }
            }
        }
        return (byte) (nearest[rgb] - 1);
    }

    private IIOMetadata metadata(BufferedImage image, Rectangle area, int hundredths) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        child(
                root,
                "ImageDescriptor",
                Map.of(
                        "imageLeftPosition", area.x,
                        "imageTopPosition", area.y,
                        "imageWidth", area.width,
                        "imageHeight", area.height,
                        "interlaceFlag", "FALSE"));
        child(
                root,
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod", "doNotDispose",
                        "userInputFlag", "FALSE",
                        "transparentColorFlag", "FALSE",
                        "delayTime", hundredths,
                        "transparentColorIndex", 0));
        if (previous.length == 0) {
            child(
                            child(root, "ApplicationExtensions", Map.of()),
                            "ApplicationExtension",
                            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
                    .setUserObject(new byte[] {1, 0, 0});
        }
        // Replaces the default metadata, whose colour table would be used instead of the image's own.
        metadata.setFromTree(root.getNodeName(), root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name, Map<String, Object> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
        parent.appendChild(node);
        return node;
    }

    static byte[] write(Figure figure, double dpi, Progress progress) {
        try {
            GifWriter gif = new GifWriter(figure.look().palette());
            if (figure.content() instanceof FigureContent.Maps) {
                gif.add(Raster.paint(figure.drawing(), dpi / PngWriter.BASE_DPI), 0);
                return gif.finish();
            }
            Animation animation = new Animation(figure);
            for (int beat = 0; beat < animation.length(); beat++) {
                for (int i = beat == 0 || animation.isBatch(beat) ? TWEENS : 1; i <= TWEENS; i++) {
                    progress.report("Drawing the animation", beat / (double) animation.length());
                    gif.add(
                            Raster.paint(animation.still(beat, i / (double) TWEENS), dpi / PngWriter.BASE_DPI),
                            i == TWEENS ? animation.hold(beat) : animation.tween());
                }
            }
            return gif.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
