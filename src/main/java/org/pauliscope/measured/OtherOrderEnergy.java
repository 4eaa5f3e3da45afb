package org.pauliscope.measured;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.OutcomeRule;
import org.pauliscope.experiment.Averaging;
import org.pauliscope.experiment.OwnCalibration;
import org.pauliscope.experiment.Tally;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.counts.CountsReader;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.plausibility.Plausibility;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/** Where the order of the bits was assumed, this says what the energy would be in the other. */
final class OtherOrderEnergy {
    /** Two energies count as equal within this share of the l1 norm. */
    private static final double SAME = 1e-9;

    private static final int DIGITS = 7;
    private static final int DECIMALS = 12;

    private OtherOrderEnergy() {}

    /** Nothing where the order makes no difference. An unlikely order is also dropped if the counts refute it. */
    static Optional<Note> note(
            Reading reading, Tally asRead, CountsReader.@Nullable OtherOrder other, Device device, Progress progress) {
        if (other == null) {
            return Optional.empty();
        }

        Tally turned = other.sample().get();
        double energy;
        try {
            energy = energy(reading, turned, device, progress);
            if (!Double.isFinite(energy)) {
                return Optional.of(other.note());
            }
            if (Math.abs(energy - energy(reading, asRead, device, progress))
                    <= SAME * reading.hamiltonian().l1Norm()) {
                return Optional.empty();
            }
        } catch (InputException e) {
            // In the other order the calibration's bits can be of no use, and then there is no energy to give.
            return Optional.of(other.note());
        }
        Note note = other.note();
        return other.unlikely() && Plausibility.confirms(reading, asRead, turned, progress)
                ? Optional.empty()
                : Optional.of(new Note(
                        note.kind(),
                        note.facts() + " The energy would then be about " + digits(energy) + ".",
                        note.remedy()));
    }

    private static String digits(double energy) {
        return new BigDecimal(energy, new MathContext(DIGITS))
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A calibration within the run is read in the same order as the rest. */
    private static double energy(Reading reading, Tally tally, Device device, Progress progress) {
        Hamiltonian hamiltonian = reading.hamiltonian();
        Device read = tally.calibrates()
                ? new OwnCalibration(tally, hamiltonian.qubits(), QubitNames.of(reading)::qubitAt)
                        .device(device.mixing())
                : device;
        return Averaging.estimate(hamiltonian, tally, OutcomeRule.SHARED, read, null, warning -> {}, progress)
                .energy();
    }
}
