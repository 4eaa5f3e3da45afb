package org.pauliscope.format.internal.counts;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.literals.Fields;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.StatedOrder;

/**
 * All that a file says of the order of its bits.
 *
 * @param stated where qubit 0 is, if the file says so in words
 * @param columns what the file calls the bits of an outcome
 * @param passedOver keys that may bear on the order, and were not understood
 */
record BitOrder(Library library, QubitOrder stated, ColumnNames columns, List<String> passedOver) {
    static final BitOrder NONE = new BitOrder(Library.UNKNOWN, QubitOrder.UNKNOWN, ColumnNames.NONE, List.of());

    /** Whose layout a file has. */
    enum Library {
        UNKNOWN("the library"),
        PAULISCOPE("PauliScope"),
        QISKIT("Qiskit"),
        CIRQ("Cirq"),
        PYTKET("pytket"),
        AZURE("Azure Quantum"),
        IONQ("IonQ");

        final String title;

        Library(String title) {
            this.title = title;
        }

        boolean printsBitZeroFirst() {
            return this == PYTKET || this == AZURE;
        }
    }

    BitOrder of(Library other) {
        return new BitOrder(other, stated, columns, passedOver);
    }

    BitOrder stating(QubitOrder order) {
        return order == QubitOrder.UNKNOWN ? this : new BitOrder(library, order, columns, passedOver);
    }

    BitOrder naming(ColumnNames names) {
        return names.equals(ColumnNames.NONE) ? this : new BitOrder(library, stated, names, passedOver);
    }

    /** With what one entry of an object adds. */
    BitOrder with(Fields object, Literal.Entry entry) {
        Source source = object.source();
        String name = object.plainNameOf(entry);
        List<Integer> qubits = Literal.itemsOf(entry.value()).size() > Limits.QUBITS
                ? List.of()
                : Facts.integers(source, entry.value());
        return switch (name) {
            case "memoryslots", "cregsizes", "quasidists" -> of(Library.QISKIT);
            case "target", "backend" ->
                isIonqJob(object, entry) ? of(Library.IONQ).stating(QubitOrder.RIGHT) : this;
            case "measuredqubits" -> named(object, entry, ColumnNames.ofQubits(qubits, numberingIn(object), true));
            case "measurementkeys" ->
                naming(ColumnNames.of(Literal.itemsOf(entry.value()).stream()
                        .map(key -> Literal.textOf(source, key))
                        .toList()));
            // These may be the columns, but as well a layout that the program has undone already.
            case "qubits" -> qubits.equals(qubits.stream().sorted().toList()) ? this : passingOver(object, entry);
            default ->
                name.matches("(measured)?wires") || (StatedOrder.isKey(name) && !qubits.isEmpty())
                        ? named(object, entry, ColumnNames.ofQubits(qubits, null, false))
                        : object.orderStatedBy(entry)
                                .map(order -> withStatement(object, entry, order))
                                .orElse(this);
        };
    }

    private BitOrder named(Fields object, Literal.Entry entry, ColumnNames names) {
        if (!names.qubits().isEmpty()) {
            return naming(names);
        }
        return Literal.itemsOf(entry.value()).isEmpty() ? this : passingOver(object, entry);
    }

    private BitOrder withStatement(Fields object, Literal.Entry entry, QubitOrder order) {
        if (Literal.textOf(object.source(), entry.value()).equals(StatedOrder.LIKE_THE_BASIS)) {
            return of(Library.PAULISCOPE);
        }
        return order == QubitOrder.UNKNOWN ? passingOver(object, entry) : stating(order);
    }

    private BitOrder passingOver(Fields object, Literal.Entry entry) {
        return new BitOrder(
                library,
                stated,
                columns,
                Stream.concat(passedOver.stream(), Stream.of(object.nameOf(entry)))
                        .distinct()
                        .toList());
    }

    /** Braket keeps the program beside its result, and there only the device's own qubits are written with a $. */
    private static @Nullable Interpretation numberingIn(Fields result) {
        String program = Literal.textOf(result.source(), result.at("additionalmetadata", "action", "source"));
        return program.contains("$")
                ? Interpretation.DEVICE_QUBITS
                : program.contains("qubit[") ? Interpretation.PROGRAM_QUBITS : null;
    }

    /** Anyone may call a backend "simulator", so the outcomes must also be decimal numbers that fit the job's qubits. */
    private static boolean isIonqJob(Fields job, Literal.Entry target) {
        Source source = job.source();
        String name = Literal.textOf(source, target.value());
        double qubits = Literal.numberOf(source, job.first("qubits"));
        List<Literal.Entry> outcomes = Stream.of(
                        job.at("data", "histogram"), job.first("histogram"), job.first("probabilities"))
                .flatMap(table -> Fields.of(source, table).entries().stream())
                .toList();
        boolean named =
                name.matches("qpu\\..*|ionq.*") || (name.matches("simulator|qpu") && job.first("status") != null);
        return named
                && !outcomes.isEmpty()
                && outcomes.stream()
                        .map(outcome -> Literal.textOf(source, outcome.key()))
                        .allMatch(
                                key -> key.matches("0|[1-9]\\d{0,99}") && !(new BigInteger(key).bitLength() > qubits));
    }
}
