package org.pauliscope.format.internal.counts;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pauliscope.format.internal.literals.Fields;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;

/** pytket's BackendResult.to_dict(). A row of its arrays is one outcome, packed from the highest bit of a byte down. */
record TketResult(OutcomeTable table, ColumnNames columns) {
    static Optional<TketResult> in(ParseContext parse, Fields result) {
        Source source = parse.source;
        List<Literal> counted = Literal.itemsOf(result.first("counts"));
        List<Fields> arrays = counted.isEmpty()
                ? List.of(Fields.of(source, result.first("shots")))
                : counted.stream()
                        .map(each -> Fields.of(source, Fields.of(source, each).first("outcome")))
                        .toList();
        Literal stated = arrays.get(0).first("width");
        if (stated == null || arrays.get(0).first("array") == null) {
            return Optional.empty();
        }
        double width = Literal.numberOf(source, stated);
        List<List<Integer>> rows = arrays.stream()
                .flatMap(array -> Literal.itemsOf(array.first("array")).stream())
                .map(row -> Facts.integers(source, row))
                .toList();
        double[] counts = counted.stream()
                .mapToDouble(
                        each -> Literal.numberOf(source, Fields.of(source, each).first("count")))
                .toArray();
        if (!(width >= 1 && width <= Limits.QUBITS && width == (int) width)
                || arrays.stream().anyMatch(array -> Literal.numberOf(source, array.first("width")) != width)
                || rows.stream().anyMatch(row -> row.size() != Math.ceil(width / 8) || Collections.max(row) > 255)
                || (counts.length > 0
                        && (counts.length != rows.size()
                                || !Arrays.stream(counts).allMatch(Double::isFinite)))) {
            throw parse.fault(
                    stated.at(),
                    "This result of pytket's is damaged. Every outcome must be a row of bytes of the same width, and every count a number.");
        }
        int bits = (int) width;
        return Optional.of(new TketResult(
                new OutcomeTable(
                        rows.size(),
                        (row, bit) -> bit < bits
                                && (rows.get(row).get((bits - 1 - bit) >> 3) << ((bits - 1 - bit) & 7) & 0x80) != 0,
                        row -> counts.length == 0 ? 1 : counts[row],
                        bits,
                        List.of(new OutcomeTable.Register("", bits))),
                ColumnNames.ofBits(
                        Literal.itemsOf(result.first("bits")).stream()
                                .map(bit -> bitOf(parse, bit))
                                .toList(),
                        true)));
    }

    private static ColumnNames.Bit bitOf(ParseContext parse, Literal bit) {
        List<Literal> parts = Literal.itemsOf(bit);
        List<Integer> index = parts.size() == 2 ? Facts.integers(parse.source, parts.get(1)) : List.of();
        if (index.size() != 1) {
            throw parse.fault(bit.at(), "A bit of pytket's is a register and one index, such as [\"c\", [0]].");
        }
        return new ColumnNames.Bit(Literal.textOf(parse.source, parts.get(0)), 0, index.get(0));
    }
}
