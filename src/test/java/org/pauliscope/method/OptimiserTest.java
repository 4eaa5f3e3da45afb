package org.pauliscope.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;

class OptimiserTest {
    /** The cost's logarithm after each pass, from uniform shadows on X…X + 3 Z…Z. */
    private static List<Double> logCosts(int qubits) {
        List<Double> costs = new ArrayList<>(List.of(Math.log(10) + qubits * Math.log(3)));
        Hamiltonian hamiltonian = Model.XX_ZZ.build(qubits, false, 1, 3);
        new Optimiser(hamiltonian)
                .run(
                        Examples.diagram(hamiltonian, "uniform"),
                        Optimiser.Plan.CONVERGED,
                        (pass, chain) -> {
                            double x = -logProbability(chain, Pauli.X);
                            double z = Math.log(9) - logProbability(chain, Pauli.Z);
                            costs.add(Math.max(x, z) + Math.log1p(Math.exp(-Math.abs(x - z))));
                        },
                        Progress.NONE);
        return costs;
    }

    private static double logProbability(Diagram chain, Pauli letter) {
        return IntStream.range(0, chain.qubits())
                .mapToDouble(k -> Math.log(chain.weight(Diagram.edge(k, letter))))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 30, 300, 330, 1000})
    void noPassRaisesTheCostAndTheLastReachesTheOptimum(int qubits) {
        List<Double> costs = logCosts(qubits);
        for (int pass = 1; pass < costs.size(); pass++) {
            assertThat(costs.get(pass)).isLessThan(costs.get(pass - 1) + 1e-9);
        }
        double optimum = (qubits + 1) * Math.log(1 + Math.pow(9, 1.0 / (qubits + 1)));
        assertThat(costs.get(costs.size() - 1)).isCloseTo(optimum, within(0.01));
    }
}
