package org.pauliscope.format.internal.circuits;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.containers.TextDecoder;
import org.pauliscope.format.internal.literals.Fields;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.literals.LiteralParser;
import org.pauliscope.format.internal.tables.Table;
import org.pauliscope.format.internal.text.Lexer;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** Reads a table of bases and their shots in the file's own order: a schedule's CSV, JSON or zip, or anyone's like it. */
public final class ScheduleRows {
    /** The name of the table inside a zip of circuits. */
    public static final String ZIPPED_NAME = "schedule.csv";

    /** The shots may be a share instead. */
    public record Row(Circuit circuit, double shots) {}

    private static final String SHAPE = "A schedule has a basis and its shots on each line, such as XZ,120.";
    private static final Pattern BASIS = Pattern.compile(Circuit.NAME);
    private static final Pattern SHOTS = Pattern.compile("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?|0,\\d+");
    private static final Pattern BASIS_COLUMN = Pattern.compile("basis");
    private static final Pattern SHOTS_COLUMN = Pattern.compile("shots");

    private ScheduleRows() {}

    public static List<Row> read(Path file, Progress progress) {
        try {
            return read(zippedTable(file).orElseGet(() -> InputFile.textOf(file, progress)), progress);
        } catch (FormatException | TooLargeException e) {
            throw e.in(String.valueOf(file.getFileName()));
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory().in(String.valueOf(file.getFileName()));
        }
    }

    private static Optional<String> zippedTable(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry table = zip.getEntry(ZIPPED_NAME);
            if (table == null) {
                return Optional.empty();
            }
            int most = Limits.grown(Limits.TEXT_BYTES);
            Limits.checkSize(table.getSize(), most, Limits.GROWS);
            return Optional.of(
                    TextDecoder.decode(zip.getInputStream(table).readNBytes((int) Math.max(0, table.getSize()))));
        } catch (IOException e) {
            // No zip, or a fault that reading it as text will name.
            return Optional.empty();
        }
    }

    public static List<Row> read(String text, Progress progress) {
        ParseContext parse = LiteralParser.contextForData(text, SHAPE, progress);
        Span first = parse.source.nextLine(0);
        List<Row> rows = first == null
                ? List.of()
                : "[{".indexOf(parse.source.at(first.start())) >= 0 ? structure(parse, first) : table(parse);
        if (rows.isEmpty()) {
            throw new FormatException("There are no bases here. " + SHAPE);
        }
        return rows;
    }

    private static List<Row> table(ParseContext parse) {
        Source source = parse.source;
        source.requireLines(Limits.grown(Limits.DATA_LINES), Limits.GROWS);
        Table named = Table.underHeader(
                parse,
                names -> Table.columnNamed(names, BASIS_COLUMN) >= 0 && Table.columnNamed(names, SHOTS_COLUMN) >= 0);
        Table table = named != null
                ? named
                : Table.fromRow(
                        parse,
                        cells -> cells.stream()
                                .anyMatch(cell ->
                                        source.text(cell).matches("[IXYZ]+|prepared-[01]|[-+]?[\\d.]+([eE].*)?")));
        if (table == null) {
            return List.of();
        }
        int bases = Table.columnNamed(table.names(), BASIS_COLUMN);
        int counts = Table.columnNamed(table.names(), SHOTS_COLUMN);
        List<Row> rows = new ArrayList<>();
        for (Table.Row row : table) {
            int first = BASIS.matcher(source.text(row.cell(0))).matches() ? 0 : 1;
            String basis = source.text(row.cell(named == null ? first : bases));
            String shots = source.text(row.cell(named == null ? 1 - first : counts));
            if (!BASIS.matcher(basis).matches() || (named == null && row.cells().size() != 2)) {
                throw source.fault(row.line().start(), source.quote(row.line()) + " is not a row. " + SHAPE);
            }
            if (!SHOTS.matcher(shots).matches()) {
                throw source.fault(
                        row.line().start(),
                        Source.quote(shots)
                                + " is not a number of shots. Write it with no sign and no thousands separator.");
            }
            rows.add(row(source, row.line().start(), basis, Double.parseDouble(shots.replace(',', '.')), rows));
        }
        return rows;
    }

    private static List<Row> structure(ParseContext parse, Span first) {
        Source source = parse.source;
        Literal root = new LiteralParser(parse, new Lexer(parse, new Span(first.start(), source.length()), '.')).all();
        Literal circuits = root instanceof Literal.Entries object
                ? new Fields(source, object.entries()).get(Set.of("circuits"))
                : null;
        Literal listed = circuits == null ? root : circuits;
        List<Row> rows = new ArrayList<>();
        if (listed instanceof Literal.Entries object) {
            object.entries()
                    .forEach(entry -> rows.add(row(source, entry.key().at(), entry.key(), entry.value(), rows)));
        } else if (listed instanceof Literal.Items list) {
            for (Literal item : list.items()) {
                Fields fields =
                        new Fields(source, item instanceof Literal.Entries object ? object.entries() : List.of());
                rows.add(
                        item instanceof Literal.Items pair && pair.items().size() == 2
                                ? row(
                                        source,
                                        item.at(),
                                        pair.items().get(0),
                                        pair.items().get(1),
                                        rows)
                                : row(
                                        source,
                                        item.at(),
                                        fields.get(Set.of("basis")),
                                        fields.get(Set.of("shots")),
                                        rows));
            }
        }
        return rows;
    }

    private static Row row(Source source, int at, @Nullable Literal basis, @Nullable Literal shots, List<Row> earlier) {
        if (basis instanceof Literal.Text text
                && BASIS.matcher(source.text(text.span())).matches()
                && !Double.isNaN(Literal.numberOf(source, shots))) {
            return row(source, at, source.text(text.span()), Literal.numberOf(source, shots), earlier);
        }
        throw source.fault(at, "A circuit is written as {\"basis\": \"XZ\", \"shots\": 120}.");
    }

    private static Row row(Source source, int at, String basis, double shots, List<Row> earlier) {
        if (!(shots >= 0 && shots <= Limits.COEFFICIENT)) {
            throw source.fault(at, "The shots must be a number from 0 up.");
        }
        Circuit circuit = Circuit.parse(basis);
        int letters = earlier.stream()
                .map(row -> row.circuit().basis())
                .filter(Objects::nonNull)
                .mapToInt(PauliString::length)
                .findFirst()
                .orElse(basis.length());
        if (circuit.basis() != null && letters != basis.length()) {
            throw source.fault(at, "This basis has " + basis.length() + " letters, but the first has " + letters + ".");
        }
        return new Row(circuit, shots);
    }
}
