package org.pauliscope.ui.diagram;

import static org.pauliscope.ui.common.Controls.iconButton;

import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Furniture;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.DrawingView;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Playback.Scene;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.Variants;
import org.pauliscope.ui.model.Workbench;

/** The diagram with what belongs around it: its tools, legend, minimap and tip. */
public final class DiagramPane extends BorderPane {
    public static final double ZOOM_STEP = 1.5;

    public final DiagramCanvas canvas;

    private final ReshapeCommands commands;
    private final DrawingView legend = new DrawingView();
    private final Label waiting = Controls.label("", "hint");

    /** {@code typeWeight} moves the keyboard to where a weight is typed. */
    public DiagramPane(Workbench bench, Runnable typeWeight) {
        Display display = bench.display;
        Editor editor = bench.editor;
        Playback playback = bench.playback;
        Lane building = bench.study.building;
        canvas = new DiagramCanvas(bench);
        Tip tip = new Tip(bench.study, canvas);
        MergeMarks marks = new MergeMarks(bench.reshaper, bench.analysis, canvas, tip);
        commands = new ReshapeCommands(bench.reshaper, bench.selection, bench.editor, bench.playback, canvas);
        new Gestures(canvas, bench, tip, marks).install();
        new EdgeKeys(
                        canvas,
                        commands,
                        bench.selection,
                        bench.editor,
                        bench.playback,
                        bench.reshaper,
                        bench.study,
                        typeWeight)
                .install();
        ContextMenu menu = new ContextMenu();
        canvas.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        canvas.setOnContextMenuRequested(event -> {
            menu.getItems().setAll(commands.items());
            menu.show(canvas, event.getScreenX(), event.getScreenY());
        });
        Minimap minimap = new Minimap(bench, canvas);
        StackPane.setAlignment(minimap, Pos.BOTTOM_RIGHT);
        StackPane.setMargin(minimap, new Insets(8));
        StackPane stack = new StackPane(canvas, waiting, marks, minimap, tip);
        stack.setMinSize(0, 0);
        HBox tools = tools(bench.variants, bench.opening, editor, bench.selection);
        setTop(new VBox(tools, new BenchStrip(bench.variants, bench.variantScores)));
        BesideCanvas beside = new BesideCanvas(bench.sideBySide, bench.selection, bench.variants, display);
        setCenter(new PairHalves(bench.sideBySide, bench.analysis.stale, bench.resultsHidden, stack, beside));
        setBottom(legend);
        setMinWidth(0);
        getStyleClass().add("diagram-pane");
        Controls.follow(() -> Controls.setShown(tools, !display.presenting.get()), display.presenting);
        Controls.follow(
                () -> updateSurroundings(playback.scene.get(), display, editor, building),
                playback.scene,
                editor.adjusting,
                building.busy,
                bench.sensitivity.leverage,
                display.misreading,
                display.resultsHidden,
                bench.preferences.dark,
                display.presenting);
    }

    /** The changes of shape that the selection allows now. */
    public List<MenuItem> reshapeItems() {
        return commands.items();
    }

    private void updateSurroundings(@Nullable Scene scene, Display display, Editor editor, Lane building) {
        Look look = display.look();
        waiting.setVisible(scene == null);
        waiting.setText(
                building.busy.get()
                        ? "Building the diagram…"
                        : "No diagram was built. Resume, or choose another method.");
        legend.setPrefHeight(Furniture.LEGEND_HEIGHT * look.unit());
        if (scene == null) {
            legend.clear();
        } else {
            // Without the lit term, which changes with every move of the pointer.
            Lens shown = display.lens(-1);
            Lens lens = new Lens(null, -1, 1, shown.leverage(), -1, -1, Double.POSITIVE_INFINITY, shown.misreading());
            if (!editor.adjusting.get()) {
                legend.show((width, height) -> Furniture.legend(scene.frame(), lens, look, width));
            }
        }
    }

    private HBox tools(Variants variants, Opening opening, Editor editor, Selection selection) {
        Button undo = iconButton("undo", "Undo", Feather.CORNER_UP_LEFT, editor::undo);
        Button redo = iconButton("redo", "Redo", Feather.CORNER_UP_RIGHT, editor::redo);
        Button reset = iconButton("reset", "Back to the method's own diagram", Feather.ROTATE_CCW, editor::reset);
        undo.disableProperty().bind(editor.canUndo.not());
        redo.disableProperty().bind(editor.canRedo.not());
        reset.visibleProperty().bind(editor.edited);
        Button more = iconButton("variants", "Keep this diagram, or start another beside it", Feather.PLUS, () -> {});
        Supplier<List<MenuItem>> items =
                () -> VariantMenu.all(variants, opening, () -> getScene().getWindow());
        more.setOnAction(event -> new ContextMenu(items.get().toArray(MenuItem[]::new)).show(more, Side.BOTTOM, 0, 0));

        Slider share = Controls.named(
                Controls.identified(new Slider(0.01, 1, 1), "top-share"),
                "Share of the probability to show",
                "Fades all but the likeliest paths, which together carry this share of the probability.");
        share.setBlockIncrement(0.05);
        share.setPrefWidth(110);
        share.setMinWidth(50);
        share.getStyleClass().add("small");
        share.valueProperty().bindBidirectional(selection.topShare);
        Label shown = Controls.styled(new Label(), "text-muted");
        shown.setPrefWidth(62);
        shown.setAlignment(Pos.CENTER_RIGHT);
        Controls.follow(
                () -> shown.setText(
                        share.getValue() == 1
                                ? "All paths"
                                : "Top " + Numbers.percent(Math.min(0.99, share.getValue()))),
                share.valueProperty());

        ToggleButton leverage = Controls.explained(
                Controls.styled(Controls.identified(new ToggleButton("Gradient"), "leverage"), "small"),
                "Colours each edge by the variance's gradient, to show which weights are worth raising or lowering.");
        leverage.setMinWidth(USE_PREF_SIZE);
        leverage.selectedProperty().bindBidirectional(selection.showLeverage);

        return Controls.styled(
                Controls.row(
                        more,
                        undo,
                        redo,
                        reset,
                        Controls.spacer(),
                        shown,
                        share,
                        leverage,
                        Controls.spacer(),
                        iconButton("zoom-out", "Zoom out", Feather.ZOOM_OUT, () -> canvas.zoomBy(1 / ZOOM_STEP)),
                        iconButton("zoom-in", "Zoom in", Feather.ZOOM_IN, () -> canvas.zoomBy(ZOOM_STEP)),
                        iconButton(
                                "fit",
                                "Fit the whole diagram",
                                Feather.MAXIMIZE,
                                () -> selection.camera.set(Camera.FIT))),
                "diagram-tools");
    }
}
