package org.pauliscope.format.internal.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Refusals;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.task.Note;

/**
 * The one reader of rows and columns, for terms, counts, calibrations and schedules. It passes over titles, keeps blank
 * cells in their places, and gives a data frame's index a column without a name. Rows are read as they are asked for.
 */
public final class Table implements Iterable<Table.Row> {
    /** A line's cells, without their quotes. */
    public record Row(Span line, List<Span> cells) {
        /** Cells beyond the end of the line are blank. */
        public Span cell(int column) {
            return column < cells.size() ? cells.get(column) : new Span(line.end(), line.end());
        }
    }

    static final int LONGEST_ROW = 32 * Limits.QUBITS;

    /** A comma may be a decimal mark, and a space part of a name, so the others are tried first. */
    private static final String DELIMITERS = ";|\t,: ";

    private static final int MOST_TITLES = 1000;
    private static final int ROWS_EXAMINED = 50;
    private static final Pattern FOOTER =
            Pattern.compile("\\[\\d+ rows x \\d+ columns]|(?:Name: .{1,100}, )?dtype: \\w+");

    private static final Pattern NOT_PLAIN = Pattern.compile("[^\\p{L}0-9]");
    private static final Pattern ROW_NUMBER = Pattern.compile("|index|idx|id|no|n|row|term|shot|unnamed.*");

    private final ParseContext parse;
    private final Source source;
    private final char delimiter;
    private final List<Span> header;
    private @Nullable Span firstLine;

    /** Whether the rows start with an index that the header has no cell for. */
    private boolean indexed;

    private Table(ParseContext parse, char delimiter, List<Span> header, @Nullable Span firstLine) {
        this.parse = parse;
        this.delimiter = delimiter;
        this.header = new ArrayList<>(header);
        this.firstLine = firstLine;
        source = parse.source;
    }

    /** The table under the first line whose {@link #names} pass one test, if the cells below it pass the other. */
    public static @Nullable Table underHeader(
            ParseContext parse, Predicate<List<String>> isHeader, Predicate<List<Span>> isRow) {
        return afterTitles(
                parse,
                line -> under(parse, line, isHeader)
                        .filter(table -> table.startsWith(isRow))
                        .findFirst()
                        .orElse(null));
    }

    /** Likewise, whatever stands below. */
    public static @Nullable Table underHeader(ParseContext parse, Predicate<List<String>> isHeader) {
        return afterTitles(
                parse, line -> under(parse, line, isHeader).findFirst().orElse(null));
    }

    private boolean startsWith(Predicate<List<Span>> isRow) {
        List<Span> cells = firstLine == null ? List.of() : Cells.split(source, firstLine, delimiter);
        return (cells.size() <= header.size() || header.size() > 1) && isRow.test(cells);
    }

    /** The table without a header that starts at the first line whose cells pass the test. */
    public static @Nullable Table fromRow(ParseContext parse, Predicate<List<Span>> isRow) {
        Source source = parse.source;
        return afterTitles(
                parse,
                line -> isPandasHeaderOfNumbers(source, line)
                        ? null
                        : delimitersIn(source, line)
                                .filter(delimiter -> isRow.test(Cells.split(source, line, delimiter)))
                                .map(delimiter -> from(parse, line, delimiter))
                                .findFirst()
                                .orElse(null));
    }

    private static Stream<Character> delimitersIn(Source source, Span line) {
        return DELIMITERS
                .chars()
                .mapToObj(mark -> (char) mark)
                .filter(mark -> mark == Cells.SPACE || source.contains(line, mark));
    }

    /** pandas numbers the columns that have no names. Two such numbers could also be a shot. */
    private static boolean isPandasHeaderOfNumbers(Source source, Span line) {
        Span next = source.lineAfter(line);
        List<Span> cells = Cells.splitKeepingColumns(source, line, ',');
        return source.text(line).equals(",0")
                || (cells.size() > 2
                        && holdsNumbersFromZero(source, cells)
                        && next != null
                        && Cells.split(source, next, ',').size() == cells.size());
    }

    static boolean holdsNumbersFromZero(Source source, List<Span> cells) {
        return IntStream.range(0, cells.size())
                .allMatch(k -> source.text(cells.get(k)).equals(Integer.toString(k)));
    }

