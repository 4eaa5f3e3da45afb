package org.pauliscope.method.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.BasisState;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;

class ShotCountsTest {
    @Test
    void aBasisIsWorthExactlyWhatItsShotsChangeInTheCost() {
        Hamiltonian hamiltonian = Examples.sample("h2-631g");
        BasisState reference = new BasisState(StateChoice.REFERENCE, "10001000");
        CostModel model = new CostModel(hamiltonian, reference, Estimator.AVERAGED, Device.PERFECT, Progress.NONE);
        assertThat(model.pairs).isPositive();
        Pool pool = new Pool(model, PathSpace.all(hamiltonian.qubits()), () -> {});
        pool.cover();
        for (int b = 0; b < pool.columns.size(); b++) {
            pool.columns.get(b).mass = b % 3;
        }
        ShotCounts counts = new ShotCounts(model, pool.zeta(), 1, 1e-4);
        for (Column column : pool.columns) {
            for (double shots : new double[] {1, 5, -column.mass}) {
                double expected = counts.cost() - column.worth(counts.gains(shots));
                counts.give(column, shots);
                assertThat(counts.cost()).isCloseTo(expected, within(1e-12));
                counts.give(column, -shots);
            }
        }
    }
}
