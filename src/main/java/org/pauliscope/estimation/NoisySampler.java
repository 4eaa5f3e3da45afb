package org.pauliscope.estimation;

import java.util.random.RandomGenerator;
import org.pauliscope.device.Device;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.OutcomeSampler;

/** A state's outcomes as a device reports them. */
record NoisySampler(OutcomeSampler ideal, Device device) implements OutcomeSampler {
    @Override
    public long[] measure(PauliString basis, RandomGenerator random) {
        boolean mixed = random.nextDouble() < device.mixing();
        long[] outcome = mixed ? new long[PauliString.wordsFor(basis.length())] : ideal.measure(basis, random);
        for (int k = 0; k < basis.length(); k++) {
            boolean one = mixed ? random.nextBoolean() : (outcome[k >> 6] >>> k & 1) == 1;
            boolean read = device.at(k).read(one, random);
            outcome[k >> 6] = (outcome[k >> 6] & ~(1L << k)) | (read ? 1L << k : 0);
        }
        return outcome;
    }
}