    private static @Nullable Table afterTitles(ParseContext parse, Function<Span, @Nullable Table> startingAt) {
        Source source = parse.source;
        List<Span> titles = new ArrayList<>();
        for (Span line = source.nextLine(0);
                line != null && titles.size() <= MOST_TITLES && line.length() <= LONGEST_ROW;
                line = source.lineAfter(line)) {
            Table table = source.contains(line, '{') ? null : startingAt.apply(line);
            if (table != null) {
                parse.noteTitles(titles);
                return table;
            }
            if ("[{".indexOf(source.at(line.start())) >= 0 || "[{(".indexOf(source.at(line.end() - 1)) >= 0) {
                return null;
            }
            titles.add(line);
        }
        return null;
    }

    /** The tables that this line could be the header of, the likeliest first. */
    static Stream<Table> under(ParseContext parse, Span line, Predicate<List<String>> isHeader) {
        Source source = parse.source;
        return delimitersIn(source, line)
                .flatMap(delimiter -> {
                    List<Span> cells = Cells.splitKeepingColumns(source, line, delimiter);
                    return Stream.of(delimiter == Cells.SPACE ? withWordsJoined(cells) : cells, cells)
                            .distinct()
                            .map(header -> new Table(parse, delimiter, header, null));
                })
                // The index of a printed frame may be a column that the header needs.
                .filter(table -> isHeader.test(table.names())
                        || isHeader.test(Stream.concat(Stream.of(""), table.names().stream())
                                .toList()))
                .map(table -> table.startingAfter(line))
                .filter(table -> isHeader.test(table.names()));
    }

    /** In aligned columns, one space separates the words of a name, and two or more separate the names. */
    private static List<Span> withWordsJoined(List<Span> words) {
        List<Span> names = new ArrayList<>();
        for (Span word : words) {
            boolean continues = !names.isEmpty() && names.get(names.size() - 1).end() + 1 == word.start();
            names.add(continues ? new Span(names.remove(names.size() - 1).start(), word.end()) : word);
        }
        return names.size() > 1 ? names : words;
    }

    private Table startingAfter(Span headerLine) {
        firstLine = source.lineAfter(headerLine);
        Span indexName = new Span(headerLine.start(), headerLine.start());
        if (delimiter == Cells.SPACE
                && firstLine != null
                && source.text(firstLine).matches("[a-z_]{5,}")) {
            // A printed frame has the name of its index on a line of its own.
            indexName = firstLine;
            firstLine = source.lineAfter(firstLine);
        }
        indexed = source.linesFrom(firstLine)
                .limit(ROWS_EXAMINED)
                .anyMatch(line -> showsAnIndex(Cells.splitKeepingColumns(source, line, delimiter)));
        if (indexed) {
            header.add(0, indexName);
        }
        return this;
    }

    private boolean showsAnIndex(List<Span> cells) {
        if (cells.size() < 2 || header.isEmpty() || !source.isDigits(cells.get(0))) {
            return false;
        }
        if (delimiter == Cells.SPACE && (cells.size() <= header.size() || header.size() == 1)) {
            return placeOf(cells.get(0)).end() < placeOf(header.get(0)).start()
                    && placeOf(cells.get(1)).end() == placeOf(header.get(0)).end();
        }
        // One cell too many may also be a number with a comma in it.
        return cells.size() == header.size() + 1
                && cells.stream().noneMatch(Span::isEmpty)
                && !(delimiter == ',' && source.isDigits(cells.get(1)));
    }

    /** The table without a header that starts at this line. A data frame's numbers for its rows and columns are left out. */
    static Table from(ParseContext parse, Span line, char delimiter) {
        Source source = parse.source;
        List<Span> cells = Cells.split(source, line, delimiter);
        Span next = source.lineAfter(line);
        List<Span> below = next == null ? List.of() : Cells.split(source, next, delimiter);
        boolean frame = cells.size() > 1
                && below.size() == cells.size() + 1
                && source.text(below.get(0)).equals("0")
                && holdsNumbersFromZero(source, cells);
        Table table = new Table(parse, delimiter, List.of(), frame ? next : line);
        table.indexed = frame;
        return table;
    }

    public char delimiter() {
        return delimiter;
    }

    /** The columns' names as they are written. A table without a header has none. */
    public List<String> names() {
        return header.stream().map(source::text).toList();
    }

    public Span nameOf(int column) {
        return header.get(column);
    }

    /** Whether a column of this name only numbers the rows. */
    public static boolean isRowNumber(String name) {
        return ROW_NUMBER.matcher(plain(name)).matches();
    }

