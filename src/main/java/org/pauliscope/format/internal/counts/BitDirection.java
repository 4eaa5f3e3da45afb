package org.pauliscope.format.internal.counts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.text.Doubts;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/**
 * Whether a result's bit strings run like their bases. PauliScope's circuits measure the leftmost letter into the
 * highest classical bit, and most others measure qubit k into bit k. A result seldom shows which circuits ran.
 *
 * @param settled whether the file or a named format has decided, so that the user's reversal has no effect
 * @param doubt what was assumed. It ends with what would make the other direction right
 */
record BitDirection(
        boolean reversed, boolean settled, @Nullable Note doubt) {
    private static final String OURS_RAN =
            "PauliScope's circuits ran, which measure the leftmost letter into the highest bit";

    /** {@code ours} is whether there is a sign that PauliScope's circuits ran. */
    static BitDirection of(BitOrder order, Wiring wiring, boolean ours, Doubts doubts) {
        BitDirection asTold = new BitDirection(wiring.reversed(), false, null);
        if (!order.columns().qubits().isEmpty()) {
            return asTold;
        }
        BitOrder.Library library = order.library();
        QubitOrder labels = wiring.order() == QubitOrder.RIGHT ? QubitOrder.RIGHT : QubitOrder.LEFT;
        Interpretation circuits = doubts.chosen(Interpretation.PAULISCOPE, Interpretation.MEASURE_ALL);
        if (library == BitOrder.Library.PAULISCOPE && circuits == null) {
            return asTold;
        }
        if (order.stated() != QubitOrder.UNKNOWN && !wiring.orderInDoubt() && circuits != Interpretation.PAULISCOPE) {
            boolean turned = order.stated() != labels;
            return new BitDirection(
                    turned,
                    true,
                    turned && circuits == null && library != BitOrder.Library.IONQ ? statement(order.stated()) : null);
        }
        boolean byNames = order.columns().putsBitsInQiskitOrder();
        boolean zeroFirst = library.printsBitZeroFirst();
        // With qubit 0 rightmost in the labels, both kinds of circuit are the same.
        boolean alike = labels == QubitOrder.RIGHT && !wiring.orderInDoubt();
        if (circuits == Interpretation.MEASURE_ALL) {
            boolean qubitZeroFirst = zeroFirst || (library == BitOrder.Library.CIRQ && !byNames);
            return new BitDirection(qubitZeroFirst != (labels == QubitOrder.LEFT), true, null);
        }
        if (circuits != null || (zeroFirst && alike)) {
            return new BitDirection(zeroFirst, true, null);
        }
        if (byNames) {
            return new BitDirection(false, true, ours || labels == QubitOrder.RIGHT ? null : namedBits());
        }
        return wiring.reversed() ? asTold : new BitDirection(false, false, habit(library, wiring, ours));
    }

    private static Note statement(QubitOrder stated) {
        return Interpretation.offered(
                Note.assumption(
                        "The results say that " + stated.description()
                                + ", unlike in the labels, so their bits were read from the other end. That is wrong if PauliScope's own circuits ran, whose bits already line up with the labels."),
                List.of(Interpretation.MEASURE_ALL, Interpretation.PAULISCOPE));
    }

    private static Note namedBits() {
        return Interpretation.offered(
                Note.assumption("The file names classical bits, not qubits. It was assumed that " + OURS_RAN
                        + ". Other circuits may measure qubit k into bit k, as measure_all() does."),
                List.of(Interpretation.PAULISCOPE, Interpretation.MEASURE_ALL));
    }

    private static @Nullable Note habit(BitOrder.Library library, Wiring wiring, boolean ours) {
        QubitOrder habit = library == BitOrder.Library.QISKIT ? QubitOrder.RIGHT : QubitOrder.LEFT;
        Note note = switch (library) {
            case QISKIT, CIRQ ->
                ours || wiring.orderInDoubt() || habit == wiring.order()
                        ? null
                        : Note.doubt(
                                "The bit order may be wrong. Only PauliScope's own circuits order the bits like the labels. When "
                                        + library.title + " measures every qubit in turn, " + habit.description()
                                        + ", unlike in these labels.");
            case PYTKET, AZURE ->
                Note.assumption(library.title
                        + " puts classical bit 0 first, and that was taken for the leftmost letter. The order is the other one if "
                        + OURS_RAN + ".");
            default ->
                Note.assumption(
                        "These results do not show their bit order. The first digit was taken to belong to the leftmost letter of the basis, but it could belong to the rightmost.");
        };
        return note == null ? null : note.with(Remedy.Action.REVERSE_BITS);
    }
}
