package org.pauliscope.format.workspace;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.StateChoice;

/**
 * How a Hamiltonian's diagram is made and scored.
 *
 * @param guess the user's own, on this Hamiltonian's qubits; absent for the one that the Hamiltonian gives
 * @param device on this Hamiltonian's qubits
 */
public record Settings(
        Method method,
        ConstructionOptions construction,
        SearchSize searchSize,
        StateChoice state,
        Estimator estimator,
        @Nullable Amplitudes guess,
        Device device) {
    public Settings(
            Method method,
            ConstructionOptions construction,
            SearchSize searchSize,
            StateChoice state,
            Estimator estimator) {
        this(method, construction, searchSize, state, estimator, null, Device.PERFECT);
    }

    public static final Settings DEFAULT = new Settings(
            Methods.DD, ConstructionOptions.PAPER, SearchSize.FULL, StateChoice.GROUND, Estimator.WEIGHTED);

    public Settings with(Method changed) {
        return new Settings(changed, construction, searchSize, state, estimator, guess, device);
    }

    public Settings with(ConstructionOptions changed) {
        return new Settings(method, changed, searchSize, state, estimator, guess, device);
    }

    public Settings with(SearchSize changed) {
        return new Settings(method, construction, changed, state, estimator, guess, device);
    }

    public Settings with(StateChoice changed) {
        return new Settings(method, construction, searchSize, changed, estimator, guess, device);
    }

    public Settings with(Estimator changed) {
        return new Settings(method, construction, searchSize, state, changed, guess, device);
    }

    public Settings guessing(@Nullable Amplitudes own) {
        return new Settings(method, construction, searchSize, state, estimator, own, device);
    }

    @API(status = INTERNAL)
    public Settings with(Device changed) {
        return new Settings(method, construction, searchSize, state, estimator, guess, changed);
    }

    /** The state, estimator and device to score with. */
    public Conditions conditions() {
        return new Conditions(state, estimator, device);
    }

    /** Whether the two may give different diagrams. */
    public boolean shapesDifferentlyFrom(Settings other) {
        return !method.equals(other.method)
                || !method.traits()
                        .relevant(construction, searchSize, estimator, guess, device)
                        .equals(method.traits()
                                .relevant(
                                        other.construction,
                                        other.searchSize,
                                        other.estimator,
                                        other.guess,
                                        other.device));
    }

    /** What methods are given under these settings. */
    public Problem problem(Hamiltonian hamiltonian) {
        return new Problem(hamiltonian, construction)
                .with(estimator, searchSize)
                .guessing(guess)
                .on(device);
    }
}
