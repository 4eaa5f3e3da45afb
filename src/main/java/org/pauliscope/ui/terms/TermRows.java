package org.pauliscope.ui.terms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.pauliscope.diagram.Coverage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Workbench;

/** The terms that match the search and can be measured through the selected edge, vertex or basis. Uncovered ones always come first. */
final class TermRows {
    record Row(int index, Term term, String label, boolean uncovered) {}

    final StringProperty query = new SimpleStringProperty("");
    final ObjectProperty<List<Row>> rows = new SimpleObjectProperty<>(List.of());

    private final Study study;
    private final Editor editor;
    private final Selection selection;
    private final Analysis analysis;
    private final Lane lane;
    int[] uncovered = {};

    TermRows(Workbench workbench) {
        study = workbench.study;
        editor = workbench.editor;
        selection = workbench.selection;
        analysis = workbench.analysis;
        lane = workbench.jobs.lane(Lane.Kind.QUIET);
        study.whenOpened(() -> {
            uncovered = new int[0];
            rows.set(List.of());
            query.set("");
            update();
        });
        query.addListener((property, old, now) -> {
            selection.string.set(TermQuery.parse(now, study.names()).string().orElse(null));
            update();
        });
        selection.edge.addListener((property, old, now) -> update());
        selection.basis.addListener((property, old, now) -> update());
        selection.vertex.addListener((property, old, now) -> update());
        analysis.evaluation.addListener((property, old, now) -> {
            if (now != null && !Arrays.equals(now.uncovered(), uncovered)) {
                uncovered = now.uncovered();
                update();
            }
        });
        update();
    }

    double zeta(Row row) {
        return figure(row, evaluation -> evaluation.zeta()[row.index()]);
    }

    double share(Row row) {
        return figure(row, evaluation -> evaluation.contributions()[row.index()] / evaluation.variance());
    }

    private double figure(Row row, ToDoubleFunction<Evaluation> part) {
        Evaluation now = analysis.evaluation.get();
        return now == null || row.index() >= now.zeta().length ? Double.NaN : part.applyAsDouble(now);
    }

    private void update() {
        Document document = study.document();
        TermQuery search = TermQuery.parse(query.get(), document.names());
        Diagram diagram = editor.diagram();
        PauliString basis = selection.basis.get();
        int edge = selection.edge.get();
        int vertex = edge >= 0 ? Diagram.source(edge) : selection.vertex.get();
        BitSet missing = new BitSet();
        Arrays.stream(uncovered).forEach(missing::set);
        lane.run(
                "",
                job -> {
                    List<Term> terms = document.hamiltonian().terms();
                    double[] through = diagram == null || vertex < 0
                            ? new double[0]
                            : through(document, diagram, vertex, edge, job);
                    return IntStream.range(0, terms.size())
                            .filter(t -> (through.length == 0 || through[t] > 0 || missing.get(t))
                                    && (basis == null
                                            || missing.get(t)
                                            || basis.isCompatibleWith(
                                                    terms.get(t).string()))
                                    && search.matches().test(terms.get(t).string()))
                            .mapToObj(t -> new Row(t, terms.get(t), document.termLabel(t), missing.get(t)))
                            .sorted(Comparator.comparing(row -> !row.uncovered()))
                            .toList();
                },
                rows::set);
    }

    /** For each term, the number of covering paths through the vertex, and through the edge if one is given. */
    private static double[] through(Document document, Diagram diagram, int vertex, int edge, Progress progress) {
        double[] open = new double[diagram.edgeSlots()];
        Arrays.setAll(open, other -> {
            boolean rival = diagram.level(Diagram.source(other)) == diagram.level(vertex)
                    && (edge >= 0 ? other != edge : Diagram.source(other) != vertex);
            return rival ? 0 : 1;
        });
        return new Coverage(PackedStrings.of(
                        diagram.qubits(), document.hamiltonian().strings()))
                .zeta(diagram.withWeights(open), progress);
    }
}
