package org.pauliscope.format.internal.circuits;

import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;

/**
 * What a file of circuits says of its qubits. A state must be prepared to match both.
 *
 * @param encoding as {@link Reading#encoding} gives it, or empty
 */
public record QubitMeaning(QubitOrder order, String encoding) {
    public static QubitMeaning of(Reading reading) {
        return new QubitMeaning(reading.order(), reading.encoding().orElse(""));
    }
}
