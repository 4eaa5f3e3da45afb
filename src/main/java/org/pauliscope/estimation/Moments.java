package org.pauliscope.estimation;

import org.jspecify.annotations.Nullable;
import org.pauliscope.device.Device;
import org.pauliscope.device.NoisyMoments;

/** A table's moments as a device gives them. Making one is instant: the pairs are gone through when they are first needed. */
final class Moments {
    final NoisyMoments noise;
    /** ⟨P⟩ and ⟨PP⟩, by term. */
    final double[] means;

    final double[] squares;
    private final PairTable table;
    private double @Nullable [] products;

    Moments(PairTable table, Device device) {
        this.table = table;
        noise = new NoisyMoments(
                device, table.hamiltonian().qubits(), table.hamiltonian().strings());
        means = new double[table.means.length];
        squares = new double[means.length];
        for (int p = 0; p < means.length; p++) {
            means[p] = noise.mean(table.means[p]);
            squares[p] = noise.square(p);
        }
        products = device.isPerfect() ? table.product : null;
    }

    /** ⟨PQ⟩, by pair of the table. */
    synchronized double[] products() {
        if (products == null) {
            double[] noisy = new double[table.product.length];
            for (int p = 0; p < means.length; p++) {
                for (int pair = table.pairStart[p]; pair < table.pairStart[p + 1]; pair++) {
                    noisy[pair] = noise.product(p, table.partner[pair], table.product[pair]);
                }
            }
            products = noisy;
        }
        return products;
    }
}
