package org.pauliscope.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.Term;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

class WalksTest {
    private final Hamiltonian hamiltonian = RandomHamiltonians.of(6, 40, 5);
    private final Diagram diagram = Examples.diagram(hamiltonian, "dd");
    private final Map<String, Double> paths = BruteForce.paths(diagram);

    @Test
    void ranksTheLikeliestPaths() {
        List<Walks.Path> likeliest = Walks.likeliest(diagram, 10);
        assertThat(likeliest.stream().mapToDouble(Walks.Path::probability).toArray())
                .containsExactly(
                        paths.values().stream()
                                .sorted(Comparator.reverseOrder())
                                .limit(10)
                                .mapToDouble(p -> p)
                                .toArray(),
                        within(1e-12));
        likeliest.forEach(
                path -> assertThat(paths.get(path.basis().toString())).isCloseTo(path.probability(), within(1e-12)));
        assertThat(diagram.pathCount()).isEqualTo(paths.size());
    }

    @Test
    void samplesFollowTheWeights() {
        SplittableRandom random = new SplittableRandom(3);
        Map<String, Double> seen = new HashMap<>();
        for (int i = 0; i < 100_000; i++) {
            seen.merge(Walks.sample(diagram, random).toString(), 1e-5, Double::sum);
        }
        paths.forEach((basis, chance) ->
                assertThat(seen.getOrDefault(basis, 0.0)).isCloseTo(chance, within(5 * Math.sqrt(chance * 1e-5))));
    }

    @Test
    void flowCoveringATermAddsUpToItsZeta() {
        for (Term term : hamiltonian.terms()) {
            assertThat(Arrays.stream(Walks.flowCovering(diagram, term.string())).sum() / 6)
                    .isCloseTo(BruteForce.zeta(paths, term), within(1e-12));
        }
    }

    @Test
    void anEditKeepsTheSiblingsRatio() {
        Diagram edited = Diagram.product(new double[][] {{0.5, 0.1, 0.4}}).withWeight(Diagram.edge(0, Pauli.X), 0.75);
        assertThat(Arrays.copyOf(edited.weights(), 4))
                .containsExactly(new double[] {0, 0.75, 0.05, 0.2}, within(1e-15));
    }

    @Test
    void aMixtureSharesSuffixesAndKeepsProbabilities() {
        Diagram mixture = Mixture.of(3, List.of(Term.of("XYZ", 1), Term.of("ZYZ", 2), Term.of("ZXZ", 1)));
        assertThat(mixture.vertexCount()).isEqualTo(5);
        assertThat(BruteForce.paths(mixture)).isEqualTo(Map.of("XYZ", 0.25, "ZYZ", 0.5, "ZXZ", 0.25));
    }

    @Test
    void theLikeliestBasesAreFoundWhereTheirProbabilitiesUnderflow() {
        double[][] odds = new double[1000][];
        Arrays.setAll(odds, k -> k == 500 ? new double[] {0.25, 0.37, 0.38} : new double[] {0.3, 0.3, 0.4});
        assertThat(Walks.likeliest(Diagram.product(odds), 2))
                .extracting(path -> path.basis().toString())
                .containsExactly("Z".repeat(1000), "Z".repeat(500) + "Y" + "Z".repeat(499));
    }
}