    /** Case, spaces and punctuation do not count in a name. */
    public static String plain(String name) {
        return NOT_PLAIN.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** The first of these names that matches in its {@link #plain} form, or −1. */
    public static int columnNamed(List<String> names, Pattern name) {
        return IntStream.range(0, names.size())
                .filter(column -> name.matcher(plain(names.get(column))).matches())
                .findFirst()
                .orElse(-1);
    }

    /** Tells of the other columns, unless they only number the rows. */
    public void warnOfColumnsApartFrom(Collection<Integer> used) {
        IntStream.range(0, header.size())
                .filter(column -> !used.contains(column))
                .mapToObj(column -> source.text(header.get(column)))
                .filter(name -> !isRowNumber(name))
                .forEach(name -> parse.warn("The column " + Source.quote(name) + " was not used."));
    }

    public Stream<Row> rows() {
        return source.linesFrom(firstLine)
                .filter(line -> !isFooter(line))
                .map(this::row)
                .filter(row -> !repeatsHeader(row));
    }

    @Override
    public Iterator<Row> iterator() {
        return rows().iterator();
    }

    /** What pandas prints below a frame or a series. */
    private boolean isFooter(Span line) {
        // The first letter rules out nearly every row before the slower pattern is tried.
        return "[Nd".indexOf(source.at(line.start())) >= 0
                && FOOTER.matcher(source.text(line)).matches();
    }

    /** The header comes again where several files were joined into one. */
    private boolean repeatsHeader(Row row) {
        return !header.isEmpty()
                && row.cells().size() == header.size()
                && IntStream.range(0, header.size())
                        .map(column -> header.size() - 1 - column)
                        .allMatch(column -> source.text(row.cell(column)).equals(source.text(header.get(column))));
    }

    private Row row(Span line) {
        if (source.text().startsWith("..", line.start()) || source.at(line.start()) == '…') {
            throw parse.fault(line.start(), Refusals.CUT_TABLE);
        }
        if (header.isEmpty()) {
            List<Span> cells = Cells.split(source, line, delimiter);
            return new Row(line, indexed && !cells.isEmpty() ? cells.subList(1, cells.size()) : cells);
        }
        List<Span> cells = Cells.splitKeepingColumns(source, line, delimiter);
        if (delimiter == '\t' && cells.size() > header.size()) {
            // Several tabs may only line the columns up.
            cells = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }
        if (cells.size() > header.size()) {
            throw parse.fault(
                    line.start(),
                    source.quote(line) + " is not a row of this table, since it has more cells than the header."
                            + (delimiter == ',' ? Refusals.COMMAS_IN_CELLS : ""));
        }
        boolean hasGap = delimiter == Cells.SPACE && cells.size() < header.size() && source.at(line.start()) != '[';
        return new Row(line, hasGap ? underTheirNames(line, cells) : cells);
    }

    /** Spaces do not show a blank cell, so the others must show by their places which it is. */
    private List<Span> underTheirNames(Span line, List<Span> cells) {
        List<Span> placed = new ArrayList<>(indexed ? cells.subList(0, 1) : List.of());
        for (Span cell : cells.subList(placed.size(), cells.size())) {
            int column = source.contains(line, '\t') ? -1 : columnAbove(cell);
            if (column < placed.size()) {
                parse.note(
                        Note.doubt(
                                "Some rows have fewer cells than the header, and do not line up with it. Their last cells were taken to be the blank ones. If other cells are blank, separate the cells with commas."));
                return cells;
            }
            placed.addAll(Collections.nCopies(column - placed.size(), new Span(cell.start(), cell.start())));
            placed.add(cell);
        }
        return placed;
    }

    /** The one column whose name starts or ends where the cell does, or is centred on it, or else −1. */
    private int columnAbove(Span cell) {
        Span place = placeOf(cell);
        int[] columns = IntStream.range(indexed ? 1 : 0, header.size())
                .filter(column -> {
                    Span name = placeOf(header.get(column));
                    return name.start() == place.start()
                            || name.end() == place.end()
                            || Math.abs(name.start() + name.end() - place.start() - place.end()) <= 1;
                })
                .toArray();
        return columns.length == 1 ? columns[0] : -1;
    }

    /** Counted from the start of its line. */
    private Span placeOf(Span cell) {
        int start = source.startOfLine(cell.start());
        return new Span(cell.start() - start, cell.end() - start);
    }
}
