package org.pauliscope.ui.diagram;

import static org.pauliscope.ui.common.Controls.iconButton;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.map.RowOrder;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.Variants;
import org.pauliscope.ui.model.Viewing;

/** The row above the picture. Its middle holds only what the diagram, or the map, can use. */
final class DiagramTools extends HBox {
    DiagramTools(
            Variants variants,
            Opening opening,
            Editor editor,
            Selection selection,
            Viewing viewing,
            DoubleConsumer zoomBy) {
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("diagram-tools");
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

        ChoiceBox<RowOrder> order = Controls.explained(
                Controls.styled(
                        Controls.choice(
                                "row-order",
                                "Order of the rows",
                                List.of(RowOrder.values()),
                                each -> "By " + each.id()),
                        "small"),
                "Sorts the bases by their share of the shots, by their part of the variance, or so that neighbours differ in few letters.");
        order.valueProperty().bindBidirectional(viewing.rows);
        Button turn = iconButton(
                "sideways",
                "Lay the diagram out from left to right, or back",
                Feather.ARROW_RIGHT,
                () -> viewing.sideways.set(!viewing.sideways.get()));
        Controls.follow(
                () -> ((FontIcon) turn.getGraphic())
                        .setIconCode(viewing.sideways.get() ? Feather.ARROW_DOWN : Feather.ARROW_RIGHT),
                viewing.sideways);
        HBox ofDiagram = Controls.row(colouring(viewing), topShare(selection), turn);
        ofDiagram.setSpacing(3);
        // Both keep their room, so that the switch stays under the pointer.
        StackPane own = new StackPane(ofDiagram, order);
        own.setAlignment(Pos.CENTER_LEFT);
        ofDiagram.visibleProperty().bind(viewing.map.not());
        order.visibleProperty().bind(viewing.map);

        getChildren()
                .addAll(
                        more,
                        undo,
                        redo,
                        reset,
                        Controls.spacer(),
                        views(viewing),
                        own,
                        Controls.spacer(),
                        iconButton(
                                "zoom-out",
                                "Zoom out",
                                Feather.ZOOM_OUT,
                                () -> zoomBy.accept(1 / DiagramPane.ZOOM_STEP)),
                        iconButton("zoom-in", "Zoom in", Feather.ZOOM_IN, () -> zoomBy.accept(DiagramPane.ZOOM_STEP)),
                        iconButton(
                                "fit",
                                "Fit the whole diagram",
                                Feather.MAXIMIZE,
                                () -> selection.camera.set(Camera.FIT)));
    }

    private static HBox views(Viewing viewing) {
        HBox views = new HBox(
                view(
                        "show-diagram",
                        "Diagram",
                        "left-pill",
                        "The decision diagram, in which each path is a basis.",
                        false,
                        viewing),
                view(
                        "show-map",
                        "Map",
                        "right-pill",
                        "The same bases as rows of letters, each as tall as its share of the shots, beside its part of the variance.",
                        true,
                        viewing));
        views.setAlignment(Pos.CENTER);
        views.setMinWidth(USE_PREF_SIZE);
        HBox.setMargin(views, new Insets(0, 5, 0, 0));
        return views;
    }

    private static ToggleButton view(
            String id, String text, String side, String explanation, boolean map, Viewing viewing) {
        ToggleButton button = Controls.explained(
                Controls.styled(Controls.identified(new ToggleButton(text), id), "small", side), explanation);
        Controls.follow(() -> button.setSelected(viewing.map.get() == map), viewing.map);
        button.setOnAction(event -> {
            viewing.map.set(map);
            button.setSelected(true);
        });
        return button;
    }

    private static ChoiceBox<Viewing.Colouring> colouring(Viewing viewing) {
        ChoiceBox<Viewing.Colouring> box = Controls.explained(
                Controls.styled(
                        Controls.choice(
                                "colouring",
                                "Colour of the edges",
                                List.of(Viewing.Colouring.values()),
                                each -> List.of("Letters", "Variance", "Gradient")
                                        .get(each.ordinal())),
                        "small"),
                "Colours the edges by their letters, by where the variance comes from, or by its gradient, which shows the weights that are worth changing.");
        box.valueProperty().bindBidirectional(viewing.colouring);
        box.setMinWidth(USE_PREF_SIZE);
        return box;
    }

    private static HBox topShare(Selection selection) {
        Slider share = Controls.named(
                Controls.identified(new Slider(0.01, 1, 1), "top-share"),
                "Share of the probability to show",
                "Fades all but the likeliest paths, which together carry this share of the probability.");
        share.setBlockIncrement(0.05);
        share.setPrefWidth(84);
        share.setMinWidth(30);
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

        HBox row = Controls.row(shown, share);
        row.setSpacing(3);
        return row;
    }
}
