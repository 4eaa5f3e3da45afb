package org.pauliscope.format.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.text.Dialect;
import org.pauliscope.format.internal.text.Labels;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Refusals;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;

/** Reads the layouts that give each term a row, or a pair of lines: CSV, TSV, iQCC and their like. */
public final class TermTable {
    private static final char[] DELIMITERS = {';', '|', ',', ':', Cells.SPACE, '\t'};
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\D{0,2}\\d++,\\d");

    private static final int MOST_COLUMNS = 32;

    private final ParseContext parse;
    private final Source source;
    private final Span first;
    private final @Nullable Span second;
    private final Preamble preamble;

    public TermTable(ParseContext parse, Preamble preamble, Span first) {
        this.parse = parse;
        this.preamble = preamble;
        this.first = first;
        source = parse.source;
        second = source.lineAfter(first);
    }

    /** The terms, or nothing when the first lines show that the text is no table. */
    public @Nullable List<Summand> read() {
        if (first.length() > Table.LONGEST_ROW) {
            return null;
        }
        if (second != null && (isPair(first, second) || isPair(second, first))) {
            return linePairs(isPair(first, second));
        }
        Span header = preamble.lastTitle();
        for (Table table : header == null
                ? List.<Table>of()
                : Table.under(parse, header, names -> names.size() > 1).toList()) {
            List<Span> row = Cells.split(source, first, table.delimiter());
            TermColumns named = row.size() <= table.names().size()
                            && (isRowUnderHeader(row, table.delimiter())
                                    || (row.size() > 2
                                            && TermColumns.isHeader(table.names())
                                            && numbersIn(row) > 0
                                            && labelsIn(row, table.delimiter()) > 0))
                    ? TermColumns.named(
                            source,
                            table,
                            table.rows().findFirst().map(Table.Row::cells).orElse(row))
                    : null;
            if (named != null) {
                preamble.useLastTitleAsHeader();
                return terms(rows(table), named, table.delimiter());
            }
        }
        for (char delimiter : DELIMITERS) {
            if (delimiter != Cells.SPACE && !source.contains(first, delimiter)) {
                continue;
            }
            List<Span> row = Cells.split(source, first, delimiter);
            if (NumberTable.startsWith(source, row, second, delimiter)) {
                return new NumberTable(parse, Table.from(parse, first, delimiter)).terms();
            }
            if (isRow(row, delimiter)) {
                List<Table.Row> rows = rows(Table.from(parse, first, delimiter));
                return terms(
                        rows,
                        TermColumns.inferred(
                                parse, rows.stream().map(Table.Row::cells).toList(), delimiter),
                        delimiter);
            }
        }
        return null;
    }

    private boolean isPair(Span label, Span number) {
        return Cells.isNumber(source, Cells.unquoted(source, number))
                && Cells.isLabel(source, Cells.unquoted(source, label));
    }

    private boolean isRowUnderHeader(List<Span> row, char delimiter) {
        return (row.size() > 1 || source.contains(first, delimiter))
                && row.size() <= MOST_COLUMNS
                && (delimiter == Cells.SPACE
                        ? numbersIn(row) > 0 && numbersIn(row) + labelsIn(row, ',') == row.size()
                        : numbersIn(row) > 0 || !(source.contains(first, '(') || source.contains(first, '[')));
    }

    private long numbersIn(List<Span> row) {
        return row.stream().filter(cell -> Cells.isNumber(source, cell)).count();
    }

    /** Among spaces, a sign before a label may be that of a sum. */
    private long labelsIn(List<Span> row, char delimiter) {
        return row.stream()
                .filter(cell -> delimiter == Cells.SPACE ? Cells.isLabel(source, cell) : Cells.holdsLabel(source, cell))
                .count();
    }

    private boolean isRow(List<Span> row, char delimiter) {
        if (row.size() < 2 || row.size() > MOST_COLUMNS || labelsIn(row, delimiter) != 1) {
            return false;
        }
        boolean numbers = numbersIn(row) == row.size() - 1;
        if (delimiter != Cells.SPACE) {
            // A pair with a bad coefficient is still a row, and fails as one.
            return numbers
                    || (row.size() == 2 && delimiter != '\t' && !source.contains(first, ' '))
                    || (row.size() == 2 && delimiter != '\t' && Cells.isLabel(source, row.get(0)));
        }
        return numbers && !isSum(row);
    }

