package org.pauliscope.ui.terms;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Tables;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.SideBySide;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.VariantScores.Shown;

/** The terms, ranked by how much of the difference between two variants' variances they explain. */
final class DifferencePane extends VBox {
    private record Row(PauliString string, String label, double left, double right) {}

    DifferencePane(SideBySide pair, Study study, Editor editor, Analysis analysis, Selection selection) {
        TableView<Row> table = Tables.table("differences", "The terms' parts of the difference in variance", "");
        TableColumn<Row, Row> labels = Tables.labels(
                "Term", "As the active variant spells it. Point at one to light its paths in both.", Row::label);
        table.getColumns()
                .addAll(List.of(
                        labels,
                        Tables.numbers(
                                "Left",
                                "The term's part of the left diagram's variance.",
                                Row::left,
                                DifferencePane::figure),
                        Tables.numbers(
                                "Right",
                                "Its part of the right diagram's variance.",
                                Row::right,
                                DifferencePane::figure),
                        Tables.numbers(
                                "Change",
                                "Right less left. The changes add up to the difference in variance.",
                                row -> row.right() - row.left(),
                                change -> (change > 0 ? "+" : "") + figure(change))));
        table.getColumns().subList(1, 4).forEach(column -> column.setMinWidth(60));
        Label total = Controls.identified(
                Controls.paragraph("", "text-muted", "text-small", "pane-tools"), "difference-total");
        Linking.link(table, Row::string, selection);
        VBox.setVgrow(table, Priority.ALWAYS);
        Label spelling =
                Controls.identified(Controls.paragraph("", "text-muted", "text-small", "pane-tools"), "other-spelling");
        getChildren().addAll(total, table, spelling);

        Runnable respell = () -> {
            Shown other = pair.other();
            PauliString string =
                    selection.pointedString.get() != null ? selection.pointedString.get() : selection.string.get();
            PauliString there =
                    string == null ? null : pair.lensFor(Lens.covering(string)).term();
            String side = pair.otherIsLeft() ? "left" : "right";
            Controls.setShown(
                    spelling,
                    other != null
                            && pair.termsCorrespond()
                            && !other.variant()
                                    .reading()
                                    .equals(study.document().reading()));
            spelling.setText(
                    string == null || there == null
                            ? "The " + side + " diagram spells these terms otherwise."
                            : study.names().label(string) + " is "
                                    + study.names().label(there) + " on the " + side + ".");
        };
        Runnable refill = () -> {
            if (editor.adjusting.get()) {
                return;
            }
            boolean swapped = pair.otherIsLeft();
            List<Row> rows = pair.differences().stream()
                    .map(part -> new Row(
                            study.hamiltonian().terms().get(part.term()).string(),
                            study.document().termLabel(part.term()),
                            swapped ? part.other() : part.own(),
                            swapped ? part.own() : part.other()))
                    .toList();
            labels.setMinWidth(Tables.labelWidth(study.names().labelLength()));
            Linking.refill(table, rows);
            double change =
                    rows.stream().mapToDouble(row -> row.right() - row.left()).sum();
            total.setText(
                    !pair.termsCorrespond()
                            ? "These two have different orbitals, so their terms do not correspond."
                            : rows.isEmpty()
                                    ? "This needs the variance of both diagrams, on one state."
                                    : "From left to right the variance " + (change < 0 ? "falls" : "rises") + " by "
                                            + Numbers.brief(Math.abs(change)) + ". These terms explain the most.");
        };
        List.of(respell, refill).forEach(pair::follow);
        Controls.follow(respell, selection.pointedString, selection.string);
        Controls.follow(refill, editor.adjusting);
        Controls.dimWhile(table, analysis.stale);
    }

    private static String figure(double value) {
        return Math.abs(value) < 1 ? Numbers.fixed(value, 4) : Numbers.brief(value);
    }
}
