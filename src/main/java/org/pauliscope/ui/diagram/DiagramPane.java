package org.pauliscope.ui.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.diagram.Furniture;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.figure.map.MapFurniture;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.DrawingView;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Maps;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Playback.Scene;
import org.pauliscope.ui.model.SideBySide;
import org.pauliscope.ui.model.Viewing;
import org.pauliscope.ui.model.Workbench;

/** The diagram, or its map, with what belongs around it: its tools, legend, minimap and tip. */
public final class DiagramPane extends BorderPane {
    public static final double ZOOM_STEP = 1.5;

    public final DiagramCanvas canvas;

    @API(status = INTERNAL)
    public final MapCanvas map;

    private final Viewing viewing;
    private final SideBySide pair;
    private final ReshapeCommands commands;
    // A field, because a binding that nothing holds would be collected.
    private final BooleanBinding nothingLit;
    private final DrawingView legend = new DrawingView();
    private final Label waiting = Controls.label("", "hint");

    /** {@code typeWeight} moves the keyboard to where a weight is typed. */
    public DiagramPane(Workbench workbench, Runnable typeWeight) {
        Display display = workbench.display;
        Editor editor = workbench.editor;
        Playback playback = workbench.playback;
        Lane building = workbench.study.building;
        canvas = new DiagramCanvas(workbench);
        Tip tip = new Tip(workbench.study, canvas);
        MergeMarks marks = new MergeMarks(workbench.reshaper, workbench.analysis, canvas, tip);
        commands = new ReshapeCommands(
                workbench.reshaper, workbench.selection, workbench.editor, workbench.playback, canvas);
        new Gestures(canvas, workbench, tip, marks).install();
        new EdgeKeys(
                        canvas,
                        commands,
                        workbench.selection,
                        workbench.editor,
                        workbench.playback,
                        workbench.reshaper,
                        workbench.study,
                        typeWeight)
                .install();
        viewing = display.viewing;
        pair = workbench.sideBySide;
        nothingLit = workbench.selection.string.isNull().and(workbench.selection.pointedString.isNull());
        Maps maps = Maps.of(workbench);
        map = new MapCanvas(maps, display, workbench.selection);
        new MapGestures(map, workbench.selection, editor, workbench.study, tip).install(commands, typeWeight);
        canvas.visibleProperty().bind(viewing.map.not());
        map.visibleProperty().bind(viewing.map);
        ContextMenu menu = new ContextMenu();
        for (Region picture : List.of(canvas, map)) {
            picture.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
            picture.setOnContextMenuRequested(event -> {
                menu.getItems().setAll(commands.items());
                menu.show(picture, event.getScreenX(), event.getScreenY());
            });
        }
        Minimap minimap = new Minimap(workbench, canvas);
        StackPane.setAlignment(minimap, Pos.BOTTOM_RIGHT);
        StackPane.setMargin(minimap, new Insets(8));
        StackPane stack = new StackPane(canvas, map, waiting, marks, minimap, tip);
        stack.setMinSize(0, 0);
        HBox tools = new DiagramTools(
                workbench.variants, workbench.opening, editor, workbench.selection, viewing, this::zoomBy);
        setTop(new VBox(tools, new BenchStrip(workbench.variants, workbench.variantScores)));
        BesideCanvas beside =
                new BesideCanvas(workbench.sideBySide, workbench.selection, workbench.variants, maps, display);
        setCenter(
                new PairHalves(workbench.sideBySide, workbench.analysis.stale, workbench.resultsHidden, stack, beside));
        setBottom(legend);
        setMinWidth(0);
        getStyleClass().add("diagram-pane");
        Controls.follow(() -> Controls.setShown(tools, !display.presenting.get()), display.presenting);
        Controls.follow(
                () -> updateSurroundings(playback.scene.get(), maps.own.get(), display, editor, building),
                playback.scene,
                editor.adjusting,
                building.busy,
                workbench.sensitivity.leverage,
                display.misreading,
                display.sources,
                maps.own,
                maps.beside.value,
                workbench.selection.topShare,
                workbench.selection.vertex,
                nothingLit,
                display.resultsHidden,
                workbench.preferences.dark,
                display.presenting);
    }

    @API(status = INTERNAL)
    public void zoomBy(double factor) {
        if (viewing.map.get()) {
            map.move(view -> view.zoomedAt(factor, map.getWidth() / 2, map.getHeight() / 2));
        } else {
            canvas.zoomBy(factor);
        }
    }

    /** Moves the keyboard to the diagram, or to the map. */
    @API(status = INTERNAL)
    public void focusPicture() {
        (viewing.map.get() ? map : canvas).requestFocus();
    }

    /** The changes of shape that the selection allows now. */
    public List<MenuItem> reshapeItems() {
        return commands.items();
    }

    private void updateSurroundings(
            @Nullable Scene scene, @Nullable BasisMap mapped, Display display, Editor editor, Lane building) {
        Look look = display.look();
        waiting.setVisible(scene == null);
        waiting.setText(
                building.busy.get()
                        ? "Building the diagram…"
                        : "No diagram was built. Resume, or choose another method.");
        legend.setPrefHeight(Furniture.LEGEND_HEIGHT * look.unit());
        if (scene == null) {
            legend.clear();
        } else if (viewing.map.get()) {
            boolean paired = pair.other() != null;
            BasisMap.Scores scores = mapped == null || display.resultsHidden.get() ? null : mapped.scores();
            legend.show((width, height) ->
                    MapFurniture.legend(scores == null ? null : scores.evaluation(), paired, look, width));
        } else {
            // Without the lit term, which changes with every move of the pointer.
            Lens shown = display.lens(-1);
            Lens lens = new Lens(
                    null,
                    -1,
                    shown.term() == null && shown.vertexId() < 0 ? shown.topShare() : 1,
                    shown.leverage(),
                    -1,
                    -1,
                    Double.POSITIVE_INFINITY,
                    shown.misreading(),
                    shown.sources());
            if (!editor.adjusting.get()) {
                legend.show((width, height) -> Furniture.legend(scene.frame(), lens, look, width));
            }
        }
    }
}
