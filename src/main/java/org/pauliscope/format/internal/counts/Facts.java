package org.pauliscope.format.internal.counts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.literals.Fields;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.text.Limits;

/**
 * What a file says beside its outcomes. An object's word holds for all that is inside it.
 *
 * @param registers what numbers are made of, from bit 0 up; may be empty
 * @param qubits the qubit of each column, from the left; may be empty
 * @param statedShots 0 where there are none
 * @param habit where the file's library prints qubit 0 when all qubits are measured in their order
 */
record Facts(
        List<OutcomeTable.Register> registers, List<Integer> qubits, Literal.Numeric statedShots, QubitOrder habit) {
    static final Facts NONE = new Facts(List.of(), List.of(), new Literal.Numeric(0, 0, 0), QubitOrder.UNKNOWN);

    private static final Set<String> DESCRIPTIONS = Set.of("header", "metadata", "taskmetadata");

    /** With what this object adds, itself or in its header. */
    Facts within(Fields object) {
        Facts facts = this;
        for (Literal.Entry entry : object.entries()) {
            String name = object.plainNameOf(entry);
            if (DESCRIPTIONS.contains(name)) {
                Literal first = entry.value() instanceof Literal.Items each
                                && each.items().size() == 1
                        ? each.items().get(0)
                        : entry.value();
                facts = facts.within(Fields.of(object.source(), first));
            } else {
                facts = facts.with(name, entry.value(), object);
            }
        }
        return facts;
    }

    private Facts with(String name, Literal value, Fields object) {
        return switch (name) {
            case "shots", "numshots", "nshots" ->
                value instanceof Literal.Numeric number ? new Facts(registers, qubits, number, habit) : this;
            case "measuredqubits" -> new Facts(registers, integers(value), statedShots, habit);
            case "memoryslots", "cregsizes" -> new Facts(registersOf(object), qubits, statedShots, QubitOrder.RIGHT);
            case "quasidists" -> of(QubitOrder.RIGHT, qubits);
            default -> this;
        };
    }

    Facts of(QubitOrder library, List<Integer> named) {
        return new Facts(registers, named, statedShots, library);
    }

    /** Qiskit's header names its registers. Bits outside any register are only in its total. */
    private static List<OutcomeTable.Register> registersOf(Fields header) {
        List<OutcomeTable.Register> named = new ArrayList<>();
        for (Literal item :
                header.first("cregsizes") instanceof Literal.Items list ? list.items() : List.<Literal>of()) {
            if (item instanceof Literal.Items pair
                    && pair.items().size() == 2
                    && pair.items().get(0) instanceof Literal.Text name
                    && pair.items().get(1) instanceof Literal.Numeric size) {
                named.add(new OutcomeTable.Register(header.source().text(name.span()), (int) size.real()));
            }
        }
        long total = named.stream()
                .mapToLong(register -> Math.abs((long) register.width()))
                .sum();
        long slots = header.first("memoryslots") instanceof Literal.Numeric number ? (long) number.real() : total;
        return slots < 1 || slots > Limits.QUBITS
                ? List.of()
                : slots == total ? named : List.of(new OutcomeTable.Register("", (int) slots));
    }

    /** Empty unless this is a list of whole numbers from 0 up. */
    static List<Integer> integers(@Nullable Literal value) {
        return value instanceof Literal.Items list
                        && list.items().stream()
                                .allMatch(item -> item instanceof Literal.Numeric n
                                        && n.real() >= 0
                                        && n.real() == (int) n.real())
                ? list.items().stream()
                        .map(item -> (int) ((Literal.Numeric) item).real())
                        .toList()
                : List.of();
    }
}
