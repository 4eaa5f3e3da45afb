package org.pauliscope.ui.terms;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Callback;
import org.pauliscope.figure.Numbers;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.common.Tables;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Reshaper;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Workbench;
import org.pauliscope.ui.terms.TermRows.Row;

/** The Hamiltonian's terms, sortable and searchable. */
final class TermsPane extends VBox {
    final TextField search = Controls.identified(new TextField(), "term-search");

    private final TableView<Row> table = Tables.table("terms", "Terms", "No terms to show.");

    TermsPane(Workbench workbench) {
        TermRows list = new TermRows(workbench);
        Study study = workbench.study;
        Editor editor = workbench.editor;
        Analysis analysis = workbench.analysis;
        Explainer explainer = Explainer.of(workbench);
        search.setPromptText("Find: XXYY, Z?Z or X0 Y3");
        Controls.named(
                search,
                "Find terms",
                "Letters anywhere in a term, with ? for any letter, or letters on numbered qubits. A whole Pauli string also lights the paths that cover it.");
        search.textProperty().bindBidirectional(list.query);
        HBox.setHgrow(search, Priority.ALWAYS);
        Label count = Controls.identified(Controls.label("", "text-muted", "text-small"), "term-count");

        TableColumn<Row, Row> labels = Tables.labels(
                "Term",
                "A Pauli string of the Hamiltonian. Point at one to light the paths that cover it.",
                Row::label);
        table.getColumns()
                .addAll(List.of(
                        labels,
                        Tables.numbers(
                                "α",
                                "α (alpha) is the term's coefficient.",
                                row -> row.term().coefficient(),
                                Numbers::brief),
                        Tables.numbers("ζ", Glossary.ZETA, list::zeta, Numbers::brief, analysis.evaluation),
                        Tables.numbers("Of var.", Glossary.SHARE, list::share, Numbers::percent, analysis.evaluation)));
        offerToCover(table.getColumns().get(3), list, workbench.reshaper);
        onClick(table.getColumns().get(2), row -> explainer.open(Explainer.Quantity.ZETA, row.index()));
        onClick(table.getColumns().get(3), row -> explainer.open(Explainer.Quantity.SHARE, row.index()));
        table.getColumns().get(1).setMinWidth(66);
        table.getColumns().get(2).setMinWidth(58);
        Linking.link(table, row -> row.term().string(), workbench.selection);
        VBox.setVgrow(table, Priority.ALWAYS);
        getChildren().addAll(Controls.styled(Controls.row(search, count), "pane-tools"), table);

        Controls.follow(
                () -> {
                    int all = study.hamiltonian().terms().size();
                    int shown = list.rows.get().size();
                    labels.setMinWidth(Tables.labelWidth(study.names().labelLength()));
                    count.setText((shown < all ? shown + " of " : "") + Numbers.count(all, "term"));
                    Linking.refill(table, list.rows.get());
                    if (!list.rows.get().isEmpty() && list.rows.get().get(0).uncovered()) {
                        table.scrollTo(list.rows.get().get(0));
                    }
                },
                list.rows,
                study.subject.map(Study.Subject::document));
        // Rows keep still during a drag, and take their new order when it ends.
        Controls.follow(
                () -> {
                    if (!table.getSortOrder().isEmpty() && !editor.adjusting.get() && !analysis.stale.get()) {
                        Linking.refill(table, list.rows.get());
                    }
                },
                analysis.stale,
                editor.adjusting);
    }

    private static <T> void onClick(TableColumn<Row, T> column, Consumer<Row> action) {
        Callback<TableColumn<Row, T>, TableCell<Row, T>> usual = column.getCellFactory();
        column.setCellFactory(owner -> {
            TableCell<Row, T> cell = Controls.styled(usual.call(owner), "has-formula");
            cell.setOnMouseClicked(event -> {
                if (cell.getItem() instanceof Row row) {
                    action.accept(row);
                }
            });
            return cell;
        });
    }

    /** An uncovered term has no share, so its cell holds the remedy. */
    private static <T> void offerToCover(TableColumn<Row, T> column, TermRows list, Reshaper reshaper) {
        Callback<TableColumn<Row, T>, TableCell<Row, T>> usual = column.getCellFactory();
        column.setCellFactory(owner -> {
            TableCell<Row, T> cell = usual.call(owner);
            cell.itemProperty().addListener((property, old, item) -> {
                cell.setGraphic(
                        item instanceof Row row && row.uncovered()
                                ? Controls.named(
                                        Controls.styled(
                                                Controls.button(
                                                        "cover-" + row.index(),
                                                        "Cover",
                                                        () -> reshaper.cover(row.index(), list.uncovered)),
                                                "in-cell",
                                                "danger",
                                                "button-outlined"),
                                        "Cover " + row.label(),
                                        "No path covers this term. Adds a basis that does.")
                                : null);
                cell.setContentDisplay(
                        cell.getGraphic() == null ? ContentDisplay.TEXT_ONLY : ContentDisplay.GRAPHIC_ONLY);
            });
            return cell;
        });
    }

    /** What a click on a column's header does, for the keyboard. Choosing the same column again reverses it. */
    void sortBy(int index) {
        TableColumn<Row, ?> column = table.getColumns().get(index);
        boolean descending = table.getSortOrder().contains(column)
                ? column.getSortType() == TableColumn.SortType.ASCENDING
                : index > 0;
        column.setSortType(descending ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
        table.getSortOrder().setAll(List.of(column));
    }
}
