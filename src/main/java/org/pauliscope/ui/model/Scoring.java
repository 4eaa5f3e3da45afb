package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Plan;
import org.pauliscope.api.Scenario;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Note;
import org.pauliscope.ui.model.Study.Subject;

/** Prepares the state and the pair table that every variance is computed with. */
public final class Scoring {
    /** The table in use, with what the user should know of it, such as a fall-back to a simpler state. */
    public record Scorer(Variance variance, List<String> notes) {
        /** Then the earlier values can stay on show, as stale, for the moment that a slider's next ones take. */
        boolean differsOnlyInDeviceFrom(@Nullable Scorer earlier) {
            return earlier != null
                    && earlier.variance.table().equals(variance.table())
                    && earlier.variance.estimator() == variance.estimator();
        }
    }

    /** From here on a ground state takes long enough to be worth showing the reference state first. */
    private static final double SLOW_GROUND_STATE = 1e8;

    /** Absent until there is a table for the open Hamiltonian. */
    public final ObjectProperty<@Nullable Scorer> scorer = new SimpleObjectProperty<>();

    public final Lane lane;
    private final BenchHistory history;
    private final Study study;

    Scoring(BenchHistory history, Study study, Jobs jobs) {
        this.history = history;
        this.study = study;
        lane = jobs.lane(Lane.Kind.NEEDED);
        study.subject.addListener((property, old, now) -> update(old, now));
    }

    public @Nullable Variance variance() {
        Scorer current = scorer.get();
        return current == null ? null : current.variance();
    }

    /** The active variant's scenario on the state that is in use. It is absent until that is ready. */
    @API(status = INTERNAL)
    public @Nullable Scenario scenario() {
        Variance variance = variance();
        return variance == null ? null : study.scenario().preparedAs(variance);
    }

    /** The user's diagram on that scenario. It is absent until both are ready. */
    @API(status = INTERNAL)
    public @Nullable Plan plan() {
        Scenario scenario = scenario();
        Scheme scheme = study.currentScheme();
        return scenario == null || scheme == null ? null : scenario.planOf(history.active(), scheme);
    }

    private void update(Subject old, Subject now) {
        Scorer current = scorer.get();
        if (now.openedSince(old)
                || !old.settings().state().equals(now.settings().state())) {
            scorer.set(null);
            forgetOtherTables();
            tabulate(study.scenario());
        } else if (current != null
                && (current.variance().estimator() != now.settings().estimator()
                        || !current.variance().device().equals(now.settings().device()))) {
            adopt(current.variance());
        }
    }

    private void forgetOtherTables() {
        history.workspace().forgetTablesApartFrom(study.settings().state().kind());
    }

    private void tabulate(Scenario scenario) {
        if (scenario.isPrepared()) {
            lane.cancel();
            adopt(scenario.prepare().variance());
            return;
        }
        StateChoice state = scenario.settings().state();
        lane.run(
                "Preparing the " + state.description(),
                job -> {
                    int qubits = ActiveLetters.of(scenario.hamiltonian()).count();
                    double work =
                            Math.pow(2, qubits) * scenario.hamiltonian().terms().size();
                    if (state.equals(StateChoice.GROUND) && work > SLOW_GROUND_STATE && qubits <= 24) {
                        Variance meanwhile = scenario.withState(StateChoice.REFERENCE)
                                .withProgress(job)
                                .prepare()
                                .variance()
                                .noting(Note.fallback("The ground state is not ready yet."));
                        job.publish(() -> adopt(meanwhile));
                    }
                    return scenario.withProgress(job).prepareOrMix().variance();
                },
                ready -> {
                    forgetOtherTables();
                    adopt(ready);
                });
    }

    private void adopt(Variance variance) {
        Variance inForce =
                variance.under(study.settings().estimator()).on(study.settings().device());
        scorer.set(new Scorer(inForce, WindowRemedies.texts(inForce.remarks())));
    }
}
