package org.pauliscope.ui.diagram;

import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.diagram.Viewport;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.DrawingView;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Playback.Scene;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.Workbench;

/** The whole diagram in a corner while zoomed in, with the part in view framed. Pressing on it goes there. */
final class Minimap extends Pane {
    private static final double WIDTH = 160;
    private static final double HEIGHT = 120;
    private static final double UNIT = 0.3;

    private final Display display;
    private final Playback playback;
    private final Selection selection;
    private final Editor editor;
    private final DiagramCanvas canvas;
    private final DrawingView overview = new DrawingView();
    private final Rectangle window = Controls.styled(new Rectangle(), "minimap-window");
    private @Nullable Viewport small;
    private @Nullable Frame painted;

    Minimap(Workbench workbench, DiagramCanvas canvas) {
        display = workbench.display;
        playback = workbench.playback;
        selection = workbench.selection;
        editor = workbench.editor;
        this.canvas = canvas;
        setId("minimap");
        setAccessibleText("Overview of the diagram");
        setPrefSize(WIDTH + 2, HEIGHT + 2);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        overview.setPrefSize(WIDTH, HEIGHT);
        overview.relocate(1, 1);
        window.setManaged(false);
        getChildren().addAll(overview, window);
        setOnMousePressed(this::centre);
        setOnMouseDragged(this::centre);
        display.viewing.sideways.addListener((property, old, now) -> painted = null);
        display.dark.addListener((property, old, now) -> painted = null);
        Controls.follow(
                this::update,
                playback.scene,
                selection.camera,
                display.dark,
                display.viewing.sideways,
                editor.adjusting,
                canvas.layoutBoundsProperty());
    }

    private void update() {
        Scene scene = playback.scene.get();
        Viewport view = canvas.viewport();
        boolean partial = view != null
                && (view.across(0) > 0.02
                        || view.across(view.breadth()) < 0.98
                        || view.down(0) > 0
                        || view.down(view.length()) < 1);
        setVisible(
                partial && !display.viewing.map.get() && selection.camera.get().zoom() > 1);
        if (scene == null || view == null || !isVisible()) {
            overview.clear();
            painted = null;
            return;
        }
        Frame frame = scene.frame();
        Look look =
                new Look(display.palette(), false, false, UNIT, display.look().names()).turned(view.sideways());
        Viewport whole = Viewport.of(frame.extent(), Camera.FIT, WIDTH, HEIGHT, look, false);
        small = whole;
        if (painted == null || (!frame.equals(painted) && !editor.adjusting.get())) {
            painted = frame;
            overview.show((width, height) -> new DiagramPicture(frame, frame, 1, whole, Lens.PLAIN, look).drawing());
        }
        double left = Math.max(1, x(whole, view.across(0)));
        double top = Math.max(1, whole.yAt(view.down(0)));
        double[] place = whole.onScreen(
                left,
                top,
                Math.max(3, Math.min(whole.breadth(), x(whole, view.across(view.breadth()))) - left),
                Math.max(3, Math.min(whole.length(), whole.yAt(view.down(view.length()))) - top));
        window.setX(place[0]);
        window.setY(place[1]);
        window.setWidth(place[2]);
        window.setHeight(place[3]);
    }

    private static double x(Viewport whole, double across) {
        return whole.x(whole.extent().left() + across * whole.extent().width());
    }

    private void centre(MouseEvent event) {
        if (small != null) {
            double[] at = small.onScreen(event.getX(), event.getY());
            selection.camera.set(new Camera(
                    selection.camera.get().zoom(),
                    Math.max(0, Math.min(1, small.across(at[0]))),
                    Math.max(0, Math.min(1, small.down(at[1])))));
        }
    }
}
