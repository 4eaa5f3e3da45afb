package org.pauliscope.format.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pauliscope.format.internal.text.Labels;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;

/** Cuts a line of a table into cells, and tells labels from numbers. */
public final class Cells {
    /** As a delimiter, any run of spaces and tabs. */
    public static final char SPACE = ' ';

    private static final String SIGN = "[-+−–‐‑‒－]";
    private static final String UNSIGNED = "(?:\\d[\\d.,]*+|[.,]\\d++)(?:[ed]" + SIGN + "?\\d++)?";
    private static final String COMPLEX =
            "(?:" + SIGN + "?" + UNSIGNED + "(?:[ij]|/\\d++| *+" + SIGN + " *+" + UNSIGNED + "[ij])?)";
    private static final Pattern NUMBER = Pattern.compile(
            COMPLEX + "|(?:np\\.\\w++)?\\({1,2} *+" + COMPLEX + " *+\\){1,2}", Pattern.CASE_INSENSITIVE);
    private static final Pattern PLAIN_NUMBER =
            Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");
    private static final int LONGEST_EXACT = 15;
    private static final int LONGEST_NUMBER = 200;
    private static final int MOST_CELLS = Limits.QUBITS + 2;

    private Cells() {}

    /** The cells without their quotes, and without the blank ones at either end. */
    static List<Span> split(Source source, Span line, char delimiter) {
        List<Span> cells = splitKeepingColumns(source, line, delimiter);
        int first = 0;
        while (first < cells.size() && cells.get(first).isEmpty()) {
            first++;
        }
        return cells.subList(first, cells.size());
    }

    /** Likewise, but blank cells at the start keep the others in their columns. Brackets and quotes hold a cell together. */
    static List<Span> splitKeepingColumns(Source source, Span line, char delimiter) {
        List<Span> cells = splitKeepingColumns(source, line, delimiter, true);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return delimiter == SPACE ? withFactorsJoined(source, cells) : cells;
    }

    private static List<Span> splitKeepingColumns(Source source, Span line, char delimiter, boolean bracketsHold) {
        List<Span> cells = new ArrayList<>();
        // In Markdown a bar also opens the row.
        int start = line.start() + (delimiter == '|' && source.at(line.start()) == '|' ? 1 : 0);
        while (delimiter == '\t' && source.at(start - 1) == '\t') {
            start--;
        }
        int depth = 0;
        boolean quoted = false;
        for (int i = start; i <= line.end() && cells.size() <= MOST_CELLS; i++) {
            char c = source.at(i);
            boolean delimits = delimiter == SPACE ? Source.isSpace(c) : c == delimiter;
            if (i == line.end() || (delimits && depth <= 0 && !quoted)) {
                Span cell = unquoted(source, source.trim(start, i));
                if (!cell.isEmpty() || delimiter != SPACE) {
                    cells.add(cell);
                }
                start = i + 1;
            } else if (c == '"') {
                quoted = !quoted;
            } else if (bracketsHold && !quoted) {
                depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            }
        }
        // A bracket that is never closed is only a character.
        return depth > 0 && delimiter != SPACE ? splitKeepingColumns(source, line, delimiter, false) : cells;
    }

    static Span unquoted(Source source, Span cell) {
        char first = source.at(cell.start());
        boolean quoted = cell.length() >= 2 && (first == '"' || first == '\'') && source.at(cell.end() - 1) == first;
        return quoted ? source.trim(cell.start() + 1, cell.end() - 1) : cell;
    }

    /** X0 Z1 is one label. */
    private static List<Span> withFactorsJoined(Source source, List<Span> cells) {
        List<Span> joined = new ArrayList<>();
        boolean afterFactor = false;
        for (Span cell : cells) {
            boolean factor = Source.isDigit(source.at(cell.end() - 1)) && Labels.isOneString(source, cell);
            int start = factor && afterFactor ? joined.remove(joined.size() - 1).start() : cell.start();
            joined.add(new Span(start, cell.end()));
            afterFactor = factor;
        }
        return joined;
    }

    static boolean isLabel(Source source, Span cell) {
        return Labels.isWhole(source, cell, true) || Labels.isOneString(source, cell);
    }

    /** A label, perhaps after a sign. */
    static boolean holdsLabel(Source source, Span cell) {
        boolean signed = cell.length() > 1 && "+-−".indexOf(source.at(cell.start())) >= 0;
        return isLabel(source, signed ? new Span(cell.start() + 1, cell.end()) : cell);
    }

    /** The value of a real number with a decimal point or none, and NaN for any other cell. */
    public static double plainNumber(Source source, Span cell) {
        if (cell.length() <= LONGEST_EXACT && source.isDigits(cell)) {
            return (double) Long.parseLong(source.text(), cell.start(), cell.end(), 10);
        }
        return cell.length() <= LONGEST_NUMBER
                        && PLAIN_NUMBER
                                .matcher(source.text())
                                .region(cell.start(), cell.end())
                                .matches()
                ? Double.parseDouble(source.text(cell))
                : Double.NaN;
    }

    /** Stricter than a sum, so that a date or a range in a cell is never worked out as one. */
    public static boolean isNumber(Source source, Span cell) {
        return cell.length() <= LONGEST_NUMBER
                && NUMBER.matcher(source.text())
                        .region(cell.start(), cell.end())
                        .matches();
    }
}
