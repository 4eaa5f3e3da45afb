package org.pauliscope.format.internal.counts;

import java.util.List;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.ActiveLetters;

/**
 * How a Hamiltonian's letters lie on the device.
 *
 * @param order where qubit 0 is in its labels, or is taken to be
 * @param layout the device's qubit for each letter; may be empty
 * @param reversed the user's word that the bit strings run against their bases
 */
public record Wiring(
        ActiveLetters letters, QubitOrder order, boolean orderInDoubt, List<Integer> layout, boolean reversed) {
    public static Wiring of(Reading reading, List<Integer> layout, boolean reversed) {
        return new Wiring(
                ActiveLetters.of(reading.hamiltonian()), reading.order(), reading.isOrderInDoubt(), layout, reversed);
    }

    /** For counts that are read without a Hamiltonian. */
    static Wiring plain(int qubits) {
        return new Wiring(ActiveLetters.all(qubits), QubitOrder.LEFT, false, List.of(), false);
    }

    Wiring withReversed(boolean againstTheBases) {
        return new Wiring(letters, order, orderInDoubt, layout, againstTheBases);
    }

    int qubits() {
        return letters.qubits();
    }

    int qubitAt(int letter) {
        return order == QubitOrder.RIGHT ? qubits() - 1 - letter : letter;
    }
}
