package org.pauliscope.format.internal.counts;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.tables.CellValues;
import org.pauliscope.format.internal.tables.Cells;
import org.pauliscope.format.internal.tables.Table;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;

/** Results as a table: outcomes with their counts, a column of counts for each basis, or one shot on each line. */
final class CountsTable {
    private static final int NONE = -1;
    private static final int ROWS_EXAMINED = 50;
    private static final Pattern NESTED = Pattern.compile("\\[\\s*+[\\['\"(]");
    private static final Pattern BIT = Pattern.compile(Spelling.BIT);
    private static final Pattern BASIS = Pattern.compile(Circuit.NAME);

    /**
     * What the columns hold.
     *
     * @param first the column of the outcome, or of its first bit; {@code last} likewise
     * @param counts empty if each row is one shot; several if their names are the bases
     */
    private record Layout(int basis, int first, int last, List<Integer> counts) {
        List<Integer> used() {
            return Stream.of(
                            List.of(basis),
                            IntStream.rangeClosed(first, last).boxed().toList(),
                            counts)
                    .flatMap(List::stream)
                    .toList();
        }

        /** Whether a column of another name might hold the counts. */
        boolean mayHideCounts(List<String> names) {
            return counts.isEmpty()
                    && IntStream.range(0, names.size())
                            .anyMatch(column -> !used().contains(column) && !Table.isRowNumber(names.get(column)));
        }
    }

    private final ParseContext parse;
    private final Source source;

    private CountsTable(ParseContext parse) {
        this.parse = parse;
        source = parse.source;
    }

    /** The results, or nothing when the text is no such table. */
    static List<CircuitResult> read(ParseContext parse) {
        String text = parse.source.text();
        boolean nested = text.indexOf('{') >= 0
                || (text.indexOf('[') >= 0 && NESTED.matcher(text).find());
        return nested ? List.of() : new CountsTable(parse).read();
    }

    private List<CircuitResult> read() {
        source.requireLines(Limits.grown(Limits.DATA_LINES), " Add the shots up to counts first." + Limits.GROWS);
        Table headed = Table.underHeader(parse, names -> named(names) != null, this::holdsOutcome);
        Table table = headed != null ? headed : Table.fromRow(parse, this::isRow);
        if (table == null) {
            return List.of();
        }
        List<Table.Row> sample = table.rows().limit(ROWS_EXAMINED).toList();
        if (sample.isEmpty()) {
            return List.of();
        }
        Layout layout =
                headed == null ? inferred(sample, table.delimiter()) : Objects.requireNonNull(named(table.names()));
        if (headed != null) {
            requireClear(table.names(), layout, sample);
        }
        table.warnOfColumnsApartFrom(layout.used());
        ColumnNames columns = headed == null
                ? ColumnNames.NONE
                : ColumnNames.of(table.names().subList(layout.first, layout.last + 1));
        Facts facts = Facts.above(source, sample.get(0).line().start()).with(order -> order.naming(columns));
        return rows(table, layout, headed == null ? sample.get(0).cells().size() : NONE)
                .results(Place.TOP.with(facts));
    }

    /** Rows that repeat an outcome are shots, whatever else stands beside them. */
    private void requireClear(List<String> names, Layout layout, List<Table.Row> sample) {
        int at = sample.get(0).line().start();
        if (layout.first < layout.last
                && !names.subList(layout.first, layout.last).stream().allMatch(ColumnNames::couldNameABit)) {
            throw parse.fault(at, "The columns of the bits must stand side by side.");
        }
        if (layout.mayHideCounts(names)
                && sample.stream()
                                .map(row -> IntStream.rangeClosed(layout.first, layout.last)
                                        .mapToObj(row::cell)
                                        .map(source::text)
                                        .toList())
                                .distinct()
                                .count()
                        == sample.size()) {
            throw parse.fault(
                    at,
                    "It is not clear whether these rows are single shots. If a column holds their counts, name it count.");
        }
    }

    private OutcomeRows rows(Table table, Layout layout, int width) {
        OutcomeRows rows = new OutcomeRows(parse);
        CellValues values = new CellValues(parse, table.delimiter());
        List<Boolean> byBasis = layout.counts.stream()
                .map(column -> width == NONE && isBasis(table.names().get(column)))
                .toList();
        for (Table.Row row : table) {
            if (width != NONE && row.cells().size() != width) {
                throw parse.fault(row.line().start(), source.quote(row.line()) + " is not a row like the first.");
            }
            Span basis = layout.basis == NONE ? new Span(0, 0) : filled(row, layout.basis);
            for (int column = layout.first; column <= layout.last; column++) {
                filled(row, column);
            }
            Literal outcome = new Literal.Text(
                    row.cell(layout.first).start(), row.cell(layout.last).end());
            if (layout.counts.isEmpty()) {
                rows.add(basis, outcome, null);
            }
            for (int i = 0; i < layout.counts.size(); i++) {
                int column = layout.counts.get(i);
                // Under a basis, a data frame leaves a gap for an outcome that never came up.
                if (!byBasis.get(i) || !source.text(row.cell(column)).matches("(?i)|nan")) {
                    Summand count = values.number(row.cell(column));
                    rows.add(
                            byBasis.get(i) ? table.nameOf(column) : basis,
                            outcome,
                            new Literal.Numeric(count.at, count.real, count.imaginary));
                }
            }
        }
        values.checkNotation();
        return rows;
    }

