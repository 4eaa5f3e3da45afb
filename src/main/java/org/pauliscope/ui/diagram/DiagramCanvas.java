package org.pauliscope.ui.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.Extent;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Furniture;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.diagram.Viewport;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.DrawingView;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Playback.Scene;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Workbench;

/** Paints the playback's scene, gliding from one to the next. Gestures and keys are plugged in from outside. */
public final class DiagramCanvas extends Region {
    /** What is on screen now, which may be a moment behind the model. */
    public final ObjectProperty<@Nullable DiagramPicture> picture = new SimpleObjectProperty<>();

    final IntegerProperty hoveredEdge = new SimpleIntegerProperty(-1);

    private final Display display;
    private final Playback playback;
    private final Selection selection;
    private final DrawingView body = new DrawingView();
    private final DrawingView gutter = new DrawingView();
    private @Nullable Frame previous;
    private List<Object> gutterInputs = List.of();
    private double moment = 1;
    private long glideStart;
    private double glideSeconds;

    private final AnimationTimer glide = new AnimationTimer() {
        @Override
        public void handle(long unused) {
            double t = Math.min(1, (System.nanoTime() - glideStart) / 1e9 / glideSeconds);
            moment = t * t * (3 - 2 * t);
            if (t == 1) {
                stop();
            }
            repaint();
        }
    };

    DiagramCanvas(Workbench workbench) {
        display = workbench.display;
        playback = workbench.playback;
        selection = workbench.selection;
        setId("diagram");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Decision diagram");
        setAccessibleHelp(
                "Arrow keys choose an edge. Plus and minus change its weight. A adds a basis, and Delete removes the edge.");
        gutter.setManaged(false);
        getChildren().addAll(body, gutter);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        playback.scene.addListener((property, old, now) -> enter(old, now));

        Controls.follow(
                this::repaint,
                selection.edge,
                selection.vertex,
                selection.string,
                selection.pointedString,
                selection.litLevels,
                selection.topShare,
                selection.camera,
                hoveredEdge,
                workbench.study.subject.map(Study.Subject::document),
                workbench.sensitivity.leverage,
                display.sources,
                display.resultsHidden,
                display.viewing.map,
                display.viewing.sideways,
                display.dark,
                display.presenting);
        Controls.follow(this::repaintGutter, display.misreading);
    }

    @Override
    protected void layoutChildren() {
        body.resizeRelocate(0, 0, getWidth(), getHeight());
        repaintGutter();
    }

    private void enter(@Nullable Scene old, @Nullable Scene now) {
        if (old == null
                || now == null
                || !old.frame().diagram().hasShapeOf(now.frame().diagram())) {
            hoveredEdge.set(-1);
        }
        previous = old == null ? null : old.frame();
        if (old != null && now != null && now.seconds() > 0) {
            moment = 0;
            glideStart = System.nanoTime();
            glideSeconds = now.seconds();
            glide.start();
        } else {
            glide.stop();
            moment = 1;
        }
        repaint();
    }

    /** Whether the picture is still on its way from one scene to the next. */
    @API(status = INTERNAL)
    public boolean isGliding() {
        return moment < 1;
    }

    Lens lens() {
        return display.lens(-1);
    }

    /** Where the diagram is meant to be now. Absent while there is none. */
    @Nullable
    Viewport viewport() {
        Scene scene = playback.scene.get();
        return scene == null || scene.frame().list() != null
                ? null
                : Viewport.of(
                        extent(scene.frame()), selection.camera.get(), getWidth(), getHeight(), display.look(), true);
    }

    private Extent extent(Frame frame) {
        return previous == null ? frame.extent() : frame.extentFrom(previous, moment);
    }

    private void repaint() {
        Scene scene = playback.scene.get();
        repaintGutter();
        if (scene == null || display.viewing.map.get()) {
            body.clear();
            picture.set(null);
            return;
        }
        Frame frame = scene.frame();
        Frame from = previous == null ? frame : previous;
        double t = moment;
        Extent extent = extent(frame);
        Camera camera = selection.camera.get();
        Lens lens = display.lens(hoveredEdge.get());
        Look look = display.look();
        body.show(
                (width, height) -> new DiagramPicture(
                        from, frame, t, Viewport.of(extent, camera, width, height, look, true), lens, look),
                DiagramPicture::drawing,
                painted -> {
                    picture.set(painted);
                    keepUp();
                });
        keepUp();
    }

    /** A pan or zoom moves the painted image at once; the sharp one follows. */
    private void keepUp() {
        DiagramPicture painted = picture.get();
        Viewport now = viewport();
        if (painted != null
                && now != null
                && painted.frame().list() == null
                && painted.viewport().sideways() == now.sideways()
                && painted.viewport().extent().equals(now.extent())) {
            Viewport then = painted.viewport();
            double scaleX = now.scaleX() / then.scaleX();
            double scaleY = now.scaleY() / then.scaleY();
            // Whole pixels, which software rendering copies instead of resampling.
            double[] by = now.onScreen(
                    scaleX, scaleY, Math.rint(now.x(0) - scaleX * then.x(0)), Math.rint(now.y(0) - scaleY * then.y(0)));
            body.shiftImage(by[0], by[2], by[1], by[3]);
        }
    }

    private void repaintGutter() {
        Viewport view = viewport();
        Look look = display.look();
        Lens lens = display.lens(-1);
        if (view != null) {
            double[] place = view.onScreen(view.gutterStart(), 0, Math.ceil(view.gutter()), view.length());
            gutter.resizeRelocate(place[0], place[1], place[2], place[3]);
        }
        // Hovering and dragging a weight leave the levels where they are.
        List<Object> inputs = view == null
                ? List.of()
                : List.of(
                        look,
                        Optional.ofNullable(lens.misreading()),
                        view.y(0),
                        view.scaleY(),
                        view.length(),
                        view.extent().depths());
        if (inputs.equals(gutterInputs)) {
            return;
        }
        gutterInputs = inputs;
        if (view == null) {
            gutter.clear();
        } else {
            gutter.show((width, height) -> Furniture.gutter(view, lens, look));
        }
    }

    public void zoomBy(double factor) {
        zoomAt(factor, getWidth() / 2, getHeight() / 2);
    }

    void zoomAt(double factor, double x, double y) {
        Viewport view = viewport();
        if (view != null) {
            selection.camera.set(view.zoomedAt(factor, x, y));
        }
    }

    void panBy(double dx, double dy) {
        Viewport view = viewport();
        if (view != null) {
            selection.camera.set(view.pannedBy(dx, dy));
        }
    }

    /** The next vertex of the same level to the right or, with -1, to the left, going round at the ends. */
    int vertexBeside(int vertex, int direction) {
        DiagramPicture shown = picture.get();
        if (shown == null || vertex >= shown.frame().diagram().vertexCount()) {
            return vertex;
        }
        Diagram diagram = shown.frame().diagram();
        int level = diagram.level(vertex);
        List<Integer> row = IntStream.range(diagram.firstVertex(level), diagram.firstVertex(level + 1))
                .boxed()
                .sorted(Comparator.comparingDouble(other -> shown.viewport().onScreen(shown.placeOf(other))[0]))
                .toList();
        return row.get(Math.floorMod(row.indexOf(vertex) + direction, row.size()));
    }
}
