package org.pauliscope.ui.formula;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.explanation.Formula;
import org.pauliscope.explanation.Formula.Part;
import org.pauliscope.figure.Equation;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Sketch;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.DrawingView;
import org.pauliscope.ui.common.PauliText;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Selection;

/** A formula with its parts. Pointing at a line lights the term or the path that it stands for. */
@API(status = INTERNAL)
public final class FormulaPane extends VBox {
    private static final double LINE_HEIGHT = 38;
    private static final double SYMBOL_SIZE = 23;
    private final Label heading = Controls.styled(new Label(), "text-bold", "formula-heading");
    private final Label rule = Controls.notice("formula-rule", "formula-rule");
    private final Label meaning = Controls.paragraph("", "text-muted", "text-small");
    private final ListView<Part> lines = Controls.styled(new ListView<>(), "edge-to-edge", "formula-lines");
    private final DrawingView symbols = Controls.identified(new DrawingView(), "formula-symbols");
    private final Selection selection;
    private final Display display;
    private @Nullable Equation equation;

    /** {@code opened} is told of a line that is clicked, and {@code buttons} follow the heading. */
    public FormulaPane(String id, Selection selection, Display display, Consumer<PauliString> opened, Node... buttons) {
        super(3);
        this.selection = selection;
        this.display = display;
        setId(id);
        getStyleClass().add("formula-pane");
        heading.setId(id + "-heading");
        lines.setId(id + "-lines");
        lines.setAccessibleText("The parts of the sum");

        lines.setPrefHeight(LINE_HEIGHT);
        lines.setCellFactory(unused -> new Line(opened));
        lines.setOnMouseExited(event -> selection.pointedString.set(null));
        lines.focusedProperty().addListener((property, old, now) -> selection.pointedString.set(null));
        // A list would keep Escape for itself.
        lines.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                fireEvent(event.copyFor(this, this));
            }
        });
        lines.setOnKeyReleased(event -> {
            Part part = lines.getSelectionModel().getSelectedItem();
            PauliString string = part == null ? null : part.string();
            selection.pointedString.set(string);
            if (string != null && event.getCode() == KeyCode.ENTER) {
                opened.accept(string);
            }
        });
        HBox title = Controls.row(heading, Controls.spacer());
        title.getChildren().addAll(buttons);
        VBox.setVgrow(lines, Priority.ALWAYS);
        getChildren().addAll(title, symbols, rule, meaning, lines);
        setMinHeight(0);
        Controls.follow(this::style, display.presenting, display.dark);
    }

    private void style() {
        double scale = display.presenting.get() ? 1.35 : 1;
        Equation shown = equation;
        Palette palette = display.palette();
        lines.setFixedCellSize(scale * LINE_HEIGHT);
        symbols.setMinHeight(2 * Equation.REACH * scale * SYMBOL_SIZE);
        symbols.setPrefHeight(symbols.getMinHeight());
        Controls.setShown(symbols, shown != null);
        if (shown != null) {
            symbols.show((width, height) -> {
                Sketch sketch = new Sketch();
                shown.drawCentred(sketch, width / 2, height / 2, width, scale * SYMBOL_SIZE, palette.ink());
                return sketch.finish(width, height, palette.paper());
            });
        }
    }

    public void show(@Nullable Formula formula) {
        Equation next = formula == null ? null : formula.equation();
        if (!Objects.equals(next, equation)) {
            equation = next;
            style();
        }
        heading.setText(formula == null ? "…" : formula.heading());
        rule.setText(formula == null ? "" : formula.rule());

        meaning.setText(formula == null ? "" : formula.meaning());
        lines.getItems().setAll(formula == null ? List.of() : formula.parts());
    }

    private final class Line extends ListCell<Part> {
        private final PauliText spelled = new PauliText();
        private final Label name = new Label();
        private final Label value = Controls.label("", "text-bold");
        private final Label working = Controls.styled(new Label(), "text-muted", "text-small");
        private final VBox content = new VBox(new HBox(spelled, name, Controls.spacer(), value), working);

        Line(Consumer<PauliString> opened) {
            setPrefWidth(0);
            content.setAlignment(Pos.CENTER_LEFT);
            content.prefWidthProperty().bind(widthProperty().subtract(14));
            setOnMouseEntered(event -> selection.pointedString.set(string()));
            setOnMouseClicked(event -> Optional.ofNullable(string()).ifPresent(opened));
        }

        private @Nullable PauliString string() {
            return getItem() == null ? null : getItem().string();
        }

        @Override
        protected void updateItem(@Nullable Part part, boolean empty) {
            super.updateItem(part, empty);
            setGraphic(part == null ? null : content);
            if (part != null) {
                spelled.setLabel(part.string() == null ? "" : part.label());
                name.setText(part.string() == null ? part.label() : "");
                value.setText(Numbers.brief(part.value()));
                setCursor(part.string() == null ? Cursor.DEFAULT : Cursor.HAND);
                working.setText(part.working());
                setAccessibleText(part.label() + ": " + part.working() + " = " + value.getText());
            }
        }
    }
}
