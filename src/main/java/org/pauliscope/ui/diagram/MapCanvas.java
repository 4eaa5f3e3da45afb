package org.pauliscope.ui.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.StackPane;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.figure.map.MapPicture;
import org.pauliscope.figure.map.MapView;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.DrawingView;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Maps;
import org.pauliscope.ui.model.Selection;

/** Paints the active variant's map of bases. */
@API(status = INTERNAL)
public final class MapCanvas extends StackPane {
    /** What is on screen now, which may be a moment behind the model. */
    public final ObjectProperty<@Nullable MapPicture> picture = new SimpleObjectProperty<>();

    private final Maps maps;
    private final Display display;
    private final Selection selection;
    private final DrawingView body = new DrawingView();

    MapCanvas(Maps maps, Display display, Selection selection) {
        this.maps = maps;
        this.display = display;
        this.selection = selection;
        setId("map");
        setMinSize(0, 0);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Map of bases");
        setAccessibleHelp("Up and down choose a basis. Plus and minus change its share, and Delete removes it.");
        getChildren().add(body);
        Controls.follow(
                this::repaint,
                maps.own,
                selection.string,
                selection.pointedString,
                selection.pointedBasis,
                selection.vertex,
                selection.camera,
                display.dark,
                display.presenting,
                display.resultsHidden);
    }

    private void repaint() {
        BasisMap map = maps.own.get();
        if (map == null) {
            body.clear();
            picture.set(null);
        } else {
            body.show(
                    painter(map, display.lens(-1), display.look(), display, selection),
                    MapPicture::drawing,
                    picture::set);
        }
    }

    /** For any thread: the map at a width and a height, as the window is looking now. */
    static BiFunction<Double, Double, MapPicture> painter(
            BasisMap map, Lens lens, Look look, Display display, Selection selection) {
        Camera camera = selection.camera.get();
        PauliString pointed = selection.pointedBasis.get();
        boolean withParts = !display.resultsHidden.get();
        return (width, height) -> new MapPicture(
                map, new MapView(map.diagram().qubits(), camera, look, withParts, width, height), lens, pointed, look);
    }

    /** Moves the camera from where it is meant to be now. */
    void move(Function<MapView, Camera> move) {
        BasisMap map = maps.own.get();
        if (map != null) {
            selection.camera.set(move.apply(new MapView(
                    map.diagram().qubits(),
                    selection.camera.get(),
                    display.look(),
                    !display.resultsHidden.get(),
                    getWidth(),
                    getHeight())));
        }
    }
}
