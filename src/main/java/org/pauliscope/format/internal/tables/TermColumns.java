package org.pauliscope.format.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;

/**
 * What a table's columns hold.
 *
 * @param imaginary the column of imaginary parts, or {@link #NONE}
 * @param count how many cells a row has at most
 */
record TermColumns(int label, int real, int imaginary, int count) {
    static final int NONE = -1;

    private static final Pattern LABEL = Pattern.compile("(pauli[ _]?)?(label|string|word|term|operator)?s?(?<=.)");
    private static final Pattern IMAGINARY = Pattern.compile(".*imag.*|(.*[^a-z])?im([^a-z].*)?");
    private static final Pattern REAL = Pattern.compile(".*(real|coef|koeff).*|(.*[^a-z])?re([^a-z].*)?");
    private static final Pattern PERHAPS_REAL = Pattern.compile("(weight|value|amplitude|factor)s?|alpha|c");
    private static final Pattern ROW_NUMBER = Pattern.compile("|index|idx|id|no\\.?|n|#|row|term|unnamed.*");

    /** The columns by their names, or nothing when the header does not name exactly one for the coefficient. */
    static @Nullable TermColumns named(ParseContext parse, List<Span> header, List<Span> row, char delimiter) {
        Source source = parse.source;
        List<String> names = new ArrayList<>();
        header.forEach(cell -> names.add(source.text(cell).toLowerCase(Locale.ROOT)));
        // A data frame's index column has no name.
        if (row.size() == names.size() + 1 && source.isDigits(row.get(0)) && !names.isEmpty()) {
            if (delimiter == ',' && source.at(header.get(0).start() - 1) != ',' && source.isDigits(row.get(1))) {
                return null;
            }
            names.add(0, "");
        }
        if (row.size() > names.size() || (delimiter == Cells.SPACE && row.size() != names.size())) {
            return null;
        }
        List<Integer> labels = new ArrayList<>();
        List<Integer> reals = new ArrayList<>();
        List<Integer> perhapsReals = new ArrayList<>();
        int imaginary = NONE;
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            if (column < row.size() && Cells.isLabel(source, row.get(column))) {
                labels.add(column);
            } else if (IMAGINARY.matcher(name).matches()) {
                imaginary = column;
            } else if (REAL.matcher(name).matches()) {
                reals.add(column);
            } else if (PERHAPS_REAL.matcher(name).matches()) {
                perhapsReals.add(column);
            }
        }
        reals = reals.isEmpty() ? perhapsReals : reals;
        if (labels.size() != 1) {
            labels = IntStream.range(0, names.size())
                    .filter(column -> LABEL.matcher(names.get(column)).matches())
                    .boxed()
                    .toList();
        }
        if (labels.size() != 1 || reals.size() != 1) {
            return null;
        }
        TermColumns columns = new TermColumns(labels.get(0), reals.get(0), imaginary, names.size());
        for (int column = 0; column < names.size(); column++) {
            if (!columns.uses(column) && !ROW_NUMBER.matcher(names.get(column)).matches()) {
                parse.warn("The column " + Source.quote(names.get(column)) + " was not used.");
            }
        }
        return columns;
    }

    /** The columns by what they hold: a label, and a coefficient or its two parts, perhaps after row numbers. */
    static TermColumns inferred(ParseContext parse, List<List<Span>> rows, char delimiter) {
        Source source = parse.source;
        List<Span> first = rows.get(0);
        List<Integer> numbers = new ArrayList<>();
        int label = NONE;
        for (int column = 0; column < first.size(); column++) {
            if (label == NONE && Cells.isLabel(source, first.get(column))) {
                label = column;
            } else {
                numbers.add(column);
            }
        }
        if (numbers.size() == 1) {
            return new TermColumns(label, numbers.get(0), NONE, 2);
        }
        int last = numbers.get(numbers.size() - 1);
        boolean lastIsZero = rows.stream().allMatch(row -> last >= row.size() || isZero(source, row.get(last)));
        if (delimiter == ',' && !lastIsZero && mayBeSplitNumbers(source, rows, last)) {
            throw parse.fault(
                    first.get(last).start(),
                    "The commas are ambiguous: they may part columns or be decimal commas. Use decimal points, part "
                            + "the columns with semicolons, or add a header such as label,real,imag.");
        }
        boolean twoPartsOnly = numbers.size() == 2 && numbers.get(0) == last - 1 && lastIsZero;
        if (label != 0 && !twoPartsOnly && countsRows(source, rows)) {
            parse.warn("The first column was taken as row numbers.");
            numbers.remove(0);
        }
        if (numbers.size() > 2 || numbers.get(0) < last - 1) {
            throw parse.fault(
                    first.get(0).start(),
                    "It is ambiguous which number is the coefficient. Add a header that names its column coefficient.");
        }
        return new TermColumns(label, numbers.get(0), numbers.size() == 2 ? last : NONE, first.size());
    }

    private boolean uses(int column) {
        return column == label || column == real || column == imaginary;
    }

    /** How many cells a row has at least. */
    int needed() {
        return 1 + Math.max(label, Math.max(real, imaginary));
    }

    private static boolean isZero(Source source, Span cell) {
        return source.text(cell).chars().noneMatch(c -> c >= '1' && c <= '9');
    }

    private static boolean mayBeSplitNumbers(Source source, List<List<Span>> rows, int fraction) {
        return !Cells.isLabel(source, rows.get(0).get(fraction - 1))
                && rows.stream()
                        .allMatch(row -> fraction >= row.size()
                                || (source.isDigits(row.get(fraction))
                                        && !source.contains(row.get(fraction - 1), '.')));
    }

    private static boolean countsRows(Source source, List<List<Span>> rows) {
        int expected = source.at(rows.get(0).get(0).start()) == '0' ? 0 : 1;
        for (List<Span> row : rows) {
            if (row.isEmpty() || !source.text(row.get(0)).equals(Integer.toString(expected++))) {
                return false;
            }
        }
        return true;
    }
}
