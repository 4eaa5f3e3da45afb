package org.pauliscope.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.alg.color.GreedyColoring;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Grouping;
import org.pauliscope.estimation.Variance;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

class MethodsTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void ldfIsGreedyColouringByFallingDegree(long seed) {
        Hamiltonian hamiltonian = RandomHamiltonians.of(6, 80, seed);
        List<PauliString> strings = hamiltonian.strings();
        Graph<PauliString, DefaultEdge> conflicts = new SimpleGraph<>(DefaultEdge.class);
        strings.forEach(conflicts::addVertex);
        strings.forEach(
                p -> strings.stream().filter(q -> !p.isCompatibleWith(q)).forEach(q -> conflicts.addEdge(p, q)));
        Map<PauliString, Integer> colours = new GreedyColoring<>(conflicts) {
            @Override
            protected Iterable<PauliString> getVertexOrdering() {
                return strings.stream()
                        .sorted((p, q) -> conflicts.degreeOf(q) - conflicts.degreeOf(p))
                        .toList();
            }
        }.getColoring().getColors();
        assertThat(Ldf.group(hamiltonian, Progress.NONE).groupOf())
                .containsExactly(strings.stream().mapToInt(colours::get).toArray());
    }

    @Test
    void groupsFortyThousandStrings() {
        Hamiltonian hamiltonian = RandomHamiltonians.of(30, 40_000, 1);
        Grouping grouping = Ldf.group(hamiltonian, Progress.NONE);
        assertThat(grouping.groups()).hasSizeLessThan(40_000);
        for (int t = 0; t < hamiltonian.terms().size(); t++) {
            PauliString joint = grouping.groups().get(grouping.groupOf()[t]).string();
            assertThat(joint.union(hamiltonian.terms().get(t).string())).isEqualTo(joint);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void noChangeOfOneWeightImprovesLbcs(long seed) {
        Hamiltonian hamiltonian = RandomHamiltonians.of(5, 12, seed);
        Variance cost = Examples.variance(hamiltonian, StateChoice.MIXED, Estimator.WEIGHTED);
        Diagram best = Examples.diagram(hamiltonian, "lbcs");
        for (int edge : best.edges()) {
            for (double factor : new double[] {0.99, 1.01}) {
                Diagram nudged = best.withWeight(edge, Math.min(1, factor * best.weight(edge)));
                assertThat(cost.of(nudged, Progress.NONE).cost())
                        .isGreaterThanOrEqualTo(cost.of(best, Progress.NONE).cost());
            }
        }
    }

    @Test
    void optimiserLowersTheCostAndReachesThePapersFigure() {
        Hamiltonian hydrogen = Examples.sample("h2-bk");
        Variance variance = Examples.variance(hydrogen, StateChoice.MIXED, Estimator.WEIGHTED);
        List<Double> costs = new ArrayList<>();
        Diagram tuned = new Optimiser(hydrogen)
                .run(
                        Examples.diagram(hydrogen, "ldf"),
                        Optimiser.Plan.CONVERGED,
                        (pass, diagram) ->
                                costs.add(-variance.of(diagram, Progress.NONE).cost()),
                        Progress.NONE);
        assertThat(costs).hasSizeGreaterThan(1).isSorted();
        assertThat(tuned.weight(Diagram.edge(0, Pauli.X))).isCloseTo(0.147, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.5 III", "1 ZII\n1 IIZ", "2 X"})
    void everyMethodCopesWithDegenerateInput(String text) {
        Hamiltonian hamiltonian = Examples.parse(text);
        Variance variance = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.WEIGHTED);
        for (Method method : Methods.all()) {
            Scheme scheme = Examples.problem(hamiltonian).scheme(method, Progress.NONE);
            assertThat(Arrays.stream(scheme.diagram().weights()).allMatch(Double::isFinite))
                    .isTrue();
            assertThat(scheme.evaluate(variance, Progress.NONE).variance())
                    .as(method.id())
                    .isBetween(0.0, 9.0);
        }
    }
}
