package org.pauliscope.ui.model;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.diagram.LevelBars;
import org.pauliscope.method.Scheme;

/** By level, the share of the variance that would go if that qubit alone were read rightly. It follows the variance. */
final class ReadoutBars {
    /** Absent without readout errors. */
    final ObjectProperty<@Nullable LevelBars> bars = new SimpleObjectProperty<>();

    private final Study study;
    private final Scoring scoring;
    private final Lane lane;

    ReadoutBars(Study study, Scoring scoring, Analysis analysis, Jobs jobs) {
        this.study = study;
        this.scoring = scoring;
        lane = jobs.lane(Lane.Kind.QUIET);
        analysis.evaluation.addListener((property, old, now) -> update(now));
    }

    private void update(@Nullable Evaluation evaluation) {
        Variance variance = scoring.variance();
        Scheme scheme = study.currentScheme();
        Conditions conditions = evaluation == null ? null : evaluation.conditions();
        if (evaluation == null
                || conditions == null
                || variance == null
                || scheme == null
                || !conditions.device().misreads()) {
            lane.cancel();
            bars.set(null);
            return;
        }
        // During a drag the evaluation may be a step behind the diagram. The last one is not.
        Scheme drawn = scheme.ungrouped();
        lane.runNext(
                job -> LevelBars.of(drawn, variance.on(conditions.device()), evaluation, job),
                found -> bars.set(found.orElse(null)));
    }
}