    private Span filled(Table.Row row, int column) {
        if (row.cell(column).isEmpty()) {
            throw parse.fault(row.cell(column).start(), "This cell is blank, so its row cannot be counted.");
        }
        return row.cell(column);
    }

    /** Nothing unless the names say what every column that matters holds. */
    private static @Nullable Layout named(List<String> names) {
        int basis = Table.columnNamed(names, OutcomeRows.BASIS);
        List<Integer> counts = columns(
                names, name -> OutcomeRows.COUNT.matcher(Table.plain(name)).matches());
        // Whole counts say more than the probabilities beside them.
        counts =
                counts.stream()
                        .min(Comparator.comparing(
                                column -> !Table.plain(names.get(column)).startsWith("count")))
                        .stream()
                        .toList();
        counts = counts.isEmpty() && basis == NONE ? columns(names, CountsTable::isBasis) : counts;
        List<Integer> outcome = columns(
                names, name -> OutcomeRows.OUTCOME.matcher(Table.plain(name)).matches());
        if (outcome.size() > 1) {
            return null;
        }
        outcome = outcome.isEmpty() ? columns(names, ColumnNames::couldNameABit) : outcome;
        // A data frame keeps its outcomes in its index.
        outcome = outcome.isEmpty() && !counts.isEmpty() && Table.isRowNumber(names.get(0)) ? List.of(0) : outcome;
        if (outcome.isEmpty()) {
            return null;
        }
        Layout layout = new Layout(basis, outcome.get(0), outcome.get(outcome.size() - 1), counts);
        // One such word among others is more likely in a title, such as "My results".
        return outcome.size() == 1 && layout.mayHideCounts(names) ? null : layout;
    }

    private static List<Integer> columns(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(column -> test.test(names.get(column)))
                .boxed()
                .toList();
    }

    /** A lone i is more likely an index. */
    private static boolean isBasis(String name) {
        return BASIS.matcher(name).matches() && !name.equals("i");
    }

    private boolean isOutcome(Span cell) {
        return Spelling.of(source, new Literal.Text(cell.start(), cell.end())) != null || isBit(cell);
    }

    private boolean isBit(Span cell) {
        return BIT.matcher(source.text(cell)).matches();
    }

    private boolean holdsOutcome(List<Span> cells) {
        return cells.stream().anyMatch(this::isOutcome);
    }

    private boolean isRow(List<Span> cells) {
        return holdsOutcome(cells)
                && !isLikeATerm(cells)
                && cells.stream()
                        .allMatch(
                                cell -> isOutcome(cell) || Cells.isNumber(source, cell) || isBasis(source.text(cell)));
    }

    /** As in a Hamiltonian that was given in place of its counts. */
    private boolean isLikeATerm(List<Span> cells) {
        return cells.size() == 2
                && cells.get(0).length() != cells.get(1).length()
                && cells.stream().anyMatch(cell -> isBasis(source.text(cell)))
                && cells.stream()
                        .anyMatch(cell -> Cells.isNumber(source, cell)
                                && !source.text(cell).matches("[01]{2,}"));
    }

    /** Without a header, a row is one shot or an outcome with its count. Its basis may come first or last. */
    private Layout inferred(List<Table.Row> sample, char delimiter) {
        List<Span> cells = sample.get(0).cells();
        int basis = IntStream.of(0, cells.size() - 1)
                .filter(column -> isBasis(source.text(cells.get(column))))
                .findFirst()
                .orElse(NONE);
        int first = basis == 0 ? 1 : 0;
        int last = cells.size() - (basis > 0 ? 2 : 1);
        Layout shots = new Layout(basis, first, last, List.of());
        if (first == last
                || sample.stream()
                        .allMatch(row -> IntStream.rangeClosed(first, last)
                                .mapToObj(row::cell)
                                .allMatch(this::isBit))) {
            return shots;
        }
        int at = sample.get(0).line().start();
        boolean bitsFirst = holdsBitStrings(sample, first);
        boolean bitsLast = holdsBitStrings(sample, last);
        if (last > first + 1
                || (bitsLast && !bitsFirst && sample.get(0).cell(last).length() > 1)) {
            throw parse.fault(
                    at, "It is not clear what these columns hold. Name them on a line above, such as outcome,count.");
        }
        Layout counted = new Layout(basis, first, first, List.of(last));
        if (delimiter != Cells.SPACE || !bitsFirst || !bitsLast) {
            return counted;
        }
        Interpretation meant = parse.doubts.chosenOrRefuse(
                at,
                "Each line could be an outcome with its count, or one shot in two registers.",
                Interpretation.COUNTS,
                Interpretation.SHOTS);
        return meant == Interpretation.SHOTS ? shots : counted;
    }

    private boolean holdsBitStrings(List<Table.Row> sample, int column) {
        String bits = "[01]{" + sample.get(0).cell(column).length() + "}";
        return sample.stream().allMatch(row -> source.text(row.cell(column)).matches(bits));
    }
}
