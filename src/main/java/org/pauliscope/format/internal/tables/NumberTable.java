package org.pauliscope.format.internal.tables;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.sums.OperatorMatrix;
import org.pauliscope.format.internal.text.Dialect;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.internal.text.Labels;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;

/** A table of numbers alone, which may be QuEST's terms, a matrix, or the edges of a graph. */
record NumberTable(ParseContext parse, Table table) {
    private static final int EDGE_COLUMNS = 3;

    /** One row is enough for QuEST. Otherwise it takes two, since a sum may start with two numbers. */
    static boolean startsWith(Source source, List<Span> row, @Nullable Span second, char delimiter) {
        List<Span> below = second == null ? List.of() : Cells.split(source, second, delimiter);
        return isOfNumbers(source, row) && (startsAsQuest(source, row, delimiter) || isOfNumbers(source, below));
    }

    private static boolean isOfNumbers(Source source, List<Span> row) {
        return row.size() >= 2 && row.stream().allMatch(cell -> cell.isEmpty() || Cells.isNumber(source, cell));
    }

    /** Two cells around a comma are more likely one number. */
    private static boolean startsAsQuest(Source source, List<Span> row, char delimiter) {
        return isQuest(source, row) && !(row.size() == 2 && delimiter == ',');
    }

    /** A coefficient, then a digit for each qubit. */
    private static boolean isQuest(Source source, List<Span> row) {
        return row.size() >= 2 && row.stream().skip(1).allMatch(cell -> isQuestCode(source, cell));
    }

    private static boolean isQuestCode(Source source, Span cell) {
        return cell.length() == 1 && "0123".indexOf(source.at(cell.start())) >= 0;
    }

    List<Summand> terms() {
        Source source = parse.source;
        Table.Row first = table.rows().findFirst().orElseThrow();
        int at = first.line().start();
        int width = first.cells().size();
        Interpretation chosen = parse.doubts.chosen(Interpretation.QUEST, Interpretation.MATRIX, Interpretation.EDGES);
        boolean square = Integer.bitCount(width) == 1
                && matrixRows(first).limit(width + 1L).count() == width;
        boolean startsAsQuest = startsAsQuest(source, first.cells(), table.delimiter());
        boolean quest = startsAsQuest
                && (!(square || width <= EDGE_COLUMNS) || firstRows().allMatch(row -> isQuest(source, row.cells())));
        boolean edges = width <= EDGE_COLUMNS && firstRows().allMatch(row -> isEdge(row, width));
        if (chosen == null) {
            boolean matrix = square && (!(quest || edges) || matrix(first).isHermitian());
            chosen = choose(at, quest, matrix, edges, startsAsQuest, square);
        }
        return switch (chosen) {
            case MATRIX -> matrix(first).terms();
            case EDGES -> edges(width);
            default -> quest();
        };
    }

    /** One row too many may be a data frame's numbers for its columns. */
    private Stream<Table.Row> matrixRows(Table.Row first) {
        long width = first.cells().size();
        boolean numbered = Table.holdsNumbersFromZero(parse.source, first.cells())
                && table.rows().limit(width + 2).count() == width + 1;
        return table.rows().skip(numbered ? 1 : 0);
    }

    private Stream<Table.Row> firstRows() {
        return table.rows().limit(Limits.TERMS);
    }

    private Interpretation choose(
            int at, boolean quest, boolean matrix, boolean edges, boolean startsAsQuest, boolean square) {
        Map<Interpretation, String> fitting = new EnumMap<>(Interpretation.class);
        if (quest || (startsAsQuest && !matrix && !edges)) {
            fitting.put(Interpretation.QUEST, "QuEST's terms, each a coefficient with a digit for every qubit");
        }
        if (matrix) {
            fitting.put(Interpretation.MATRIX, "a Hermitian matrix");
        }
        if (edges) {
            fitting.put(Interpretation.EDGES, "the edges of a graph, where the row i j J stands for J Zi Zj");
        }
        Interpretation[] readings = fitting.keySet().toArray(Interpretation[]::new);
        List<String> words = List.copyOf(fitting.values());
        if (readings.length == 0) {
            throw parse.unreadable(
                    at,
                    "There are numbers here but no Pauli labels, and they are not a square matrix of 2, 4, 8 or more rows, in powers of two.");
        }
        if (readings[0] == Interpretation.EDGES) {
            // Numbers do not say which letters an edge couples, so that is never assumed.
            return parse.doubts.chosenOrRefuse(
                    at,
                    "These numbers have no Pauli labels. They could be " + words.get(0) + "."
                            + (square ? " As a matrix they would not be Hermitian." : ""),
                    readings);
        }
        return readings.length == 1
                ? readings[0]
                : parse.doubts.chosenOrAssume(
                        "These numbers were read as " + words.get(0) + ". They could also be "
                                + String.join(", or ", words.subList(1, words.size())) + ".",
                        readings);
    }

