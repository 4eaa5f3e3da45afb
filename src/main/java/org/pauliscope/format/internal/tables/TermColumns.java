package org.pauliscope.format.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.text.Labels;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;

/**
 * What a table's columns hold.
 *
 * @param imaginary the column of imaginary parts, or {@link #NONE}
 * @param qubits the column that lists the qubit of each letter, or {@link #NONE}
 * @param count how many cells a row has at most
 */
record TermColumns(int label, int real, int imaginary, int qubits, int count) {
    static final int NONE = -1;

    private static final Pattern LABEL = Pattern.compile("(pauli[ _]?)?(label|string|word|term|operator)?s?(?<=.)");
    private static final Pattern IMAGINARY = Pattern.compile(".*imag.*|(.*[^a-z])?im([^a-z].*)?");
    private static final Pattern REAL = Pattern.compile(".*(real|coef|koeff).*|(.*[^a-z])?re([^a-z].*)?");
    private static final Pattern PERHAPS_REAL = Pattern.compile("(weight|value|amplitude|factor)s?|alpha|c");
    private static final Pattern INDEX = Pattern.compile("-?\\d+(?:\\.\\d+)?");
    private static final Pattern QUBITS = Pattern.compile("qubits|indices|wires|sites|targets");

    /** Whether these names alone show a table of terms. */
    static boolean isHeader(List<String> names) {
        List<String> lower =
                names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        return lower.stream().anyMatch(LABEL.asMatchPredicate())
                && lower.stream().anyMatch(REAL.asMatchPredicate().or(PERHAPS_REAL.asMatchPredicate()));
    }

    /** The columns by their names, or nothing when the header does not name exactly one for the coefficient. */
    static @Nullable TermColumns named(Source source, Table table, List<Span> row) {
        List<String> names = table.names().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        List<Integer> labels = new ArrayList<>();
        List<Integer> reals = new ArrayList<>();
        List<Integer> perhapsReals = new ArrayList<>();
        int imaginary = NONE;
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            if (column < row.size() && Cells.holdsLabel(source, row.get(column))) {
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
        int label = labels.get(0);
        int qubits = Table.columnNamed(names, QUBITS);
        // Under such a name there may also be the number of qubits.
        boolean listed = qubits >= 0
                && table.rows()
                        .allMatch(each -> indicesIn(source, each.cell(qubits)).size()
                                        == each.cell(label).length()
                                || source.text(each.cell(label)).equals("I"))
                && table.rows().allMatch(each -> Labels.isWhole(source, each.cell(label), false));
        TermColumns columns = new TermColumns(label, reals.get(0), imaginary, listed ? qubits : NONE, names.size());
        table.warnOfColumnsApartFrom(List.of(columns.label, columns.real, columns.imaginary, columns.qubits));
        return columns;
    }

    /** The whole numbers in a cell such as "0 2" or "[0, 2]". */
    static List<Double> indicesIn(Source source, Span cell) {
        return INDEX.matcher(source.text(cell))
                .results()
                .map(index -> Double.valueOf(index.group()))
                .toList();
    }

    /** The columns by what they hold: a label, and a coefficient or its two parts, perhaps after row numbers. */
    static TermColumns inferred(ParseContext parse, List<List<Span>> rows, char delimiter) {
        Source source = parse.source;
        List<Span> first = rows.get(0);
        List<Integer> numbers = new ArrayList<>();
        int label = NONE;
        for (int column = 0; column < first.size(); column++) {
            if (label == NONE && Cells.holdsLabel(source, first.get(column))) {
                label = column;
            } else {
                numbers.add(column);
            }
        }
        if (numbers.size() == 1) {
            return new TermColumns(label, numbers.get(0), NONE, NONE, 2);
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
        return new TermColumns(label, numbers.get(0), numbers.size() == 2 ? last : NONE, NONE, first.size());
    }

    /** How many cells a row has at least. */
    int needed() {
        return 1 + Math.max(label, Math.max(real, imaginary));
    }

    private static boolean isZero(Source source, Span cell) {
        return source.text(cell).chars().noneMatch(c -> c >= '1' && c <= '9');
    }

    private static boolean mayBeSplitNumbers(Source source, List<List<Span>> rows, int fraction) {
        return !Cells.holdsLabel(source, rows.get(0).get(fraction - 1))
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
