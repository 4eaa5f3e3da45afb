package org.pauliscope.ui.diagram;

import java.util.Arrays;
import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.export.Panel;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.figure.map.MapPicture;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.DrawingView;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Maps;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.SideBySide;
import org.pauliscope.ui.model.VariantScores.Shown;
import org.pauliscope.ui.model.Variants;
import org.pauliscope.ui.model.Version;

/** The variant beside the active one. It shares the camera and the lit term, and a click makes it the active one. */
final class BesideCanvas extends StackPane {
    private final DrawingView view = new DrawingView();
    private final Label waiting = Controls.label("Working it out…", "hint");
    private List<?> painted = List.of();

    BesideCanvas(SideBySide pair, Selection selection, Variants variants, Maps maps, Display display) {
        setId("beside");
        setAccessibleText("The other diagram");
        setMinSize(0, 0);
        setCursor(Cursor.HAND);
        getChildren().addAll(view, waiting);
        setOnMouseClicked(event -> variants.select(variants.bench().besideId()));
        Runnable repaint = () -> repaint(pair, maps.beside.get(), selection, display);
        pair.follow(repaint);
        Controls.follow(
                repaint,
                selection.camera,
                selection.string,
                selection.pointedString,
                selection.topShare,
                selection.pointedBasis,
                maps.beside.value,
                display.viewing.map,
                display.viewing.sideways,
                display.resultsHidden,
                display.dark,
                display.presenting);
    }

    private void repaint(SideBySide pair, @Nullable BasisMap map, Selection selection, Display display) {
        Shown other = pair.other();
        Version version = other == null || (display.viewing.map.get() && map == null) ? null : other.version();
        waiting.setVisible(version == null);
        if (other == null || version == null) {
            painted = List.of();
            view.clear();
            return;
        }
        Camera camera = selection.camera.get();
        Lens lens = pair.lensFor(display.lens(-1));
        Look look = display.look().with(QubitNames.of(other.variant().reading()));
        List<?> inputs = Arrays.asList(
                version,
                camera,
                lens,
                look,
                map == null ? null : new IdentityKey(map),
                selection.pointedBasis.get(),
                display.resultsHidden.get());
        if (inputs.equals(painted)) {
            return;
        }
        painted = inputs;
        if (map != null && map.diagram().qubits() == look.names().qubits()) {
            view.show(MapCanvas.painter(map, lens, look, display, selection).andThen(MapPicture::drawing));
        } else {
            Frame frame = Frame.of(version.diagram(), version.layout());
            view.show((width, height) ->
                    Panel.of(frame, camera, lens, look, width, height).drawing());
        }
    }
}
