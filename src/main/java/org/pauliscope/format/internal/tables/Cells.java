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
    static final char SPACE = ' ';

    private static final String SIGN = "[-+−–‐‑‒－]";
    private static final String UNSIGNED = "(?:\\d[\\d.,]*+|[.,]\\d++)(?:[ed]" + SIGN + "?\\d++)?";
    private static final String COMPLEX =
            "(?:" + SIGN + "?" + UNSIGNED + "(?:[ij]|/\\d++| *+" + SIGN + " *+" + UNSIGNED + "[ij])?)";
    private static final Pattern NUMBER = Pattern.compile(
            COMPLEX + "|(?:np\\.\\w++)?\\({1,2} *+" + COMPLEX + " *+\\){1,2}", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_NUMBER = 200;
    private static final int MOST_CELLS = Limits.QUBITS + 2;

    private Cells() {}

    /** The cells without their quotes. Empty cells at either end are left out, and brackets hold a cell together. */
    public static List<Span> split(Source source, Span line, char delimiter) {
        List<Span> cells = new ArrayList<>();
        int start = line.start();
        int depth = 0;
        boolean quoted = false;
        for (int i = start; i <= line.end() && cells.size() <= MOST_CELLS; i++) {
            char c = source.at(i);
            boolean delimits = delimiter == SPACE ? Source.isSpace(c) : c == delimiter;
            if (i == line.end() || (delimits && depth <= 0 && !quoted)) {
                Span cell = unquoted(source, source.trim(start, i));
                if (!cell.isEmpty() || (delimiter != SPACE && !cells.isEmpty())) {
                    cells.add(cell);
                }
                start = i + 1;
            } else if (c == '"') {
                quoted = !quoted;
            } else if (c == '(' || c == '[') {
                depth++;
            } else if (c == ')' || c == ']') {
                depth--;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return delimiter == SPACE ? withFactorsJoined(source, cells) : cells;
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

    /** Stricter than a sum, so that a date or a range in a cell is never worked out as one. */
    public static boolean isNumber(Source source, Span cell) {
        return cell.length() <= LONGEST_NUMBER
                && NUMBER.matcher(source.text())
                        .region(cell.start(), cell.end())
                        .matches();
    }
}
