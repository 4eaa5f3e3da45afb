package org.pauliscope.ui.model;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Plan;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.Progress;

/** Something that divides up the variance of the user's diagram, kept up with it for as long as it is wanted. */
final class Breakdown<T> {
    @FunctionalInterface
    interface Work<T> {
        /** The evaluation is the scheme's own, as it is drawn. */
        Optional<T> on(Scheme scheme, Variance variance, Evaluation evaluation, Progress progress);
    }

    /** It may be a moment behind the weights, but is never of another variant. */
    final ObjectProperty<@Nullable T> value = new SimpleObjectProperty<>();

    private final Study study;
    private final Editor editor;
    private final Scoring scoring;
    private final Analysis analysis;
    private final ObservableValue<Boolean> wanted;
    private final Work<T> work;
    private final Lane lane;
    private List<Object> asked = List.of();

    Breakdown(Workbench workbench, ObservableValue<Boolean> wanted, Work<T> work) {
        study = workbench.study;
        editor = workbench.editor;
        scoring = workbench.scoring;
        analysis = workbench.analysis;
        this.wanted = wanted;
        this.work = work;
        lane = workbench.jobs.lane(Lane.Kind.QUIET);
        List.of(analysis.evaluation, analysis.stale, wanted)
                .forEach(cause -> cause.addListener((property, old, now) -> update()));
    }

    private void update() {
        Evaluation evaluation = analysis.evaluation.get();
        Variance variance = scoring.variance();
        Plan plan = wanted.getValue() ? scoring.plan() : null;
        if (evaluation == null || variance == null || plan == null) {
            asked = List.of();
            lane.cancel();
            value.set(null);
            return;
        }
        boolean behind = analysis.stale.get();
        List<Object> inputs = List.of(new IdentityKey(plan.diagram()), variance);
        // A fit of split coefficients is too slow to make twice, and a drag needs the processor, so there the variance
        // comes first.
        if (!inputs.equals(asked) && !(behind && (study.splits() || editor.adjusting.get()))) {
            asked = inputs;
            Scheme drawn = plan.scheme().ungrouped();
            lane.runNext(
                    job -> work.on(
                            drawn,
                            variance,
                            behind ? plan.withProgress(job).score().evaluation() : evaluation,
                            job),
                    found -> value.set(found.orElse(null)));
        }
    }
}
