package org.pauliscope.format.internal.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/** What to tell someone whose result depends on a qubit order that the input left open. */
@API(status = INTERNAL)
public final class QubitOrderAdvice {
    private static final int FACTORS_SHOWN = 4;

    private QubitOrderAdvice() {}

    /** The order that is used until the user gives one. */
    public static QubitOrder assumed(Reading reading) {
        return reading.order() == QubitOrder.UNKNOWN ? QubitOrder.LEFT : reading.order();
    }

    public static Optional<Note> warning(Reading reading) {
        return reading.isOrderInDoubt() ? Optional.of(warning(reading, assumed(reading))) : Optional.empty();
    }

    static Note warning(Reading reading, QubitOrder assumed) {
        return Note.assumption(
                        "The Hamiltonian does not state its qubit order. It was taken that " + assumed.description()
                                + example(reading)
                                        .map(term -> ", so that " + Source.quote(term.toString()) + " is "
                                                + onQubits(term, assumed))
                                        .orElse("")
                                + ". The wrong order gives a wrong energy, and Qiskit's labels have qubit 0 rightmost.")
                .with(Remedy.Action.GIVE_QUBIT_ORDER);
    }

    /** The first term that the order changes, or else the first of all. */
    public static Optional<PauliString> example(Reading reading) {
        List<PauliString> strings = reading.hamiltonian().strings();
        return strings.stream()
                .filter(string -> !string.equals(string.mirrored()))
                .findFirst()
                .or(() -> strings.stream().findFirst());
    }

    /** Such as "Z on qubit 0, X on qubit 3". */
    public static String onQubits(PauliString term, QubitOrder order) {
        PauliString byQubit = order == QubitOrder.RIGHT ? term.mirrored() : term;
        return Arrays.stream(byQubit.support())
                .limit(FACTORS_SHOWN)
                .mapToObj(qubit -> byQubit.letter(qubit) + " on qubit " + qubit)
                .collect(Collectors.joining(", ", "", term.weight() > FACTORS_SHOWN ? " and so on" : ""));
    }
}
