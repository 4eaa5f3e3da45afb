package org.pauliscope.format.internal.calibration;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.literals.Fields;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.literals.Printout;
import org.pauliscope.format.internal.literals.QuotedData;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;

/** Finds readout errors wherever they are nested. A qubit is named by its key, or else by its place in a list of qubits. */
record NestedCalibration(Source source, QubitRates rates) {
    private static final Set<String> QUBIT_LISTS = Set.of("qubits", "cals", "");
    private static final List<String> QUBIT_KEYS = List.of("qubit", "qubitid", "qubitindex");

    /** These name a qubit only in an item of a list of qubits. */
    private static final List<String> ITEM_KEYS = List.of("id", "index", "name", "label");

    /** Where a value for the whole device may stand. Elsewhere it may be that of a pair of qubits. */
    private static final Set<String> DEVICE_PARTS = Set.of("", "standardized", "provider", "fidelity");

    static void read(ParseContext parse, QubitRates rates) {
        NestedCalibration search = new NestedCalibration(parse.source, rates);
        List<Printout.Part> parts = Printout.read(parse, caption -> false);
        parts.forEach(part -> search.visit(part.value(), "", QubitRates.WHOLE_DEVICE));
        if (rates.isEmpty()) {
            parts.forEach(part -> search.visit(QuotedData.opened(parse, part.value()), "", QubitRates.WHOLE_DEVICE));
        }
    }

    private void visit(Literal value, String key, int qubit) {
        source.reached(value.at());
        List<Literal> items = Literal.itemsOf(value);
        boolean ofQubits = qubit == QubitRates.WHOLE_DEVICE && QUBIT_LISTS.contains(key);
        for (int i = 0; i < items.size(); i++) {
            if (ofQubits && isMatrix(items.get(i))) {
                matrix(items.get(i), i);
            } else {
                visit(
                        items.get(i),
                        "item",
                        ofQubits ? qubitNamedIn(items.get(i), ITEM_KEYS).orElse(i) : qubit);
            }
        }
        Fields fields = Fields.of(source, value);
        if (fields.entries().isEmpty()) {
            return;
        }
        int own = qubitNamedIn(value, QUBIT_KEYS).orElse(qubit);
        if (own != QubitRates.WHOLE_DEVICE) {
            put(Literal.textOf(source, fields.first("name")), value, own);
            put(Literal.textOf(source, fields.at("fidelitytype", "name")), value, own);
        }
        for (Literal.Entry entry : fields.entries()) {
            String name = nameOf(entry.key());
            if (own != QubitRates.WHOLE_DEVICE || DEVICE_PARTS.contains(key)) {
                put(name, entry.value(), own);
            }
            visit(
                    entry.value(),
                    name.isEmpty() ? "item" : name,
                    QubitRates.qubitIn(name).orElse(own));
        }
    }

    private String nameOf(@Nullable Literal value) {
        return value instanceof Literal.Numeric number
                ? Double.toString(number.real())
                : value instanceof Literal.Word word ? word.name() : Literal.textOf(source, value);
    }

    private OptionalInt qubitNamedIn(Literal object, List<String> keys) {
        Fields fields = Fields.of(source, object);
        return fields.entries().isEmpty()
                ? OptionalInt.empty()
                : keys.stream()
                        .flatMapToInt(key -> QubitRates.qubitIn(nameOf(fields.first(key))).stream())
                        .findFirst();
    }

    private void put(String name, Literal value, int qubit) {
        QubitRates.Kind.named(name)
                .ifPresent(kind -> probability(value).ifPresent(probability -> rates.put(qubit, kind, probability)));
    }

    /** A number, perhaps in quotes, or in an object with its unit, or as the only item of a list. */
    private OptionalDouble probability(@Nullable Literal value) {
        if (value instanceof Literal.Numeric number) {
            return OptionalDouble.of(number.real());
        }
        if (Literal.itemsOf(value).size() == 1) {
            return probability(Literal.itemsOf(value).get(0));
        }
        Fields fields = Fields.of(source, value);
        boolean inPercent = Literal.textOf(source, fields.first("unit")).matches("(?i)%|percent(age)?");
        return fields.entries().isEmpty()
                ? CalibrationReader.probability(Literal.textOf(source, value))
                : Stream.of("value", "fidelity", "mean", "median")
                        .flatMapToDouble(key -> probability(fields.first(key)).stream())
                        .map(number -> inPercent ? number / 100 : number)
                        .findFirst();
    }

    private boolean isMatrix(Literal value) {
        List<Literal> rows = Literal.itemsOf(value);
        return rows.size() == 2
                && rows.stream().allMatch(row -> Literal.itemsOf(row).size() == 2)
                && IntStream.range(0, 4).noneMatch(i -> Double.isNaN(entry(value, i / 2, i % 2)));
    }

    private double entry(Literal matrix, int row, int column) {
        return Literal.numberOf(
                source, Literal.itemsOf(Literal.itemsOf(matrix).get(row)).get(column));
    }

    /** mthree's matrices are [read][prepared], so their columns add up to 1. */
    private void matrix(Literal matrix, int qubit) {
        if (IntStream.range(0, 2)
                .anyMatch(prepared -> Math.abs(entry(matrix, 0, prepared) + entry(matrix, 1, prepared) - 1) > 1e-4)) {
            throw source.fault(
                    matrix.at(),
                    "The columns of qubit " + qubit
                            + "'s matrix do not add up to 1. Its rows must be what is read, and its columns what is prepared.");
        }
        rates.put(qubit, QubitRates.Kind.ZERO_AS_ONE, entry(matrix, 1, 0));
        rates.put(qubit, QubitRates.Kind.ONE_AS_ZERO, entry(matrix, 0, 1));
    }
}
