package org.pauliscope.ui.terms;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Numbers;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.common.Tables;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Jobs;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.Study;

/** The likeliest bases of the user's diagram, likeliest first. */
final class BasesPane extends VBox {
    private static final int LISTED = 100;

    private record Row(PauliString basis, String label, double probability, double cumulative, long covered) {}

    BasesPane(Study study, Editor editor, Selection selection, Jobs jobs, ObservableBooleanValue showing) {
        TableView<Row> table = Tables.table("bases", "Likeliest bases", "No diagram yet.");
        TableColumn<Row, Row> labels = Tables.labels("Basis", Glossary.BASIS, Row::label);
        table.getColumns()
                .addAll(List.of(
                        labels,
                        Tables.numbers(
                                "Chance",
                                "The probability of drawing this basis.",
                                Row::probability,
                                p -> p < 1e-300 ? "<1e−300" : p < 0.001 ? Numbers.trimmed(p) : Numbers.percent(p)),
                        Tables.numbers(
                                "Total",
                                "The probability of this basis and all likelier ones together.",
                                Row::cumulative,
                                Numbers::percent),
                        Tables.counts(
                                "Covers", "How many terms this basis measures. " + Glossary.COVER, Row::covered)));
        table.getColumns().get(1).setMinWidth(68);
        table.getColumns().get(2).setMinWidth(50);
        table.getColumns().get(3).setMinWidth(64);
        Linking.link(table, Row::basis, selection);
        VBox.setVgrow(table, Priority.ALWAYS);
        getChildren().add(table);
        Lane lane = jobs.lane(Lane.Kind.QUIET);
        Controls.follow(
                () -> {
                    Diagram diagram = editor.diagram();
                    Document document = study.document();
                    labels.setMinWidth(Tables.labelWidth(document.names().labelLength()));
                    if (diagram == null || !showing.get()) {
                        lane.cancel();
                        Linking.refill(table, List.of());
                    } else {
                        lane.runNext(job -> rank(diagram, document), rows -> Linking.refill(table, rows));
                    }
                },
                editor.current,
                showing);
    }

    private static List<Row> rank(Diagram diagram, Document document) {
        List<Row> rows = new ArrayList<>();
        List<PauliString> terms = document.hamiltonian().strings();
        double cumulative = 0;
        for (Walks.Path path : Walks.likeliest(diagram, LISTED)) {
            cumulative += path.probability();
            long covered = terms.stream().filter(path.basis()::isCompatibleWith).count();
            rows.add(new Row(
                    path.basis(), document.names().label(path.basis()), path.probability(), cumulative, covered));
        }
        return rows;
    }
}
