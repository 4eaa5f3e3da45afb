package org.pauliscope.method.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

class CostFloorTest {
    private static List<int[]> everyBasis(Hamiltonian hamiltonian) {
        return BruteForce.paths(Examples.diagram(hamiltonian, "uniform")).keySet().stream()
                .map(basis -> IntStream.range(0, hamiltonian.terms().size())
                        .filter(t ->
                                BruteForce.covers(basis, hamiltonian.terms().get(t)))
                        .toArray())
                .toList();
    }

    /** A cost that is really reached, by multiplicative updates over all bases. */
    private static double leastCost(Hamiltonian hamiltonian) {
        List<int[]> bases = everyBasis(hamiltonian);
        double[] alpha = hamiltonian.coefficients();
        double[] shares = DoubleStream.generate(() -> 1).limit(bases.size()).toArray();
        double[] zeta = new double[alpha.length];
        for (int round = 0; round < 1500; round++) {
            double total = Arrays.stream(shares).sum();
            Arrays.fill(zeta, 0);
            IntStream.range(0, shares.length)
                    .forEach(b -> Arrays.stream(bases.get(b)).forEach(t -> zeta[t] += shares[b] / total));
            Arrays.setAll(
                    shares,
                    b -> shares[b]
                            / total
                            * Math.sqrt(Arrays.stream(bases.get(b))
                                    .mapToDouble(t -> Math.pow(alpha[t] / zeta[t], 2))
                                    .sum()));
        }
        return IntStream.range(0, alpha.length)
                .mapToDouble(t -> alpha[t] * alpha[t] / zeta[t])
                .sum();
    }

    @Test
    void theFloorNeverExceedsTheOptimumAndIsCloseBelowItFromASearch() {
        for (int seed = 0; seed < 20; seed++) {
            Hamiltonian hamiltonian = RandomHamiltonians.of(2 + seed % 3, 3 + seed, seed);
            double least = leastCost(hamiltonian);
            assertThat(CostFloor.of(hamiltonian, Examples.diagram(hamiltonian, "uniform"), Progress.NONE)
                            .cost())
                    .isBetween(0.0, least);
            assertThat(CostFloor.of(hamiltonian, Examples.diagram(hamiltonian, "search"), Progress.NONE)
                            .cost())
                    .isBetween(0.97 * least, least);
        }
    }

    @Test
    void everyBoundOnTheBestBasisHoldsAndTheExactOnesAreReached() {
        int weak = 0;
        for (int seed = 0; seed < 12; seed++) {
            Hamiltonian hamiltonian = RandomHamiltonians.of(5 + seed % 3, 40, seed);
            double[] weights =
                    new Random(seed).doubles(hamiltonian.terms().size()).toArray();
            double most = everyBasis(hamiltonian).stream()
                    .mapToDouble(covered ->
                            Arrays.stream(covered).mapToDouble(t -> weights[t]).sum())
                    .max()
                    .orElseThrow();
            for (BestBasis.Found found : List.of(
                    new BestBasis(hamiltonian, weights, Progress.NONE).find(Long.MAX_VALUE),
                    new BestBasis(hamiltonian, weights, Progress.NONE).find(120),
                    ChainBound.of(hamiltonian, weights, Progress.NONE))) {
                assertThat(found.most()).isBetween(most - 1e-9, found.exact() ? most + 1e-9 : Double.MAX_VALUE);
                weak += found.exact() ? 0 : 1;
            }
        }
        assertThat(weak).isBetween(4, 24);
    }

    @Test
    void aLongChainHasItsExactFloor() {
        Hamiltonian chain = Model.HEISENBERG.build(200, false);
        CostFloor floor = CostFloor.of(chain, Examples.diagram(chain, "search"), Progress.NONE);
        assertThat(floor.exact()).isTrue();
        assertThat(floor.cost())
                .as("each of 3 × 199 terms in a third of the shots")
                .isCloseTo(9 * 199, within(1e-6));
    }
}
