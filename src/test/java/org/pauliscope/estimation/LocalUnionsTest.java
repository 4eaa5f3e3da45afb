package org.pauliscope.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Mixture;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

@Tag("slow")
class LocalUnionsTest {
    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void zetaEqualsASumOverPathsAndItsSlopeThatOfTheListedUnions(long seed) {
        Hamiltonian hamiltonian = RandomHamiltonians.of(6, 14, seed);
        PairTable table = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.WEIGHTED)
                .table();
        // The merged stage still has identity edges.
        Diagram diagram = seed % 4 == 0
                ? Construction.of(hamiltonian, ConstructionOptions.PAPER, Progress.NONE)
                        .after(Stage.MERGED)
                : Examples.diagram(
                        hamiltonian, List.of("", "uniform", "dd", "ldf").get((int) (seed % 4)));
        Unions local = new LocalUnions(hamiltonian, table.pairStart, table.partner);
        double[] zeta = local.zeta(diagram, Progress.NONE);
        Map<String, Double> paths = BruteForce.paths(diagram);
        List<PauliString> strings = hamiltonian.strings();
        for (int p = 0; p < strings.size(); p++) {
            assertThat(zeta[p])
                    .isCloseTo(BruteForce.zeta(paths, hamiltonian.terms().get(p)), within(1e-12));
            for (int pair = table.pairStart[p]; pair < table.pairStart[p + 1]; pair++) {
                Term union = new Term(strings.get(p).union(strings.get(table.partner[pair])), 1);
                assertThat(zeta[local.places()[pair]]).isCloseTo(BruteForce.zeta(paths, union), within(1e-12));
            }
        }
        assertThat(table.unions).isInstanceOf(ListedUnions.class);
        assertThat(randomSlope(local, strings.size(), diagram, seed))
                .containsExactly(randomSlope(table.unions, strings.size(), diagram, seed), within(1e-10));
    }

    private static double[] randomSlope(Unions unions, int terms, Diagram diagram, long seed) {
        Random random = new Random(seed);
        return unions.slope(
                        diagram,
                        zeta -> {
                            double[] adjoint = new double[zeta.length];
                            IntStream.concat(IntStream.range(0, terms), Arrays.stream(unions.places()))
                                    .forEach(place -> adjoint[place] += random.nextGaussian());
                            return adjoint;
                        },
                        Progress.NONE)
                .gradient();
    }

    /** On an Ising ring the guess mixes the aligned state with the even sum of single flips, so all is known in closed form. */
    @Test
    void theGuessOfAThousandSpinsIsScoredExactly() {
        int n = 1000;
        double field = 0.05;
        Hamiltonian ring = Examples.parse(IntStream.range(0, n)
                .mapToObj(i -> "-1 Z" + i + " Z" + (i + 1) % n + "\n" + -field + " X" + i)
                .collect(Collectors.joining("\n")));
        double flipped = (1 - 2 / Math.hypot(2, field * Math.sqrt(n))) / 2;
        double ofBonds = 16 * flipped * (1 - flipped);
        double ofField = field * field * ((1 - flipped) * n + flipped * (3 * n - 2) - 4 * n * flipped * (1 - flipped));
        Diagram diagram = Mixture.of(n, List.of(Term.of("Z".repeat(n), 0.3), Term.of("X".repeat(n), 0.7)));

        Variance variance = Examples.variance(ring, StateChoice.GUESS, Estimator.AVERAGED);

        assertThat(variance.of(diagram, Progress.NONE).variance())
                .isCloseTo(ofBonds / 0.3 + ofField / 0.7, within(1e-6));
        double[] gradient = variance.gradient(diagram, Progress.NONE);
        assertThat(gradient[Diagram.edge(0, Pauli.Z)]).isCloseTo(-ofBonds / 0.09, within(1e-5));
        assertThat(gradient[Diagram.edge(0, Pauli.X)]).isCloseTo(-ofField / 0.49, within(1e-5));
    }
}
