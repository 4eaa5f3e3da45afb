package org.pauliscope.figure.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Maps layout units and levels to pixels. The two axes scale apart, since real diagrams are far wider or far deeper
 * than a window, and zooming stops on each axis once there is room for every label.
 */
public final class Viewport {
    /** The width kept for the levels' names, before scaling. */
    public static final double GUTTER = 44;

    private static final double ROOMY = 150;

    private final Extent extent;
    private final Camera camera;
    private final double width;
    private final double height;
    private final double gutter;
    private final double unit;
    private final double fitX;
    private final double fitY;
    private final double scaleX;
    private final double scaleY;

    /** {@code unit} scales margins and limits along with the type. */
    public Viewport(Extent extent, Camera camera, double width, double height, double unit, boolean withGutter) {
        this.extent = extent;
        this.width = width;
        this.height = height;
        this.unit = unit;
        gutter = withGutter ? GUTTER * unit : 0;
        fitY = Math.min(1.3 * ROOMY * unit, Math.max(1, height - 52 * unit) / extent.levels());
        fitX = Math.min(
                Math.max(110 * unit, Math.min(1.5 * fitY, 1.3 * ROOMY * unit)),
                Math.max(1, width - gutter - 32 * unit) / extent.width());
        double zoom = Math.max(1, Math.min(camera.zoom(), maxZoom()));
        scaleY = Math.min(fitY * zoom, limit(fitY));
        // A deep diagram opens up downwards first, or its edges would lie flat.
        scaleX = Math.min(Math.min(fitX * zoom, limit(fitX)), Math.max(fitX, 2 * scaleY));
        this.camera = new Camera(zoom, within01(camera.across()), within01(camera.down()));
    }

    private double limit(double fit) {
        return Math.max(ROOMY * unit, 1.6 * fit);
    }

    private double maxZoom() {
        return Math.max(limit(fitX) / fitX, limit(fitY) / fitY);
    }

    private static double within01(double value) {
        return Math.max(0, Math.min(1, value));
    }

    public double x(double position) {
        return (gutter + width) / 2 + (position - extent.left() - camera.across() * extent.width()) * scaleX;
    }

    public double y(double level) {
        return yAt(extent.depth(level) / extent.height());
    }

    /** The inverse of {@link #down}. */
    public double yAt(double down) {
        return height / 2 + (down - camera.down()) * extent.levels() * scaleY;
    }

    /** The height of a level that is not crowded. */
    double usualLevel() {
        return scaleY * extent.levels() / extent.height();
    }

    /** A pixel's place across the diagram, from 0 to 1. */
    public double across(double x) {
        return (x - x(extent.left())) / (scaleX * extent.width());
    }

    public double down(double y) {
        return (y - y(0)) / (scaleY * extent.levels());
    }

    /** The level whose name or bar is at this point, or -1. */
    @API(status = INTERNAL)
    public int levelNamedAt(double x, double y) {
        return x > gutter
                ? -1
                : IntStream.range(0, extent.levels())
                        .filter(level -> y >= y(level) && y < y(level + 1))
                        .findFirst()
                        .orElse(-1);
    }

    public Camera pannedBy(double dx, double dy) {
        return new Camera(
                camera.zoom(),
                within01(camera.across() - dx / (scaleX * extent.width())),
                within01(camera.down() - dy / (scaleY * extent.levels())));
    }

    /** Zooms while the point under (x, y) stays there. Zooming all the way out fits. */
    public Camera zoomedAt(double factor, double x, double y) {
        if (camera.zoom() * factor <= 1.001) {
            return Camera.FIT;
        }
        Viewport zoomed = new Viewport(
                extent,
                new Camera(camera.zoom() * factor, camera.across(), camera.down()),
                width,
                height,
                unit,
                gutter > 0);
        return zoomed.pannedBy(x - zoomed.x(extent.left() + across(x) * extent.width()), y - zoomed.yAt(down(y)));
    }

    public Extent extent() {
        return extent;
    }

    public double scaleX() {
        return scaleX;
    }

    public double scaleY() {
        return scaleY;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    double gutter() {
        return gutter;
    }

    boolean isFitted() {
        return camera.zoom() == 1;
    }
}
