package org.pauliscope.format.internal.literals;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.tables.Cells;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;

/** A value written in JSON or Python. */
public sealed interface Literal {
    /** Where it starts in the text. */
    int at();

    /** The items of a list. Any other value has none. */
    static List<Literal> itemsOf(@Nullable Literal value) {
        return value instanceof Items list ? list.items() : List.of();
    }

    /** The characters of a string. Any other value has none. */
    static String textOf(Source source, @Nullable Literal value) {
        return value instanceof Text text ? source.text(text.span()) : "";
    }

    /** A real number, whether or not it is in quotes. Any other value gives NaN. */
    static double numberOf(Source source, @Nullable Literal value) {
        if (value instanceof Text text) {
            return Cells.plainNumber(source, source.trim(text.at(), text.end()));
        }
        return value instanceof Numeric number && number.imaginary() == 0 ? number.real() : Double.NaN;
    }

    record Numeric(int at, double real, double imaginary) implements Literal {}

    /** A string. Its characters stay in the source, so that long labels are not held twice. */
    record Text(int at, int end) implements Literal {
        public Span span() {
            return new Span(at, end);
        }
    }

    /** A bare name, such as null, True, NaN or a variable. */
    record Word(int at, String name) implements Literal {}

    /** A sum of Pauli operators written as code. */
    record Operator(int at, List<Summand> sum) implements Literal {}

    record Items(int at, List<Literal> items, boolean tuple) implements Literal {}

    record Entry(Literal key, Literal value) {}

    record Entries(int at, List<Entry> entries) implements Literal {}

    /** The name is the part after the last dot. */
    record Call(int at, String name, List<Literal> arguments, List<Entry> keywords) implements Literal {}
}
