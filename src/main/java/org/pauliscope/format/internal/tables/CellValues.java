package org.pauliscope.format.internal.tables;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.sums.SumParser;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.internal.text.Labels;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Refusals;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;
import org.pauliscope.task.Note;

/** Reads the cells of one table, and sees to it that commas and brackets in numbers can mean only one thing. */
public final class CellValues {
    private static final Pattern THOUSANDS =
            Pattern.compile("[-+]?[1-9]\\d{0,2}(?:,\\d{3})+(?:\\.\\d+)?|\\W[1-9]\\d{0,2},\\d{3}");
    private static final Pattern PAIR = Pattern.compile("\\(([^,]+),([^,ijIJ]+)\\)");

    private static final Pattern BRACKETED = Pattern.compile("\\([\\d.,]+(?:[eE][-+]?\\d+)?\\)");

    private static final Interpretation[] SIGNS = {Interpretation.NEGATIVE, Interpretation.POSITIVE};
    private static final Interpretation[] COMMAS = {Interpretation.DECIMAL_COMMA, Interpretation.THOUSANDS};

    private final ParseContext parse;
    private final Source source;
    private boolean commaIsDecimal;
    private @Nullable Span withPoint;
    private @Nullable Span withComma;
    private @Nullable Span bracketed;
    private boolean anyNegative;

    /** A table parted by semicolons comes from a place where the comma is the decimal mark. */
    public CellValues(ParseContext parse, char delimiter) {
        this.parse = parse;
        source = parse.source;
        commaIsDecimal = delimiter == ';';
    }

    Summand label(Span cell) {
        if (Labels.isWhole(source, cell, true)) {
            return parse.label(cell);
        }
        if (Cells.isNumber(source, cell) || cell.isEmpty()) {
            throw parse.fault(cell.start(), "Expected a Pauli label but found " + source.quote(cell) + ".");
        }
        return single(cell, "one Pauli string", '.');
    }

    public Summand number(Span cell) {
        if (cell.isEmpty()) {
            throw parse.fault(cell.start(), "This cell is blank, where a number is needed. If it is zero, write 0.");
        }
        if (!Cells.isNumber(source, cell)) {
            String text = source.text(new Span(cell.start(), Math.min(cell.end(), cell.start() + 100)));
            if (text.contains("...") || text.contains("…")) {
                throw parse.fault(cell.start(), Refusals.CUT);
            }
            throw parse.fault(
                    cell.start(),
                    parse.readsTerms() && text.matches("[-+(]*\\p{L}.*") && !Cells.isLabel(source, cell)
                            ? Refusals.unknownWord(text.replaceAll("^[-+(]*|[-+].*", ""))
                            : "Expected " + (parse.readsTerms() ? "a coefficient" : "a count") + " but found "
                                    + source.quote(cell) + ".");
        }
        Summand value = valueOf(cell);
        if (source.at(cell.start()) == '('
                && BRACKETED.matcher(source.text(cell)).matches()
                && !source.text(cell).matches(".*\\..*,.*|.*,0\\)")) {
            bracketed = bracketed == null ? cell : bracketed;
            value.scale(parse.doubts.chosen(SIGNS) == Interpretation.NEGATIVE ? -1 : 1, 0);
        }
        anyNegative |= value.real < 0;
        return value;
    }

    private Summand valueOf(Span cell) {
        if (!source.contains(cell, ',')) {
            withPoint = withPoint == null && source.contains(cell, '.') ? cell : withPoint;
            double plain = Cells.plainNumber(source, cell);
            return Double.isNaN(plain) ? single(cell, "a number", '.') : Summand.number(cell.start(), plain, 0);
        }
        String text = source.text(cell);
        if (THOUSANDS.matcher(text).matches() && parse.doubts.chosen(COMMAS) == Interpretation.THOUSANDS) {
            return Summand.number(
                    cell.start(),
                    Double.parseDouble(text.replaceAll("[^\\d.]", ""))
                            * (Character.isDigit(text.charAt(0)) || text.startsWith("+") ? 1 : -1),
                    0);
        }
        Matcher pair = PAIR.matcher(text);
        if (pair.matches() && text.contains(".")) {
            Summand value = number(new Span(cell.start() + 1, cell.start() + pair.end(1)));
            value.imaginary += number(new Span(cell.start() + pair.start(2), cell.end() - 1)).real;
            return value;
        }
        if (text.contains(".")
                || text.matches(".*,\\d*,.*")
                || (pair.matches() && !commaIsDecimal && !text.endsWith(",0)"))) {
            throw ambiguous(
                    cell.start(),
                    cell,
                    "The comma in " + source.quote(cell)
                            + " is ambiguous. Write the number with one decimal point and no thousands separators.");
        }
        withComma = withComma == null ? cell : withComma;
        commaIsDecimal |= !THOUSANDS.matcher(text).matches();
        return single(cell, "a number", ',');
    }

    /** Offers to read the cell's commas as thousands separators, if they could be. */
    private FormatException ambiguous(int at, Span cell, String cause) {
        Note refusal = Note.refusal(cause);
        return source.fault(
                at,
                THOUSANDS.matcher(source.text(cell)).matches()
                        ? Interpretation.offered(refusal, List.of(Interpretation.THOUSANDS))
                        : refusal);
    }

    private Summand single(Span cell, String wanted, char point) {
        List<Summand> sum = SumParser.read(parse, cell, point);
        if (sum.size() != 1) {
            throw parse.fault(cell.start(), "Expected " + wanted + " but found " + source.quote(cell) + ".");
        }
        return sum.get(0);
    }

    /** To be called once every cell is read. */
    public void checkNotation() {
        if (bracketed != null && !anyNegative) {
            parse.doubts.chosenOrRefuse(
                    bracketed.start(),
                    source.quote(bracketed)
                            + " could be positive, or negative: spreadsheets put negative numbers in brackets.",
                    SIGNS);
        }
        if (withComma == null) {
            return;
        }
        if (withPoint != null) {
            throw ambiguous(
                    Math.max(withComma.start(), withPoint.start()),
                    withComma,
                    source.quote(withComma) + " has a comma and " + source.quote(withPoint)
                            + " a point, so the decimal mark is ambiguous. Use one mark and no thousands separators.");
        }
        if (!commaIsDecimal) {
            parse.doubts.chosenOrRefuse(
                    withComma.start(),
                    "The comma in " + source.quote(withComma) + " could be a decimal comma or a thousands separator.",
                    COMMAS);
        }
    }
}
