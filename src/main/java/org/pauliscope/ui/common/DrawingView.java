package org.pauliscope.ui.common;

import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Raster;

/**
 * Shows a drawing. It is made and painted off the interface thread, by the same code as a PNG export, and requests that
 * arrive meanwhile collapse into the newest.
 */
public final class DrawingView extends Region {
    private record Request<T>(
            BiFunction<Double, Double, T> make, Function<T, Drawing> drawingOf, Consumer<T> shown, boolean fitted) {}

    private static final AtomicInteger PAINTING = new AtomicInteger();
    private static final ExecutorService PAINTERS = Executors.newFixedThreadPool(2, Threads.named("painter"));

    private final ImageView imageView = new ImageView();
    private final Affine shift = new Affine();
    private @Nullable Request<?> request;
    private @Nullable BufferedImage buffer;
    private @Nullable PixelBuffer<IntBuffer> pixels;
    private boolean inFlight;
    private boolean outdated;
    private int era;
    private double magnification = 1;

    public DrawingView() {
        imageView.setManaged(false);
        imageView.setSmooth(false);
        imageView.getTransforms().add(shift);
        getChildren().add(imageView);
        setMinSize(0, 0);
        setPrefSize(100, 100);
        widthProperty().addListener((property, old, now) -> schedule());
        heightProperty().addListener((property, old, now) -> schedule());
    }

    /** Whether every view shows what it was last asked to. */
    public static boolean allPainted() {
        return PAINTING.get() == 0;
    }

    /** {@code make} gets the width and height, and must only use values that do not change. */
    public void show(BiFunction<Double, Double, Drawing> make) {
        show(make, drawing -> drawing, drawing -> {});
    }

    public <T> void show(BiFunction<Double, Double, T> make, Function<T, Drawing> drawingOf, Consumer<T> shown) {
        request = new Request<>(make, drawingOf, shown, false);
        schedule();
    }

    /** Shows a drawing of another size in the middle, shrunk if need be. */
    public void showFitted(BiFunction<Double, Double, Drawing> make) {
        request = new Request<>(make, drawing -> drawing, drawing -> {}, true);
        schedule();
    }

    /** Drawings are asked for at a smaller size, and enlarged by this factor. */
    public void magnify(double factor) {
        magnification = factor;
        schedule();
    }

    /** Blank at once, even if a drawing is on its way. */
    public void clear() {
        request = null;
        era++;
        imageView.setImage(null);
    }

    /** Moves the image that is showing, to bridge the time until the next is painted. */
    public void shiftImage(double scaleX, double dx, double scaleY, double dy) {
        shift.setToTransform(scaleX, 0, dx, 0, scaleY, dy);
    }

    private void schedule() {
        outdated = true;
        if (!inFlight) {
            inFlight = true;
            PAINTING.incrementAndGet();
            // Later, so that the changes made by one event are painted together.
            Platform.runLater(this::start);
        }
    }

    private void start() {
        outdated = false;
        if (request == null || getWidth() < 1 || getHeight() < 1) {
            inFlight = false;
            PAINTING.decrementAndGet();
        } else {
            paint(request);
        }
    }

    private <T> void paint(Request<T> wanted) {
        double enlargement = magnification;
        double width = getWidth() / enlargement;
        double height = getHeight() / enlargement;
        Scene scene = getScene();
        double density = scene == null || scene.getWindow() == null
                ? 1
                : scene.getWindow().getRenderScaleX();
        int startedIn = era;
        BufferedImage spare = buffer;
        PAINTERS.execute(() -> {
            try {
                T result = wanted.make().apply(width, height);
                Drawing drawing = wanted.drawingOf().apply(result);
                double shrink =
                        wanted.fitted() ? Math.min(1, Math.min(width / drawing.width(), height / drawing.height())) : 1;
                double scale = density * shrink * enlargement;
                boolean fits = spare != null
                        && spare.getWidth() == Raster.pixels(drawing.width(), scale)
                        && spare.getHeight() == Raster.pixels(drawing.height(), scale);
                BufferedImage image = spare != null && fits ? spare : Raster.imageFor(drawing, scale);
                Raster.paint(drawing, scale, image);
                Platform.runLater(() -> {
                    buffer = image;
                    if (startedIn == era) {
                        display(image, density);
                        if (wanted.fitted()) {
                            shiftImage(
                                    1,
                                    Math.rint((width - imageView.getFitWidth()) / 2),
                                    1,
                                    Math.rint((height - imageView.getFitHeight()) / 2));
                        }
                        wanted.shown().accept(result);
                    }
                });
            } finally {
                Platform.runLater(this::next);
            }
        });
    }

    private void next() {
        if (outdated) {
            start();
        } else {
            inFlight = false;
            PAINTING.decrementAndGet();
        }
    }

    private void display(BufferedImage image, double scale) {
        PixelBuffer<IntBuffer> target = pixels;
        if (target == null
                || imageView.getImage() == null
                || target.getWidth() != image.getWidth()
                || target.getHeight() != image.getHeight()) {
            target = new PixelBuffer<>(
                    image.getWidth(),
                    image.getHeight(),
                    IntBuffer.allocate(image.getWidth() * image.getHeight()),
                    PixelFormat.getIntArgbPreInstance());
            pixels = target;
            imageView.setImage(new WritableImage(target));
        }
        // A pixel buffer keeps Java2D's layout, where a plain image would convert every pixel twice.
        target.updateBuffer(shown -> {
            shown.getBuffer().put(0, Raster.pixelsOf(image));
            return null;
        });
        imageView.setFitWidth(image.getWidth() / scale);
        imageView.setFitHeight(image.getHeight() / scale);
        shift.setToIdentity();
    }
}
