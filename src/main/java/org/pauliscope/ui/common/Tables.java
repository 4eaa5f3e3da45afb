package org.pauliscope.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.Numbers;

/** Dense tables of Pauli strings and numbers. */
public final class Tables {
    private Tables() {}

    public static <R> TableView<R> table(String id, String name, String whenEmpty) {
        TableView<R> table = Controls.styled(Controls.identified(new TableView<>(), id), "dense", "edge-to-edge");
        table.setAccessibleText(name);
        table.setPlaceholder(Controls.paragraph(whenEmpty, "hint"));
        table.setFixedCellSize(23);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_SUBSEQUENT_COLUMNS);
        table.setPrefSize(200, 100);
        table.getColumns().addListener((InvalidationListener) unused -> {
            table.getColumns().forEach(column -> column.getStyleClass().remove("last"));
            table.getColumns().stream()
                    .reduce((earlier, later) -> later)
                    .ifPresent(last -> last.getStyleClass().add("last"));
        });
        return table;
    }

    /** The least width at which labels of this many letters show whole. */
    public static double labelWidth(int letters) {
        return Math.max(64, 14 + 7.25 * letters);
    }

    public static <R> TableColumn<R, R> labels(String title, String explanation, Function<R, String> label) {
        TableColumn<R, R> column = column(title, explanation, Comparator.comparing(label));
        // A table does not notice a new least width by itself, and would push its last column out of sight.
        column.minWidthProperty()
                .addListener((property, old, now) -> Platform.runLater(() -> {
                    TableView<R> table = column.getTableView();
                    if (table != null) {
                        table.getColumnResizePolicy().call(new TableView.ResizeFeatures<>(table, null, 0.0));
                    }
                }));
        column.setCellFactory(unused -> new TableCell<>() {
            private final PauliText text = new PauliText();

            @Override
            protected void updateItem(@Nullable R row, boolean empty) {
                super.updateItem(row, empty);
                text.setLabel(row == null ? "" : label.apply(row));
                setAccessibleText(text.getAccessibleText());
                setGraphic(text);
            }
        });
        return column;
    }

    /** Cells follow {@code changes} by themselves, which is far cheaper than refreshing the table. */
    public static <R> TableColumn<R, R> numbers(
            String title,
            String explanation,
            ToDoubleFunction<R> value,
            Function<Double, String> format,
            ObservableValue<?>... changes) {
        TableColumn<R, R> column = column(title, explanation, Comparator.comparingDouble(value));
        column.getStyleClass().add("number");
        column.setMinWidth(52);
        column.setCellFactory(unused -> {
            TableCell<R, R> cell = new TableCell<>();
            Runnable update =
                    () -> cell.setText(cell.getItem() == null ? "" : format.apply(value.applyAsDouble(cell.getItem())));
            Controls.follow(update, cell.itemProperty());
            Controls.follow(update, changes);
            return cell;
        });
        return column;
    }

    private static <R> TableColumn<R, R> column(String title, String explanation, Comparator<R> order) {
        TableColumn<R, R> column = new TableColumn<>();
        column.setGraphic(Controls.explained(Controls.label(title), explanation));
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setComparator(order);
        column.setReorderable(false);
        return column;
    }

    @API(status = INTERNAL)
    public static <R> TableColumn<R, R> counts(String title, String explanation, ToDoubleFunction<R> value) {
        return numbers(title, explanation, value, count -> Numbers.fixed(count, 0));
    }
}
