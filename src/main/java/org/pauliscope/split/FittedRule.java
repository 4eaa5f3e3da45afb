package org.pauliscope.split;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pauliscope.construction.Step;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Mixture;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.FragmentVariance;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.OutcomeRule;
import org.pauliscope.estimation.Variance;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/**
 * Each basis measures a fragment of its own, fitted anew to any diagram or schedule. A diagram that has too many paths
 * to list, or that leaves a term uncovered, is read as if nothing were split.
 */
@API(status = INTERNAL)
public record FittedRule(Splitter splitter) implements OutcomeRule {
    /** Each round of tuning costs a new fit, and has to save this share. */
    private static final double LEAST_GAIN = 1e-3;

    @Override
    public Fragments fragments(Hamiltonian hamiltonian, Diagram diagram, Progress progress) {
        return splitter.fit(diagram, progress).orElseGet(() -> SHARED.fragments(hamiltonian, diagram, progress));
    }

    @Override
    public Fragments fragments(Hamiltonian hamiltonian, Map<PauliString, ? extends Number> shots, Progress progress) {
        return splitter.fit(shots, progress);
    }

    @Override
    public Evaluation evaluate(Diagram diagram, Variance variance, Progress progress) {
        return scored(diagram, variance, progress)
                .map(FragmentVariance::evaluation)
                .orElseGet(() -> SHARED.evaluate(diagram, variance, progress));
    }

    /** Each path's share goes to √Var of its fragment, and they are fitted again. */
    @Override
    public IntFunction<Step> descent(Diagram start, Variance variance, Progress progress) {
        FragmentVariance[] latest = {scored(start, variance, progress).orElse(null)};
        return latest[0] == null
                ? SHARED.descent(start, variance, progress)
                : round -> {
                    Diagram next = Mixture.of(start.qubits(), latest[0].bestShares());
                    Optional<FragmentVariance> refitted = scored(next, variance, progress);
                    latest[0] = refitted.orElse(latest[0]);
                    return new Step(
                            next,
                            refitted.map(noise -> noise.evaluation().variance()).orElse(Double.NaN),
                            LEAST_GAIN);
                };
    }

    private Optional<FragmentVariance> scored(Diagram diagram, Variance variance, Progress progress) {
        return splitter.fit(diagram, progress).map(fragments -> new FragmentVariance(fragments, variance, progress));
    }

    /** The shares suit the split coefficients, but with very few shots or circuits it matters more which terms are reached. */
    @Override
    public Map<PauliString, Long> allocate(
            Supplier<Map<PauliString, Long>> byShare, Supplier<Map<PauliString, Long>> searched, Progress progress) {
        Map<PauliString, Long> followed = byShare.get();
        Map<PauliString, Long> other = searched.get();
        return splitter.expectedError(followed, progress) <= splitter.expectedError(other, progress) ? followed : other;
    }

    @Override
    public OutcomeRule on(Device device) {
        return new FittedRule(splitter.on(device));
    }

    @Override
    public boolean splits() {
        return true;
    }
}
