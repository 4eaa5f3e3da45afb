package org.pauliscope.ui.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.collections.ListChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Selection;

/** Ties a table's rows to the diagram: pointing at a row or selecting it lights the paths that cover its string. */
final class Linking {
    private static final PseudoClass POINTED = PseudoClass.getPseudoClass("pointed");

    private Linking() {}

    static <R> void link(TableView<R> table, Function<R, PauliString> stringOf, Selection selection) {
        table.setRowFactory(unused -> {
            TableRow<R> row = new TableRow<>();
            row.setOnMouseEntered(
                    event -> selection.pointedString.set(row.getItem() == null ? null : stringOf.apply(row.getItem())));
            Controls.follow(
                    () -> row.pseudoClassStateChanged(
                            POINTED, row.getItem() != null && isPointedAt(stringOf.apply(row.getItem()), selection)),
                    selection.pointedString,
                    selection.pointedBasis,
                    row.itemProperty());
            return row;
        });
        table.setOnMouseExited(event -> selection.pointedString.set(null));
        table.setOnKeyPressed(event -> selection.pointedString.set(null));
        table.getSelectionModel().selectedItemProperty().addListener((property, old, row) -> {
            // Rows that are being replaced move the selection too, and that is not the user's doing.
            if (row != null
                    && (table.isFocused() || table.isHover())
                    && !table.getProperties().containsKey(Linking.class)) {
                selection.string.set(stringOf.apply(row));
            }
        });
        Runnable follow = () -> {
            PauliString wanted = selection.string.get();
            R selected = table.getSelectionModel().getSelectedItem();
            if (selected == null || !stringOf.apply(selected).equals(wanted)) {
                table.getSelectionModel().clearSelection();
                table.getItems().stream()
                        .filter(row -> stringOf.apply(row).equals(wanted))
                        .findFirst()
                        .ifPresent(row -> {
                            table.getSelectionModel().select(row);
                            table.scrollTo(Math.max(0, table.getSelectionModel().getSelectedIndex() - 3));
                        });
            }
        };
        selection.string.addListener((property, old, now) -> follow.run());
        table.getItems().addListener((ListChangeListener<R>) change -> follow.run());
    }

    private static boolean isPointedAt(PauliString string, Selection selection) {
        PauliString basis = selection.pointedBasis.get();
        return string.equals(selection.pointedString.get())
                || (basis != null && basis.length() == string.length() && basis.isCompatibleWith(string));
    }

    /** Replaces the rows, keeping the table's sort order and the user's selection. */
    static <R> void refill(TableView<R> table, List<R> rows) {
        List<R> ordered = new ArrayList<>(rows);
        if (table.getComparator() != null) {
            ordered.sort(table.getComparator());
        }
        table.getProperties().put(Linking.class, true);
        table.getSelectionModel().clearSelection();
        table.getItems().setAll(ordered);
        table.getProperties().remove(Linking.class);
    }
}