    /** Spaces also part the terms of a sum, as in "5.9 -2.1 Z0", and a sum's later lines may have any shape. */
    private boolean isSum(List<Span> row) {
        if (Cells.isLabel(source, row.get(0))) {
            return second == null && isSigned(row.get(1)) && !Labels.isWhole(source, row.get(0), true);
        }
        if (row.size() == 2) {
            boolean cells = "\"'\t".chars().anyMatch(mark -> source.contains(first, (char) mark));
            boolean withE = !Labels.isOneString(source, row.get(1));
            return !cells && !withE && !parse.hasSeen(Dialect.IQCC) && !hasDecimalCommas();
        }
        if (Cells.isLabel(source, row.get(1)) && (row.get(1).length() == 1 || !source.isDigits(row.get(0)))) {
            return row.get(1).length() > 1 || source.isDigits(row.get(2)) || second == null;
        }
        boolean repeated =
                second != null && Cells.split(source, second, Cells.SPACE).size() == row.size();
        return !repeated && row.stream().skip(1).anyMatch(this::isSigned);
    }

    private boolean hasDecimalCommas() {
        if (source.text().indexOf(',', first.start()) < 0) {
            return false;
        }
        Matcher number = DECIMAL_COMMA.matcher(source.text());
        Span line = first;
        for (int count = 0; line != null && count < Limits.TERMS; count++) {
            if (number.region(line.start(), line.end()).lookingAt()) {
                return true;
            }
            line = source.lineAfter(line);
        }
        return false;
    }

    private boolean isSigned(Span cell) {
        return "+-−–".indexOf(source.at(cell.start())) >= 0;
    }

    private List<Table.Row> rows(Table table) {
        List<Table.Row> rows = new ArrayList<>();
        for (Table.Row row : table) {
            if (row.cells().isEmpty() || row.cells().size() > MOST_COLUMNS) {
                throw parse.fault(row.line().start(), "This line is not a row like the first.");
            }
            if (rows.size() == Limits.TERMS) {
                throw parse.fault(row.line().start(), Limits.tooManyTerms(1));
            }
            rows.add(new Table.Row(row.line(), List.copyOf(row.cells())));
        }
        return rows;
    }

    private List<Summand> terms(List<Table.Row> rows, TermColumns columns, char delimiter) {
        parse.saw(Dialect.TABLE);
        CellValues values = new CellValues(parse, delimiter);
        List<Summand> sum = new ArrayList<>();
        for (Table.Row row : rows) {
            if (row.cells().size() < columns.needed() || row.cells().size() > columns.count()) {
                throw misshapen(row, columns, delimiter);
            }
            Summand term = values.label(row.cell(columns.label()));
            if (columns.qubits() != TermColumns.NONE) {
                term = onQubits(term, TermColumns.indicesIn(source, row.cell(columns.qubits())));
            }
            Summand coefficient = values.number(row.cell(columns.real()));
            if (columns.imaginary() != TermColumns.NONE) {
                Summand part = values.number(row.cell(columns.imaginary()));
                coefficient.imaginary += part.real + part.imaginary;
            }
            add(sum, term, coefficient);
        }
        values.checkNotation();
        return sum;
    }

    private Summand onQubits(Summand label, List<Double> qubits) {
        Summand term = Summand.indexedIdentity(label.at);
        term.scale(label.real, label.imaginary);
        for (int k = 0; k < Math.min(qubits.size(), label.labelLength()); k++) {
            term.multiply(Summand.indexed(label.at, label.code(k), parse.wires.slot(label.at, qubits.get(k))));
        }
        return term;
    }

    private FormatException misshapen(Table.Row row, TermColumns columns, char delimiter) {
        return parse.fault(
                row.line().start(),
                "The table has " + columns.count() + " columns, but the row " + source.quote(row.line()) + " has "
                        + row.cells().size() + "."
                        + (delimiter == ',' && row.cells().size() > columns.count()
                                ? Refusals.COMMAS_IN_CELLS
                                : " Start a comment with #."));
    }

    private void add(List<Summand> sum, Summand term, Summand coefficient) {
        parse.countTerms(term.at, 1);
        term.scale(coefficient.real, coefficient.imaginary);
        sum.add(term);
    }

    private List<Summand> linePairs(boolean labelFirst) {
        parse.saw(Dialect.LINE_PAIRS);
        CellValues values = new CellValues(parse, '\n');
        List<Summand> sum = new ArrayList<>();
        for (Span line = first; line != null; ) {
            Span partner = source.lineAfter(line);
            Span cell = Cells.unquoted(source, line);
            Summand leading = labelFirst ? values.label(cell) : values.number(cell);
            if (partner == null) {
                throw parse.fault(
                        line.start(),
                        "Labels and coefficients alternate here, but this last line has no partner. Is part missing?");
            }
            cell = Cells.unquoted(source, partner);
            add(sum, labelFirst ? leading : values.label(cell), labelFirst ? values.number(cell) : leading);
            line = source.lineAfter(partner);
        }
        values.checkNotation();
        return sum;
    }
}
