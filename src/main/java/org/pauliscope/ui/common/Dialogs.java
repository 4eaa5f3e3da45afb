package org.pauliscope.ui.common;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.HPos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/** The frame that all dialogs share. */
public final class Dialogs {
    private static final double FRAME = 4;
    private static final double TITLE_BAR = 30;

    private Dialogs() {}

    /** A dialog with one button, which closes it. */
    public static Dialog<ButtonType> of(Window owner, String title, Node content, String closeText) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.initModality(Modality.NONE);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        ButtonType close = new ButtonType(closeText, ButtonData.CANCEL_CLOSE);
        dialog.getDialogPane().getButtonTypes().add(close);
        dialog.getDialogPane().lookupButton(close).setId("close-dialog");
        Stage stage = (Stage) dialog.getDialogPane().getScene().getWindow();
        blockWhileShowing(owner, stage);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
            double inside = dialog.getDialogPane().prefWidth(-1);
            double width = inside + FRAME;
            double height = dialog.getDialogPane().prefHeight(inside) + TITLE_BAR;
            stage.setMinWidth(width);
            stage.setMinHeight(height);
            double x = owner.getX() + (owner.getWidth() - width) / 2;
            double y = owner.getY() + Math.max(0, owner.getHeight() - height) / 2;
            Windows.place(stage, new Rectangle2D(Math.rint(x), Math.rint(y), width, height), () -> {});
            Platform.runLater(() -> firstControl(content).ifPresent(Node::requestFocus));
        });
        return dialog;
    }

    /** Modality by hand: under GTK, JavaFX's own takes a maximised owner back to its small size. */
    private static void blockWhileShowing(Window owner, Stage dialog) {
        EventHandler<Event> block = event -> {
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED || event instanceof WindowEvent) {
                dialog.requestFocus();
            }
            // A press that opened the dialog must still see its release.
            if (event.getEventType() != MouseEvent.MOUSE_RELEASED
                    && event.getEventType() != KeyEvent.KEY_RELEASED
                    && event.getEventType() != MouseEvent.MOUSE_EXITED_TARGET) {
                event.consume();
            }
        };
        dialog.showingProperty().addListener((property, old, showing) -> {
            for (EventType<?> type : List.<EventType<?>>of(InputEvent.ANY, WindowEvent.WINDOW_CLOSE_REQUEST)) {
                if (showing) {
                    owner.addEventFilter(type, block);
                } else {
                    owner.removeEventFilter(type, block);
                }
            }
        });
    }

    private static Optional<Node> firstControl(Node node) {
        if (node.isDisabled() || !node.isVisible()) {
            return Optional.empty();
        }
        if (node.isFocusTraversable()) {
            return Optional.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> firstControl(child).stream())
                        .findFirst()
                : Optional.empty();
    }

    /** Adds a button that leaves the dialog open; its action may close it. */
    public static Button button(Dialog<ButtonType> dialog, String id, String text, boolean main, Runnable action) {
        ButtonType type = new ButtonType(text, main ? ButtonData.OK_DONE : ButtonData.LEFT);
        dialog.getDialogPane().getButtonTypes().add(type);
        Button button = (Button) dialog.getDialogPane().lookupButton(type);
        button.setId(id);
        ButtonBar.setButtonUniformSize(button, false);
        // A press would take the focus, and the field would go back to its old value unseen.
        button.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (button.getScene().getFocusOwner() instanceof NumberField field && field.refusesItsText()) {
                event.consume();
            }
        });
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
        return button;
    }

    public static GridPane form() {
        GridPane form = new GridPane(10, 8);
        ColumnConstraints names = new ColumnConstraints();
        names.setHalignment(HPos.RIGHT);
        ColumnConstraints fields = new ColumnConstraints();
        fields.setHgrow(Priority.ALWAYS);
        form.getColumnConstraints().addAll(names, fields);
        return form;
    }

    public static void addField(GridPane form, String name, Node field) {
        Label label = Controls.label(name, "text-muted");
        label.setLabelFor(field);
        GridPane.setFillWidth(field, !(field instanceof NumberField));
        form.addRow(form.getRowCount(), label, field);
    }
}
