package org.pauliscope.format.internal.literals;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.sums.OperatorMatrix;
import org.pauliscope.format.internal.tables.Cells;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;

/** A matrix as a list of its rows: in JSON, in Python, or as numpy prints it. */
public final class NestedMatrix {
    private static final String CALLS = "(?:[\\w.]*(?i:array|matrix|tensor|operator)\\([\\s\\h]*+){0,3}";
    private static final String ROW = "\\[[\\s\\h(]*+[-+−]?[\\d.][-+−\\d.eEij(),\\s\\h]*+]";
    private static final Pattern OPENING = Pattern.compile(CALLS + "\\[[\\s\\h]*+" + ROW + "[\\s\\h,]*+\\[");
    private static final List<String> KEYS = List.of("matrix", "hamiltonian", "h");

    private NestedMatrix() {}

    /** The terms, or nothing when the text does not start with a row of numbers inside a list. */
    public static @Nullable List<Summand> read(ParseContext parse, Span body) {
        if (!OPENING.matcher(parse.source.text())
                .region(body.start(), body.end())
                .lookingAt()) {
            return null;
        }
        Literal value = LiteralParser.data(parse, body);
        while (value instanceof Literal.Call call) {
            if (call.name().equals("densitymatrix")) {
                throw parse.fault(call.at(), "This is a density matrix, not a Hamiltonian.");
            }
            // Only Qiskit has a class of this name.
            parse.stateOrder(call.name().equals("operator") ? QubitOrder.RIGHT : QubitOrder.UNKNOWN);
            value = call.arguments().get(0);
        }
        return terms(parse, value);
    }

    /** The matrix that this value is, or holds under a key that names it so. */
    static @Nullable Literal in(Source source, Literal value) {
        Fields fields = Fields.of(source, value);
        return Stream.concat(Stream.of(value), KEYS.stream().flatMap(key -> Stream.ofNullable(fields.first(key))))
                .filter(rows -> Literal.itemsOf(rows).size() > 1
                        && Literal.itemsOf(rows).stream().allMatch(row -> isRow(source, row)))
                .findFirst()
                .orElse(null);
    }

    private static boolean isRow(Source source, Literal row) {
        List<Literal> entries = Literal.itemsOf(row);
        return entries.size() > 1
                && entries.stream()
                        .limit(2)
                        .allMatch(entry -> entry instanceof Literal.Numeric
                                || (entry instanceof Literal.Text text && Cells.isNumber(source, text.span()))
                                || (Literal.itemsOf(entry).size() == 2
                                        && Literal.itemsOf(entry).stream().allMatch(Literal.Numeric.class::isInstance))
                                || Fields.of(source, entry).has(Fields.REAL));
    }

    static List<Summand> terms(ParseContext parse, Literal value) {
        List<Literal> rows = Literal.itemsOf(value);
        OperatorMatrix matrix = new OperatorMatrix(
                parse,
                value.at(),
                rows.size(),
                rows.isEmpty() ? 0 : Literal.itemsOf(rows.get(0)).size());
        LiteralParts parts = new LiteralParts(parse);
        for (int row = 0; row < rows.size(); row++) {
            List<Literal> entries = Literal.itemsOf(rows.get(row));
            matrix.requireRowLength(rows.get(row).at(), entries.size());
            for (int column = 0; column < entries.size(); column++) {
                Literal.Numeric entry = parts.coefficient(entries.get(column));
                matrix.set(row, column, entry.real(), entry.imaginary());
            }
        }
        return matrix.terms();
    }
}
