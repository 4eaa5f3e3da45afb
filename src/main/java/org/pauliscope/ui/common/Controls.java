package org.pauliscope.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small makers that keep controls alike: each gets an id, an accessible name and an explanation. */
public final class Controls {
    private Controls() {}

    public static Button button(String id, String text, Runnable action) {
        Button button = new Button(text);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(String id, String text, Ikon icon, Runnable action) {
        Button button = button(id, text, action);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    public static Button iconButton(String id, String name, Ikon icon, Runnable action) {
        return iconOnly(button(id, "", icon, action), name);
    }

    public static <B extends ButtonBase> B iconOnly(B button, String name) {
        button.getStyleClass().addAll("button-icon", "flat");
        return named(button, name, name);
    }

    public static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <C extends Control> C named(C control, String name, String explanation) {
        control.setAccessibleText(name);
        return explained(control, explanation);
    }

    public static <C extends Control> C explained(C control, String explanation) {
        control.setAccessibleHelp(explanation);
        // Made when first needed: there are dozens, and start-up is short.
        control.setOnMouseEntered(event -> {
            if (control.getTooltip() == null) {
                Tooltip tooltip = new Tooltip();
                tooltip.textProperty().bind(control.accessibleHelpProperty());
                tooltip.setWrapText(true);
                tooltip.setMaxWidth(380);
                tooltip.setShowDelay(Duration.millis(350));
                tooltip.setShowDuration(Duration.seconds(30));
                control.setTooltip(tooltip);
            }
        });
        return control;
    }

    public static Label label(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** Wraps, and is never cut short. */
    public static Label paragraph(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    public static <N extends Node> N identified(N node, String id) {
        node.setId(id);
        return node;
    }

    public static <T> ChoiceBox<T> choice(String id, String name, List<T> items, Function<T, String> text) {
        ChoiceBox<T> box = identified(new ChoiceBox<>(), id);
        box.setAccessibleText(name);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : text.apply(item);
            }

            @Override
            public T fromString(String unused) {
                throw new UnsupportedOperationException("A choice cannot be typed");
            }
        });
        box.getItems().setAll(items);
        // Left alone, a choice box is as wide as its menu, padding and all.
        box.setPrefWidth(40
                + 7
                        * items.stream()
                                .mapToInt(item -> text.apply(item).length())
                                .max()
                                .orElse(0));
        box.getSelectionModel().selectFirst();
        return box;
    }

    public static HBox row(Node... children) {
        HBox row = new HBox(6, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** A hidden node takes no space either. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    @API(status = INTERNAL)
    public static <N extends Node> N showWhile(N node, ObservableValue<Boolean> shown) {
        node.visibleProperty().bind(shown);
        node.managedProperty().bind(shown);
        return node;
    }

    /** Runs the action now, and whenever one of the values changes. */
    public static void follow(Runnable action, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((property, old, now) -> action.run());
        }
        action.run();
    }

    /** Dims a value that is being recomputed, after a wait short enough that a quick one does not flicker. */
    public static void dimWhile(Node node, ObservableValue<Boolean> stale) {
        PauseTransition wait = new PauseTransition(Duration.millis(150));
        // A binding that nothing holds would be collected.
        node.getProperties().put(wait, stale);
        wait.setOnFinished(event -> node.setOpacity(0.4));
        stale.addListener((property, old, now) -> {
            if (now) {
                wait.playFromStart();
            } else {
                wait.stop();
                node.setOpacity(1);
            }
        });
    }

    /** Makes a number open its formula when it is clicked. */
    public static Label opensFormula(Label number, Runnable open) {
        number.setOnMouseClicked(event -> open.run());
        return styled(number, "has-formula");
    }

    /** Its content is made when it is first shown, and is told while it is. */
    @API(status = INTERNAL)
    public static Tab tab(String id, String title, Function<ObservableBooleanValue, Node> content) {
        Tab tab = new Tab(title);
        tab.setId("tab-" + id);
        tab.setUserData(id);
        tab.selectedProperty().addListener((property, old, selected) -> {
            if (tab.getContent() == null) {
                tab.setContent(content.apply(tab.selectedProperty()));
            }
        });
        return tab;
    }

    @API(status = INTERNAL)
    public static Button smallButton(String id, String text, Runnable action, String... classes) {
        return styled(styled(button(id, text, action), "small"), classes);
    }

    /** A paragraph that takes no space while it has nothing to say. */
    @API(status = INTERNAL)
    public static Label notice(String id, String... classes) {
        Label label = identified(paragraph("", classes), id);
        return showWhile(label, label.textProperty().isNotEmpty());
    }

    /** Takes the first of the files that are dropped on the node, and keeps them from the window. */
    @API(status = INTERNAL)
    public static void takeDrops(Node target, Consumer<Path> open) {
        target.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        target.setOnDragDropped(event -> {
            if (event.getDragboard().hasFiles()
                    && !event.getDragboard().getFiles().isEmpty()) {
                open.accept(event.getDragboard().getFiles().get(0).toPath());
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }
}
