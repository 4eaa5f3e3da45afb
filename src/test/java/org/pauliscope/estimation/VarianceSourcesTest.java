package org.pauliscope.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.StateChoice;
import org.pauliscope.state.States;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

class VarianceSourcesTest {
    /** One basis's part, from the probability of each of its outcomes. */
    private static double bruteForce(
            Hamiltonian hamiltonian, Map<String, Double> paths, String basis, double[] state, Estimator estimator) {
        double[] chances = BruteForce.outcomes(basis, state);
        double[] values = new double[chances.length];
        double energy = 0;
        for (Term term : hamiltonian.terms()) {
            String label = term.string().toString();
            energy += term.coefficient() * BruteForce.expectation(label, state);
            for (int outcome = 0; outcome < values.length && BruteForce.covers(basis, term); outcome++) {
                int flips = 0;
                for (int k = 0; k < label.length(); k++) {
                    flips += label.charAt(k) == 'I' ? 0 : (outcome >> k) & 1;
                }
                values[outcome] += (flips % 2 == 0 ? 1 : -1) * term.coefficient() / BruteForce.zeta(paths, term);
            }
        }
        double centre = estimator == Estimator.WEIGHTED
                ? energy
                : IntStream.range(0, values.length)
                        .mapToDouble(i -> chances[i] * values[i])
                        .sum();
        return paths.get(basis)
                * IntStream.range(0, values.length)
                        .mapToDouble(i -> chances[i] * Math.pow(values[i] - centre, 2))
                        .sum();
    }

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void aBasisHasThePartThatItsOutcomesGive(Estimator estimator) {
        for (int seed = 0; seed < 6; seed++) {
            Hamiltonian hamiltonian = RandomHamiltonians.of(4, 12, seed);
            Amplitudes state = States.guess(hamiltonian, null, Progress.NONE);
            Diagram diagram = Examples.diagram(hamiltonian, seed % 2 == 0 ? "dd" : "lbcs");
            List<Walks.Path> paths = Walks.likeliest(diagram, 81);
            double[] parts = VarianceSources.of(
                            diagram,
                            OutcomeRule.SHARED,
                            Examples.variance(hamiltonian, StateChoice.of(state), estimator),
                            Progress.NONE)
                    .byBasis(paths, Progress.NONE);
            for (int k = 0; k < parts.length; k++) {
                assertThat(parts[k])
                        .isCloseTo(
                                bruteForce(
                                        hamiltonian,
                                        BruteForce.paths(diagram),
                                        paths.get(k).basis().toString(),
                                        BruteForce.vector(state),
                                        estimator),
                                within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"uniform", "dd", "ldf", "search", "ics", "split"})
    void basesAndEachLevelsEdgesAddUpToTheVarianceUnderAnyConditions(String method) {
        Hamiltonian hamiltonian = RandomHamiltonians.of(5, 20, 3);
        Scheme scheme = Examples.problem(hamiltonian)
                .scheme(Methods.byId(method), Progress.NONE)
                .ungrouped();
        Diagram diagram = scheme.diagram();
        List<Walks.Path> paths = Walks.likeliest(diagram, 243);
        for (StateChoice state : List.of(StateChoice.GROUND, StateChoice.REFERENCE, StateChoice.MIXED)) {
            for (Estimator estimator : Estimator.values()) {
                for (Device device : List.of(Device.PERFECT, Device.of(0.03, 0.1))) {
                    Variance variance = new Conditions(state, estimator, device).on(hamiltonian, Progress.NONE);
                    VarianceSources sources = VarianceSources.of(diagram, scheme.rule(), variance, Progress.NONE);
                    double[] parts = sources.byBasis(paths, Progress.NONE);
                    double total = scheme.evaluate(variance, Progress.NONE).variance();
                    assertThat(Arrays.stream(parts).sum()).isCloseTo(total, withinPercentage(1e-7));
                    double[] through = new double[diagram.edgeSlots()];
                    IntStream.range(0, parts.length)
                            .forEach(k -> Arrays.stream(
                                            Walks.spelling(diagram, paths.get(k).basis()))
                                    .forEach(edge -> through[edge] += parts[k]));
                    assertThat(sources.byEdge(Progress.NONE)).containsExactly(through, within(1e-9 * total));
                }
            }
        }
    }

    @Test
    void theLevelsOfALongChainAddUpToo() {
        Hamiltonian chain = Examples.parse(IntStream.range(0, 519)
                .mapToObj(k -> "Z" + k + " Z" + (k + 1) + " + 0.7 X" + k)
                .collect(Collectors.joining(" + ")));
        Diagram diagram = Examples.diagram(chain, "lbcs");
        Variance variance = Examples.variance(chain, StateChoice.REFERENCE, Estimator.WEIGHTED);
        double total = variance.of(diagram, Progress.NONE).variance();
        double[] parts = VarianceSources.of(diagram, OutcomeRule.SHARED, variance, Progress.NONE)
                .byEdge(Progress.NONE);
        for (int level = 0; level < diagram.qubits(); level++) {
            assertThat(Arrays.stream(parts, 4 * level, 4 * level + 4).sum()).isCloseTo(total, withinPercentage(1e-6));
        }
    }
}
