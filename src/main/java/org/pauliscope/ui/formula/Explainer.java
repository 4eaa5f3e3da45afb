package org.pauliscope.ui.formula;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.explanation.Formula;
import org.pauliscope.explanation.Formulas;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Workbench;

/** The formula of the number that was clicked, kept up with every change. */
@API(status = INTERNAL)
public final class Explainer {
    public enum Quantity {
        VARIANCE,
        COST,
        SHOTS,
        ZETA,
        SHARE,
        COEFFICIENT
    }

    /** {@code term} is for the numbers of one term, and {@code from} is the formula whose line led here. */
    public record Topic(
            Quantity quantity, int term, @Nullable Topic from) {}

    /** Absent while no formula is open. */
    public final ObjectProperty<@Nullable Topic> topic = new SimpleObjectProperty<>();

    public final ObjectProperty<@Nullable Formula> formula = new SimpleObjectProperty<>();

    private final Study study;

    private final Scoring scoring;
    private final Analysis analysis;
    private final DoubleProperty precision;
    private final Lane lane;

    public static Explainer of(Workbench workbench) {
        return workbench.feature(Explainer.class, Explainer::new);
    }

    private Explainer(Workbench workbench) {
        study = workbench.study;
        scoring = workbench.scoring;
        analysis = workbench.analysis;
        precision = workbench.precision;
        lane = workbench.jobs.lane(Lane.Kind.QUIET);
        study.whenOpened(this::close);
        workbench.tab.addListener((property, old, now) -> close());
        topic.addListener((property, old, now) -> {
            lane.cancel();
            update();
        });
        analysis.evaluation.addListener((property, old, now) -> update());
        workbench.selection.string.addListener((property, old, now) -> offerSplit(now));
        study.built.addListener((property, old, now) -> {
            if (now != null && !study.splits()) {
                offerSplit(null);
            }
        });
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
        int term = study.hamiltonian().strings().indexOf(string);
        if (now != null && now.term() < 0 && term >= 0) {
            topic.set(new Topic(now.quantity() == Quantity.COST ? Quantity.ZETA : Quantity.SHARE, term, now));
        }
    }

    /** Selecting a term shows how its coefficient is split, unless another formula is open. */
    private void offerSplit(@Nullable PauliString selected) {
        Topic now = topic.get();
        int term = study.splits() && selected != null
                ? study.hamiltonian().strings().indexOf(selected)
                : -1;
        if (now != null && now.quantity() != Quantity.COEFFICIENT) {
            return;
        }
        if (term >= 0) {
            open(Quantity.COEFFICIENT, term);
        } else if (selected == null) {
            close();
        }
    }

    private void update() {
        Topic asked = topic.get();
        Variance variance = scoring.variance();
        Scheme scheme = study.currentScheme();
        Evaluation evaluation = analysis.evaluation.get();
        if (asked == null || variance == null || scheme == null || evaluation == null) {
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

            Formulas formulas = new Formulas(variance, study.names());
            Scheme drawn = scheme.ungrouped();
            double error = precision.get();
            lane.runNext(
                    job -> switch (asked.quantity()) {
                        case VARIANCE -> formulas.variance(drawn, evaluation, job);
                        case COST -> formulas.cost(evaluation);
                        case SHOTS -> formulas.shots(evaluation, error);
                        case ZETA -> formulas.zeta(drawn.diagram(), asked.term());
                        case SHARE -> formulas.share(drawn, asked.term(), job);
                        case COEFFICIENT -> formulas.coefficient(drawn, asked.term(), job);
                    },
                    formula::set);
        }
    }
}
