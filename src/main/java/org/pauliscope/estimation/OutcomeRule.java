package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pauliscope.descent.WeightDescent;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Coverage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/**
 * How a basis's outcomes become its part of the energy: shared by ζ, as here, kept to groups, or fitted. Simulation,
 * prediction, estimates and formulas all work on the {@link Fragments} that a rule gives.
 */
@API(status = INTERNAL)
public interface OutcomeRule {
    /** A term counts in every basis that covers it. */
    OutcomeRule SHARED = new OutcomeRule() {};

    /** {@code leastGain} is the share of the variance that this step must have saved, for another to be worth taking. */
    record Step(Diagram diagram, double variance, double leastGain) {}

    /** For bases that are drawn from a diagram. Shares are probabilities. */
    default Fragments fragments(Hamiltonian hamiltonian, Diagram diagram, Progress progress) {
        return Fragments.covering(
                hamiltonian,
                new Coverage(PackedStrings.of(hamiltonian.qubits(), hamiltonian.strings())).zeta(diagram, progress));
    }

    /** For bases whose shots are known. Shares are shots. */
    default Fragments fragments(Hamiltonian hamiltonian, Map<PauliString, ? extends Number> shots, Progress progress) {
        double[] covering = new double[hamiltonian.terms().size()];
        Fragments terms = Fragments.covering(hamiltonian, covering);
        shots.forEach((basis, count) -> {
            progress.report("Counting the shots", -1);
            terms.readIn(basis).stream().forEach(term -> covering[term] += count.doubleValue());
        });
        return Fragments.covering(hamiltonian, covering);
    }

    default Evaluation evaluate(Diagram diagram, Variance variance, Progress progress) {
        return variance.of(diagram, progress);
    }

    /** Steps towards the weights of least variance, one for each round from 1. */
    default IntFunction<Step> descent(Diagram start, Variance variance, Progress progress) {
        int longestRound = 8;
        WeightDescent descent = new WeightDescent(start, (diagram, gradient) -> {
            double value = variance.withGradient(diagram, gradient, progress).variance();
            return Double.isFinite(value) && Arrays.stream(gradient).allMatch(Double::isFinite)
                    ? value
                    : Double.POSITIVE_INFINITY;
        });
        // The first rounds are short, since they gain the most and are the ones worth watching.
        return round -> new Step(
                descent.advance(Math.min(round, longestRound)).diagram(),
                descent.value(),
                descent.isSettled() ? 1 : round < longestRound ? -1 : 1e-5);
    }

    /** Chooses a schedule's shots: those that keep to the diagram's shares, or those that were searched for among its paths. */
    default Map<PauliString, Long> allocate(
            Supplier<Map<PauliString, Long>> byShare, Supplier<Map<PauliString, Long>> searched, Progress progress) {
        return searched.get();
    }

    /** The rule that an estimate takes on this device, whatever the diagram was planned for. */
    default OutcomeRule on(Device device) {
        return this;
    }

    /** The rule for other diagrams than the one that it came with. */
    default OutcomeRule portable() {
        return this;
    }

    /** Whether a coefficient may be shared unevenly among the bases that cover its term. */
    default boolean splits() {
        return false;
    }
}
