package org.pauliscope.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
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
        means = Arrays.stream(table.means).map(noise::mean).toArray();
        squares = IntStream.range(0, means.length).mapToDouble(noise::square).toArray();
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
