package org.pauliscope.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.Hamiltonian;

/**
 * A Hamiltonian and what was understood on the way to it.
 *
 * @param order where qubit 0 is in the Hamiltonian's labels
 * @param integrals the FCIDUMP text when the input was one, to be read again for another encoding
 */
public record Reading(
        Hamiltonian hamiltonian,
        String format,
        QubitOrder order,
        List<String> warnings,
        @Nullable String integrals) {
    public Reading {
        warnings = List.copyOf(warnings);
    }

    /** The same reading with the qubit order flipped. */
    public Reading mirrored() {
        return new Reading(hamiltonian.mirrored(), format, order.mirrored(), warnings, integrals);
    }
}
