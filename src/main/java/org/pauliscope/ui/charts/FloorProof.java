package org.pauliscope.ui.charts;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Scenario;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.device.Misreading;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.Numbers;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.bound.CostFloor;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.ui.model.Derived;
import org.pauliscope.ui.model.Jobs;
import org.pauliscope.ui.model.Study;

/** The proven floor under the open Hamiltonian's diagonal cost. It is worked out once History is looked at. */
final class FloorProof {
    /** Beyond this many terms the search that the proof starts from is not run unasked. */
    private static final int MOST_TERMS_UNASKED = 3500;

    /** Further from the floor than this, being above it says little. */
    private static final double NEAR = 0.05;

    /** Absent until it is known. */
    final Derived<CostFloor> proven;

    private final Study study;
    private List<Misreading> readout = List.of();
    private final ObservableBooleanValue wanted;

    public FloorProof(Study study, ObservableBooleanValue wanted, Jobs jobs) {
        this.study = study;
        this.wanted = wanted;
        proven = new Derived<>(jobs, "");
        study.whenOpened(proven::clear);
        List.of(wanted, study.subject, study.built, study.building.busy)
                .forEach(value -> value.addListener((property, old, now) -> prove()));
    }

    private void prove() {
        Scenario scenario = study.scenario().withEstimator(Estimator.WEIGHTED).withSearchSize(SearchSize.FULL);
        Problem problem = scenario.problem();
        Optional<Scheme> searched = problem.built(Methods.SEARCH);
        Hamiltonian hamiltonian = problem.hamiltonian();
        if (!problem.device().readout().equals(readout)) {
            readout = problem.device().readout();
            proven.clear();
        }
        if (wanted.get()
                && !study.building.busy.get()
                && (searched.isPresent() || hamiltonian.terms().size() <= MOST_TERMS_UNASKED)) {
            // In a problem of its own, so that pressing Search still shows the search at work.
            Scenario apart = searched.isPresent() ? scenario : scenario.withoutSteps();
            proven.from(
                    List.of(new IdentityKey(hamiltonian)),
                    job -> apart.withProgress(job).costFloor());
        }
    }

    /** How near the cost is to the best possible, or nothing where it is not near. */
    public String verdict(@Nullable Evaluation evaluation) {
        CostFloor floor = proven.get();
        double excess = floor == null || evaluation == null ? Double.NaN : evaluation.cost() / floor.cost() - 1;
        // Split coefficients gain by other means than the diagonal cost.
        return excess <= NEAR && !study.splits()
                ? "Within " + Numbers.percent(Math.max(1, Math.ceil(1000 * excess)) / 1000)
                        + " of the best possible cost. The cost ignores the state, so other diagrams can still need fewer shots."
                : "";
    }
}
