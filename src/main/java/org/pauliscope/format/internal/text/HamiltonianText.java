package org.pauliscope.format.internal.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.pauliscope.format.HamiltonianWriter;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.task.Note;

/** A Hamiltonian written out, and what the text had to assume or leave behind. */
@API(status = INTERNAL)
public record HamiltonianText(String text, List<Note> notes) {

    public static HamiltonianText of(Reading reading, HamiltonianWriter writer) {
        List<Note> warnings = new ArrayList<>();
        if (reading.isOrderInDoubt() && writer != HamiltonianWriter.PLAIN) {
            // Labels of unknown order are not mirrored, so they take on the order of the form they are written in.
            QubitOrder taken = reading.order() == QubitOrder.UNKNOWN && writer == HamiltonianWriter.QISKIT
                    ? QubitOrder.RIGHT
                    : QubitOrderAdvice.assumed(reading);
            warnings.add(QubitOrderAdvice.warning(reading, taken));
        }
        if (reading.hamiltonian().sector() != null) {
            warnings.add(
                    Note.caveat(
                            "The text does not hold the number of electrons, so its ground state will be sought among all states."));
        }
        // A guess must not come back as a statement.
        boolean unstated = reading.orderGuessed() && writer == HamiltonianWriter.PLAIN;
        return new HamiltonianText(
                writer.write(reading.hamiltonian(), unstated ? QubitOrder.UNKNOWN : reading.order()), warnings);
    }
}
