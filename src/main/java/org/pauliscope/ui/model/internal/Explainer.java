package org.pauliscope.ui.model.internal;

import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.internal.usecase.Formula;
import org.pauliscope.internal.usecase.Formulas;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Jobs;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Study;

/** The formula of the number that was clicked, kept up with every change. */
public final class Explainer {
    public enum Quantity {
        VARIANCE,
        COST,
        SHOTS,
        ZETA,
        SHARE
    }

    /** {@code term} is for ζ and a share, and {@code from} is the formula whose line led here. */
    public record Topic(
            Quantity quantity, int term, @Nullable Topic from) {}

    /** Absent while no formula is open. */
    public final ObjectProperty<@Nullable Topic> topic = new SimpleObjectProperty<>();

    public final ObjectProperty<@Nullable Formula> formula = new SimpleObjectProperty<>();

    private final Study study;
    private final Editor editor;
    private final Scoring scoring;
    private final Analysis analysis;
    private final DoubleProperty precision;
    private final Lane lane;

    public Explainer(
            Study study, Editor editor, Scoring scoring, Analysis analysis, DoubleProperty precision, Jobs jobs) {
        this.study = study;
        this.editor = editor;
        this.scoring = scoring;
        this.analysis = analysis;
        this.precision = precision;
        lane = jobs.lane(Lane.Kind.QUIET);
        study.subject.addListener((property, old, now) -> {
            if (now.openedSince(old)) {
                close();
            }
        });
        topic.addListener((property, old, now) -> {
            lane.cancel();
            update();
        });
        analysis.evaluation.addListener((property, old, now) -> update());
        precision.addListener((property, old, now) -> update());
    }

    public void open(Quantity quantity) {
        open(quantity, -1);
    }

    public void open(Quantity quantity, int term) {
        topic.set(new Topic(quantity, term, null));
    }

    public void close() {
        topic.set(null);
    }

    /** Opens the formula behind a term's line, if the line has one. */
    public void follow(PauliString string) {
        Topic now = topic.get();
        int term = study.document().hamiltonian().strings().indexOf(string);
        if (now != null && now.term() < 0 && term >= 0) {
            topic.set(new Topic(now.quantity() == Quantity.COST ? Quantity.ZETA : Quantity.SHARE, term, now));
        }
    }

    private void update() {
        Topic asked = topic.get();
        Variance variance = scoring.variance();
        Diagram diagram = editor.diagram();
        Evaluation evaluation = analysis.evaluation.get();
        if (asked == null || variance == null || diagram == null || evaluation == null) {
            lane.cancel();
            formula.set(null);
        } else if (asked.quantity() != Quantity.ZETA && !Double.isFinite(evaluation.variance())) {
            lane.cancel();
            formula.set(new Formula(
                    "No finite sum",
                    "",
                    evaluation.isBiased()
                            ? "A term with ζ = 0 is never measured, and its α²/ζ has no value."
                            : "The variance is too large to compute.",
                    Double.NaN,
                    List.of()));
        } else {
            Formulas formulas = new Formulas(variance, study.document().names());
            double error = precision.get();
            lane.runNext(
                    job -> switch (asked.quantity()) {
                        case VARIANCE -> formulas.variance(evaluation);
                        case COST -> formulas.cost(evaluation);
                        case SHOTS -> formulas.shots(evaluation, error);
                        case ZETA -> formulas.zeta(diagram, asked.term());
                        case SHARE -> formulas.share(diagram, asked.term(), job);
                    },
                    formula::set);
        }
    }
}
