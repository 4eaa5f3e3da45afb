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

/** Reads the layouts that give each term a row, or a pair of lines: CSV, TSV, iQCC, QuEST and their like. */
public final class TermTable {
    private static final char[] DELIMITERS = {';', '|', ',', ':', Cells.SPACE, '\t'};
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\D{0,2}\\d++,\\d");
    private static final int LONGEST_ROW = 16 * Limits.QUBITS;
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
        if (first.length() > LONGEST_ROW) {
            return null;
        }
        if (second != null && (isPair(first, second) || isPair(second, first))) {
            return linePairs(isPair(first, second));
        }
        for (char delimiter : DELIMITERS) {
            if (delimiter != Cells.SPACE && !source.contains(first, delimiter)) {
                continue;
            }
            List<Span> row = Cells.split(source, first, delimiter);
            if (isQuest(row)) {
                return quest(delimiter);
            }
            Span header = preamble.lastTitle();
            TermColumns named = header == null || row.size() > MOST_COLUMNS || !isRowUnderHeader(row, delimiter)
                    ? null
                    : TermColumns.named(parse, Cells.split(source, header, delimiter), row, delimiter);
            if (named != null) {
                preamble.useLastTitleAsHeader();
                return terms(rows(delimiter), named, delimiter);
            }
            if (isRow(row, delimiter)) {
                List<List<Span>> rows = rows(delimiter);
                return terms(rows, TermColumns.inferred(parse, rows, delimiter), delimiter);
            }
        }
        return null;
    }

    private boolean isPair(Span label, Span number) {
        return Cells.isNumber(source, Cells.unquoted(source, number))
                && Cells.isLabel(source, Cells.unquoted(source, label));
    }

    private boolean isRowUnderHeader(List<Span> row, char delimiter) {
        return delimiter == Cells.SPACE
                ? count(row, false) + count(row, true) == row.size()
                : count(row, false) > 0 || !(source.contains(first, '(') || source.contains(first, '['));
    }

    private long count(List<Span> row, boolean labels) {
        return row.stream()
                .filter(cell -> labels ? Cells.isLabel(source, cell) : Cells.isNumber(source, cell))
                .count();
    }

    private boolean isRow(List<Span> row, char delimiter) {
        if (row.size() < 2 || row.size() > MOST_COLUMNS || count(row, true) != 1) {
            return false;
        }
        boolean numbers = count(row, false) == row.size() - 1;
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

    private List<List<Span>> rows(char delimiter) {
        List<List<Span>> rows = new ArrayList<>();
        for (Span line = first; line != null; line = source.lineAfter(line)) {
            List<Span> row = Cells.split(source, line, delimiter);
            if (row.isEmpty() || row.size() > MOST_COLUMNS) {
                throw parse.fault(line.start(), "This line is not a row like the first.");
            }
            if (source.text().startsWith("..", line.start()) || source.at(line.start()) == '…') {
                throw parse.fault(line.start(), Refusals.CUT);
            }
            if (rows.size() == Limits.TERMS) {
                throw parse.fault(line.start(), Limits.tooManyTerms(1));
            }
            rows.add(List.copyOf(row));
        }
        return rows;
    }

    private List<Summand> terms(List<List<Span>> rows, TermColumns columns, char delimiter) {
        parse.saw(Dialect.TABLE);
        CellValues values = new CellValues(parse, delimiter);
        List<Summand> sum = new ArrayList<>();
        for (List<Span> row : rows) {
            if (row.size() < columns.needed() || row.size() > columns.count()) {
                throw misshapen(row, columns, delimiter);
            }
            Summand term = values.label(row.get(columns.label()));
            Summand coefficient = values.number(row.get(columns.real()));
            if (columns.imaginary() != TermColumns.NONE) {
                Span cell = row.get(columns.imaginary());
                Summand part = values.number(cell);
                coefficient.imaginary += part.real + part.imaginary;
            }
            add(sum, term, coefficient);
        }
        values.checkNotation();
        return sum;
    }

    private FormatException misshapen(List<Span> row, TermColumns columns, char delimiter) {
        Span whole = new Span(row.get(0).start(), row.get(row.size() - 1).end());

        String hint = delimiter == ',' && row.size() > columns.count()
                ? " Decimal commas are ambiguous here: use decimal points, or part the columns with semicolons."
                : " Start a comment with #.";
        return parse.fault(
                whole.start(),
                "The table has " + columns.count() + " columns, but the row " + source.quote(whole) + " has "
                        + row.size() + "." + hint);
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

    /** A coefficient, then a digit for each qubit. */
    private boolean isQuest(List<Span> row) {
        return row.size() >= 2
                && Cells.isNumber(source, row.get(0))
                && row.stream().skip(1).allMatch(this::isQuestCode)
                && !(row.size() == 2 && source.at(row.get(0).end()) == ',');
    }

    private boolean isQuestCode(Span cell) {
        return cell.length() == 1 && "0123".indexOf(source.at(cell.start())) >= 0;
    }

    private List<Summand> quest(char delimiter) {
        parse.saw(Dialect.QUEST);
        parse.warn("QuEST 3 puts qubit 0 leftmost and QuEST 4 rightmost. The file does not say which wrote it.");
        CellValues values = new CellValues(parse, delimiter);
        List<Summand> sum = new ArrayList<>();
        for (Span line = first; line != null; line = source.lineAfter(line)) {
            List<Span> row = Cells.split(source, line, delimiter);
            if (row.size() < 2) {
                throw parse.fault(line.start(), "A QuEST row is a coefficient, then a digit for each qubit.");
            }
            for (Span cell : row.subList(1, row.size())) {
                if (!isQuestCode(cell)) {
                    throw parse.fault(cell.start(), "A QuEST code is 0, 1, 2 or 3, not " + source.quote(cell) + ".");
                }
            }
            Summand term = parse.label(
                    line.start(), row.size() - 1, k -> source.at(row.get(k + 1).start()) - '0');
            add(sum, term, values.number(row.get(0)));
        }
        values.checkNotation();
        return sum;
    }
}