    private boolean isEdge(Table.Row row, int width) {
        return row.cells().size() == width
                && IntStream.range(0, 2)
                        .mapToDouble(end -> Cells.plainNumber(parse.source, row.cell(end)))
                        .allMatch(vertex -> vertex >= 0 && vertex == Math.rint(vertex));
    }

    private List<Summand> edges(int width) {
        parse.saw(Dialect.EDGES);
        return eachRow((row, values) -> {
            int at = row.line().start();
            if (width > EDGE_COLUMNS || !isEdge(row, width)) {
                throw parse.fault(at, "An edge is two qubits and perhaps their coupling, such as 0 1 0.5.");
            }
            Summand term = Summand.indexedIdentity(at);
            IntStream.range(0, 2)
                    .map(end -> parse.wires.slot(at, Cells.plainNumber(parse.source, row.cell(end))))
                    .distinct()
                    .forEach(slot -> term.multiply(Summand.indexed(at, Labels.codeOf('Z'), slot)));
            if (parse.source.text(row.cell(0)).equals(parse.source.text(row.cell(1)))) {
                parse.warn("An edge from a qubit to itself, i i h, was read as the field h Zi.");
            }
            term.multiply(width == EDGE_COLUMNS ? values.number(row.cell(2)) : Summand.number(at, 1, 0));
            return term;
        });
    }

    private List<Summand> quest() {
        Source source = parse.source;
        parse.saw(Dialect.QUEST);
        parse.warn(
                "The digits 0 to 3 after each coefficient were read as I, X, Y and Z. QuEST 3 puts qubit 0 leftmost and QuEST 4 rightmost, and the file does not say which wrote it.");
        return eachRow((row, values) -> {
            List<Span> cells = row.cells();
            if (cells.size() < 2) {
                throw parse.fault(row.line().start(), "A QuEST row is a coefficient, then a digit for each qubit.");
            }
            for (Span cell : cells.subList(1, cells.size())) {
                if (!isQuestCode(source, cell)) {
                    throw parse.fault(cell.start(), "A QuEST code is 0, 1, 2 or 3, not " + source.quote(cell) + ".");
                }
            }
            Summand term = parse.label(
                    row.line().start(),
                    cells.size() - 1,
                    k -> source.at(cells.get(k + 1).start()) - '0');
            term.multiply(values.number(cells.get(0)));
            return term;
        });
    }

    private List<Summand> eachRow(BiFunction<Table.Row, CellValues, Summand> term) {
        CellValues values = new CellValues(parse, table.delimiter());
        List<Summand> sum = new ArrayList<>();
        for (Table.Row row : table) {
            sum.add(term.apply(row, values));
            parse.countTerms(row.line().start(), 1);
        }
        values.checkNotation();
        return sum;
    }

    private OperatorMatrix matrix(Table.Row first) {
        int size = first.cells().size();
        OperatorMatrix matrix = new OperatorMatrix(
                parse,
                first.line().start(),
                (int) matrixRows(first).limit(Limits.TERMS).count(),
                size);
        CellValues values = new CellValues(parse, table.delimiter());
        int number = 0;
        for (Table.Row row : matrixRows(first).toList()) {
            matrix.requireRowLength(row.line().start(), row.cells().size());
            for (int column = 0; column < size; column++) {
                Summand entry = values.number(row.cell(column));
                matrix.set(number, column, entry.real, entry.imaginary);
            }
            number++;
        }
        values.checkNotation();
        return matrix;
    }
}
