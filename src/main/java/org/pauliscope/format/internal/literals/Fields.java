package org.pauliscope.format.internal.literals;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.literals.Literal.Entry;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.StatedOrder;
import org.pauliscope.task.Note;

/** The entries of an object, or the keyword arguments of a call, looked up by the names that programs give them. */
public record Fields(Source source, List<Entry> entries) {
    static final Set<String> LABEL = Set.of(
            "label",
            "labels",
            "pauli",
            "paulis",
            "string",
            "strings",
            "paulistring",
            "paulistrings",
            "paulilabel",
            "pauliword",
            "pauliops",
            "qubitpaulimap",
            "word",
            "term",
            "terms",
            "op",
            "ops",
            "operator",
            "operators",
            "observables",
            "data");
    static final Set<String> NAMED_COEFFICIENT = Set.of("coeff", "coef", "coefficient", "weight");
    static final Set<String> COEFFICIENT = Set.of(
            "coeff", "coeffs", "coef", "coefs", "coefficient", "coefficients", "weight", "weights", "value", "values");
    static final Set<String> REAL = Set.of("real", "re");
    static final Set<String> IMAGINARY = Set.of("imag", "im", "imaginary");
    static final Set<String> INDICES = Set.of("indices", "qubits", "wires", "sites", "targets");
    static final Set<String> QUBIT = Set.of("qubit");
    static final Set<String> QUBIT_COUNT = Set.of("numqubits", "nqubits");

    private static final int LONGEST_NAME = 200;

    /** The key as written, or nothing when it is no name. */
    public String nameOf(Entry entry) {
        if (entry.key() instanceof Literal.Text text && text.span().length() <= LONGEST_NAME) {
            return source.text(text.span());
        }
        return entry.key() instanceof Literal.Word word ? word.name() : "";
    }

    /** The key in lower case and without underscores. */
    public String plainNameOf(Entry entry) {
        return nameOf(entry).toLowerCase(Locale.ROOT).replace("_", "");
    }

    boolean has(Set<String> names) {
        return entries.stream().anyMatch(entry -> names.contains(plainNameOf(entry)));
    }

    /** The first value under this name, for a search that must pass over what it does not understand. */
    public @Nullable Literal first(String plainName) {
        return entries.stream()
                .filter(entry -> plainNameOf(entry).equals(plainName))
                .findFirst()
                .map(Entry::value)
                .orElse(null);
    }

    /** Those of an object or of a call. Any other value has none. */
    public static Fields of(Source source, @Nullable Literal value) {
        return new Fields(
                source,
                value instanceof Literal.Entries object
                        ? object.entries()
                        : value instanceof Literal.Call call ? call.keywords() : List.of());
    }

    /** Where this entry says that qubit 0 is, if it is one that should say. */
    public Optional<QubitOrder> orderStatedBy(Entry entry) {
        String value = entry.value() instanceof Literal.Word word ? word.name() : Literal.textOf(source, entry.value());
        return StatedOrder.isKey(plainNameOf(entry)) && !value.matches("null|None")
                ? Optional.of(StatedOrder.under(plainNameOf(entry), value))
                : Optional.empty();
    }

    /** Where the entries say that qubit 0 is. One that should say so, and is not understood, gets a note. */
    public QubitOrder statedOrder(Consumer<Note> warn) {
        QubitOrder stated = QubitOrder.UNKNOWN;
        for (Entry entry : entries) {
            Optional<QubitOrder> order = orderStatedBy(entry);
            if (order.equals(Optional.of(QubitOrder.UNKNOWN))) {
                warn.accept(StatedOrder.notUnderstood(nameOf(entry)));
            } else {
                stated = order.orElse(stated);
            }
        }
        return stated;
    }

    /** What is found by following these names from one object into the next. */
    public @Nullable Literal at(String... plainNames) {
        Literal value = first(plainNames[0]);
        return plainNames.length == 1
                ? value
                : of(source, value).at(Arrays.copyOfRange(plainNames, 1, plainNames.length));
    }

    /** The value under one of these names. Two of them would leave the meaning open, and are refused. */
    public @Nullable Literal get(Set<String> names) {
        Entry found = null;
        for (Entry entry : entries) {
            if (names.contains(plainNameOf(entry))) {
                if (found != null) {
                    throw source.fault(
                            entry.key().at(),
                            Source.quote(nameOf(found)) + " and " + Source.quote(nameOf(entry))
                                    + " seem to give the same thing. Keep one of them.");
                }
                found = entry;
            }
        }
        return found == null ? null : found.value();
    }
}
