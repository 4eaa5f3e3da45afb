package org.pauliscope.format.internal.counts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.literals.Fields;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.StatedOrder;

/**
 * What a file says beside its outcomes. An object's word holds for all that is inside it.
 *
 * @param registers what numbers are made of, from bit 0 up; may be empty
 * @param statedShots 0 where there are none
 */
record Facts(List<OutcomeTable.Register> registers, Literal.Numeric statedShots, BitOrder order) {
    static final Facts NONE = new Facts(List.of(), new Literal.Numeric(0, 0, 0), BitOrder.NONE);

    private static final Set<String> DESCRIPTIONS = Set.of("header", "metadata", "meta", "taskmetadata");

    /** What the comments and titles say, before the data that start here. */
    static Facts above(Source source, int start) {
        return NONE.with(order -> order.stating(StatedOrder.in(StatedOrder.textAbove(source, start))));
    }

    /** With what this object adds, itself or in its header. */
    Facts within(Fields object) {
        Facts facts = this;
        for (Literal.Entry entry : object.entries()) {
            String name = object.plainNameOf(entry);
            if (DESCRIPTIONS.contains(name)) {
                List<Literal> each = Literal.itemsOf(entry.value());
                facts = facts.within(Fields.of(object.source(), each.size() == 1 ? each.get(0) : entry.value()));
            } else {
                facts = facts.with(name, entry.value(), object).with(order -> order.with(object, entry));
            }
        }
        double qubits = Literal.numberOf(object.source(), object.first("qubits"));
        return facts.order.library() == BitOrder.Library.IONQ && qubits >= 1 && qubits <= Limits.QUBITS
                ? new Facts(List.of(new OutcomeTable.Register("", (int) qubits)), facts.statedShots, facts.order)
                : facts;
    }

    private Facts with(String name, Literal value, Fields object) {
        return switch (name) {
            case "shots", "numshots", "nshots" -> {
                double shots = Literal.numberOf(object.source(), value);
                yield Double.isNaN(shots)
                        ? this
                        : new Facts(registers, new Literal.Numeric(value.at(), shots, 0), order);
            }
            case "memoryslots", "cregsizes" -> new Facts(registersOf(object), statedShots, order);
            default -> this;
        };
    }

    Facts with(UnaryOperator<BitOrder> change) {
        return new Facts(registers, statedShots, change.apply(order));
    }

    /** The qubit of each column, from the left, or nothing if the file does not name them. */
    List<Integer> qubits() {
        List<Integer> qubits = new ArrayList<>(order.columns().qubits());
        if (order.stated() == QubitOrder.RIGHT && !order.columns().binding()) {
            Collections.reverse(qubits);
        }
        return qubits;
    }

    /** Without names that were only those of the whole circuit, and not of what this table measured. */
    Facts fittedTo(OutcomeTable table) {
        ColumnNames names = order.columns();
        return names.binding()
                        || names.qubits().isEmpty()
                        || table.hasWidth(names.qubits().size())
                ? this
                : with(old -> new BitOrder(old.library(), old.stated(), ColumnNames.NONE, old.passedOver()));
    }

    /** Qiskit's header names its registers. Bits outside any register are only in its total. */
    private static List<OutcomeTable.Register> registersOf(Fields header) {
        List<OutcomeTable.Register> named = new ArrayList<>();
        for (Literal item : Literal.itemsOf(header.first("cregsizes"))) {
            if (item instanceof Literal.Items pair
                    && pair.items().size() == 2
                    && pair.items().get(0) instanceof Literal.Text name
                    && pair.items().get(1) instanceof Literal.Numeric size
                    && size.real() >= 0) {
                named.add(new OutcomeTable.Register(header.source().text(name.span()), (int) size.real()));
            }
        }
        long total = named.stream().mapToLong(OutcomeTable.Register::width).sum();
        long slots = header.first("memoryslots") instanceof Literal.Numeric number ? (long) number.real() : total;
        return slots < 1 || slots > Limits.QUBITS
                ? List.of()
                : slots == total ? named : List.of(new OutcomeTable.Register("", (int) slots));
    }

    /** Empty unless this is a list of whole numbers from 0 up. */
    static List<Integer> integers(Source source, @Nullable Literal value) {
        List<Integer> integers = new ArrayList<>();
        for (Literal item : Literal.itemsOf(value)) {
            double number = Literal.numberOf(source, item);
            if (!(number >= 0 && number == (int) number)) {
                return List.of();
            }
            integers.add((int) number);
        }
        return integers;
    }
}
