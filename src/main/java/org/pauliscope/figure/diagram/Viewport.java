package org.pauliscope.figure.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Maps layout units and levels to pixels. The two axes scale apart, since real diagrams are far wider or far deeper
 * than a window, and zooming stops on each axis once there is room for every label. Here x runs across the levels and y along the
 * paths; {@link #onScreen} exchanges them for a diagram that runs from left to right.
 */
public final class Viewport {
    /** The width kept for the levels' names, before scaling. */
    public static final double GUTTER = 44;

    private static final double ROOMY = 150;

    private final Extent extent;
    private final Camera camera;
    private final double width;
    private final double height;
    private final boolean sideways;
    private final double gutter;
    private final double unit;
    private final double fitX;
    private final double fitY;
    private final double scaleX;
    private final double scaleY;

    /** {@code unit} scales margins and limits along with the type. */
    public Viewport(Extent extent, Camera camera, double width, double height, double unit, boolean withGutter) {
        this(extent, camera, width, height, unit, withGutter ? GUTTER * unit : 0, false);
    }

    /** With {@code named}, there is room for the levels' names. */
    @API(status = INTERNAL)
    public static Viewport of(Extent extent, Camera camera, double width, double height, Look look, boolean named) {
        return new Viewport(
                extent, camera, width, height, look.unit(), named ? LevelAxis.thickness(look) : 0, look.sideways());
    }

    private Viewport(
            Extent extent, Camera camera, double width, double height, double unit, double gutter, boolean sideways) {
        this.extent = extent;
        this.width = width;
        this.height = height;
        this.unit = unit;
        this.gutter = gutter;
        this.sideways = sideways;
        // Type that is large for its panel must not leave the diagram to its margins.
        fitY = Math.min(
                (sideways ? 1.8 : 1.3) * ROOMY * unit,
                Math.max(0.8 * length(), length() - 52 * unit) / extent.levels());
        fitX = Math.min(
                Math.max(110 * unit, Math.min(1.5 * fitY, 1.3 * ROOMY * unit)),
                Math.max(1, Math.max(0.9 * (breadth() - gutter), breadth() - gutter - 32 * unit)) / extent.width());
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
        return (gutter + breadth()) / 2 + (position - extent.left() - camera.across() * extent.width()) * scaleX;
    }

    public double y(double level) {
        return yAt(extent.depth(level) / extent.height());
    }

    /** The inverse of {@link #down}. */
    public double yAt(double down) {
        return length() / 2 + (down - camera.down()) * extent.levels() * scaleY;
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
        double[] at = onScreen(x, y);
        return at[0] < gutterStart() || at[0] > gutterStart() + gutter
                ? -1
                : IntStream.range(0, extent.levels())
                        .filter(level -> at[1] >= y(level) && at[1] < y(level + 1))
                        .findFirst()
                        .orElse(-1);
    }

    /** Points as x, y, x, y, …, as they lie on the screen. The same call takes them back. */
    @API(status = INTERNAL)
    public double[] onScreen(double... points) {
        return sideways
                ? IntStream.range(0, points.length)
                        .mapToDouble(i -> points[i ^ 1])
                        .toArray()
                : points;
    }

    /** A vertex's centre on the screen. */
    double[] pointOf(double position, double level) {
        return onScreen(x(position), y(level));
    }

    /** Whether an area of the screen is in view, and off the levels' names. */
    boolean holds(Rectangle2D area) {
        double[] least = onScreen(area.getMinX(), area.getMinY());
        return least[0] >= gutterStart() + gutter
                && least[1] >= 0
                && area.getMaxX() <= width
                && area.getMaxY() <= height;
    }

    boolean liesLeft(double position) {
        return position < extent.left() + extent.width() / 2;
    }

    /** By a distance on the screen. */
    public Camera pannedBy(double dx, double dy) {
        double[] by = onScreen(dx, dy);
        return new Camera(
                camera.zoom(),
                within01(camera.across() - by[0] / (scaleX * extent.width())),
                within01(camera.down() - by[1] / (scaleY * extent.levels())));
    }

    /** Zooms while the point of the screen under (x, y) stays there. Zooming all the way out fits. */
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
                gutter,
                sideways);
        double[] at = onScreen(x, y);
        double[] now = onScreen(zoomed.x(extent.left() + across(at[0]) * extent.width()), zoomed.yAt(down(at[1])));
        return zoomed.pannedBy(x - now[0], y - now[1]);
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

    /** The view's size along x. */
    @API(status = INTERNAL)
    public double breadth() {
        return sideways ? height : width;
    }

    /** The view's size along y. */
    @API(status = INTERNAL)
    public double length() {
        return sideways ? width : height;
    }

    @API(status = INTERNAL)
    public boolean sideways() {
        return sideways;
    }

    @API(status = INTERNAL)
    public double gutter() {
        return gutter;
    }

    /** The x at which the levels' names begin. They keep close to a diagram that leaves room beside it. */
    @API(status = INTERNAL)
    public double gutterStart() {
        return gutter == 0 ? 0 : Math.floor(Math.max(0, x(extent.left()) - gutter - 16 * unit));
    }

    boolean isFitted() {
        return camera.zoom() == 1;
    }
}
