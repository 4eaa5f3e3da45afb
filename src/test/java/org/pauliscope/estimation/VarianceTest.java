package org.pauliscope.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

class VarianceTest {
    private static final List<String> METHODS = List.of("uniform", "lbcs", "ldf", "dd", "dd-ldf", "dd-opt", "dd");

    static LongStream seeds() {
        return LongStream.range(0, 100);
    }

    private static Diagram diagramFor(Hamiltonian hamiltonian, long seed) {
        return Examples.diagram(hamiltonian, METHODS.get((int) (seed % METHODS.size())));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void zetaAndBothVariancesEqualASumOverBasesAndOutcomes(long seed) {
        Hamiltonian hamiltonian = RandomHamiltonians.small(seed);
        Diagram diagram = diagramFor(hamiltonian, seed);
        Map<String, Double> paths = BruteForce.paths(diagram);
        double[] zeta = hamiltonian.terms().stream()
                .mapToDouble(term -> BruteForce.zeta(paths, term))
                .toArray();
        BruteForce.Ground ground = BruteForce.ground(hamiltonian);
        String bits = Long.toBinaryString(32 + seed % 32).substring(6 - hamiltonian.qubits());
        Map<StateChoice, double[]> states = ground.degenerate()
                ? Map.of(StateChoice.parse(bits), BruteForce.basisState(bits))
                : Map.of(StateChoice.parse(bits), BruteForce.basisState(bits), StateChoice.GROUND, ground.vector());
        for (Estimator estimator : Estimator.values()) {
            states.forEach((choice, vector) -> {
                Evaluation actual =
                        Examples.variance(hamiltonian, choice, estimator).of(diagram, Progress.NONE);
                assertThat(actual.zeta()).containsExactly(zeta, within(1e-12));
                assertThat(actual.variance())
                        .isCloseTo(
                                BruteForce.variance(hamiltonian, diagram, vector, estimator),
                                within(1e-8 * actual.cost()))
                        .isCloseTo(Arrays.stream(actual.contributions()).sum(), within(1e-10 * actual.cost()));
            });
            Evaluation mixed =
                    Examples.variance(hamiltonian, StateChoice.MIXED, estimator).of(diagram, Progress.NONE);
            assertThat(mixed.variance()).isCloseTo(mixed.cost(), within(1e-12 * mixed.cost()));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void gradientAndVertexModelAgreeWithFullEvaluations(long seed) {
        Hamiltonian hamiltonian = RandomHamiltonians.small(seed);
        Diagram diagram = Examples.diagram(hamiltonian, seed % 3 == 0 ? "uniform" : "dd");
        Variance variance = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.values()[(int) (seed % 2)]);
        int edge = diagram.edges()[new Random(seed * 31).nextInt(diagram.edgeCount())];
        double scale = variance.of(diagram, Progress.NONE).cost();

        double[] up = diagram.weights();
        double[] down = diagram.weights();
        up[edge] += 1e-6;
        down[edge] -= 1e-6;
        double slope = (variance.of(diagram.withWeights(up), Progress.NONE).variance()
                        - variance.of(diagram.withWeights(down), Progress.NONE).variance())
                / 2e-6;
        if (variance.of(diagram, Progress.NONE).variance() > 0) {
            assertThat(variance.gradient(diagram, Progress.NONE)[edge]).isCloseTo(slope, within(1e-6 * scale));
        }

        Diagram edited = diagram.withWeight(edge, 0.37);
        VertexModel model = new VertexModel(variance, diagram, Diagram.source(edge), Progress.NONE);
        assertThat(model.fits(variance, edited, Diagram.source(edge))).isTrue();
        assertThat(model.evaluate(edited).variance())
                .isCloseTo(variance.of(edited, Progress.NONE).variance(), within(1e-10 * scale));
    }

    @Test
    void curveFindsTheKnownMinimum() {
        Hamiltonian hamiltonian = Hamiltonian.sumOf(2, List.of(Term.of("XX", 1), Term.of("ZZ", 3)));
        Diagram diagram = Examples.diagram(hamiltonian, "dd").withWeight(Diagram.edge(0, Pauli.X), 0.9);
        VertexModel model = new VertexModel(
                Examples.variance(hamiltonian, StateChoice.MIXED, Estimator.WEIGHTED), diagram, 0, Progress.NONE);
        EdgeCurve curve = EdgeCurve.of(model, diagram, Diagram.edge(0, Pauli.X), Progress.NONE);
        assertThat(curve.bestWeight()).isCloseTo(0.25, within(1e-4));
        assertThat(curve.bestVariance()).isCloseTo(16, within(1e-6));
    }

    @Test
    void namesUncoveredTermsAndGivesNoVariance() {
        Hamiltonian hydrogen = Examples.sample("h2-jw");
        Diagram cut = Examples.diagram(hydrogen, "dd").withWeight(Diagram.edge(0, Pauli.X), 0);
        Evaluation evaluation = Examples.variance(hydrogen, StateChoice.GROUND, Estimator.WEIGHTED)
                .of(cut, Progress.NONE);
        assertThat(evaluation.variance()).isNaN();
        assertThat(Arrays.stream(evaluation.uncovered())
                        .mapToObj(t -> hydrogen.terms().get(t).string().toString()))
                .containsExactlyInAnyOrder("XXXX", "XXYY");
    }

    @Test
    void underflowIsNotMistakenForAnUncoveredTerm() {
        Hamiltonian wide = Hamiltonian.sumOf(900, List.of(Term.of("X".repeat(900), 1)));
        Evaluation evaluation = Examples.variance(wide, StateChoice.MIXED, Estimator.WEIGHTED)
                .of(Examples.diagram(wide, "uniform"), Progress.NONE);
        assertThat(evaluation.isBiased()).isFalse();
        assertThat(evaluation.variance()).isInfinite();
    }
}
