package org.pauliscope.ui.diagram;

import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.export.Panel;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.DrawingView;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.SideBySide;
import org.pauliscope.ui.model.VariantScores.Shown;
import org.pauliscope.ui.model.Variants;
import org.pauliscope.ui.model.Version;

/** The variant beside the active one. It shares the camera and the lit term, and a click makes it the active one. */
final class BesideCanvas extends StackPane {
    private final DrawingView view = new DrawingView();
    private final Label waiting = Controls.label("Working it out…", "hint");
    private List<Object> painted = List.of();

    BesideCanvas(SideBySide pair, Selection selection, Variants variants, Display display) {
        setId("beside");
        setAccessibleText("The other diagram");
        setMinSize(0, 0);
        setCursor(Cursor.HAND);
        getChildren().addAll(view, waiting);
        setOnMouseClicked(event -> variants.select(variants.bench().besideId()));
        Runnable repaint = () -> repaint(pair, selection.camera.get(), display.lens(-1), display.look());
        pair.follow(repaint);
        Controls.follow(
                repaint,
                selection.camera,
                selection.string,
                selection.pointedString,
                selection.topShare,
                display.dark,
                display.presenting);
    }

    private void repaint(SideBySide pair, Camera camera, Lens own, Look ownLook) {
        Shown other = pair.other();
        Version version = other == null ? null : other.version();
        waiting.setVisible(version == null);
        if (other == null || version == null) {
            painted = List.of();
            view.clear();
            return;
        }
        Lens lens = pair.lensFor(own);
        Look look = ownLook.with(QubitNames.of(other.variant().reading()));
        List<Object> inputs = List.of(version, camera, lens, look);
        if (!inputs.equals(painted)) {
            painted = inputs;
            Frame frame = Frame.of(version.diagram(), version.layout());
            view.show((width, height) ->
                    Panel.of(frame, camera, lens, look, width, height).drawing());
        }
    }
}
