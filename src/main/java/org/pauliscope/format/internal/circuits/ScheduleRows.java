package org.pauliscope.format.internal.circuits;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import org.pauliscope.format.internal.literals.LiteralTerms;
import org.pauliscope.format.internal.text.Lexer;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/** Reads a table of bases and their shots in the file's own order: a schedule's CSV, JSON or zip, or anyone's like it. */
public final class ScheduleRows {
    /** The name of the table inside a zip of circuits. */
    public static final String ZIPPED_NAME = "schedule.csv";

    /** The shots may be a share instead. */
    public record Row(Circuit circuit, double shots) {}

    private static final String SHAPE = "A schedule has a basis and its shots on each line, such as XZ,120.";
    private static final Pattern BASIS = Pattern.compile(Circuit.NAME);

    private ScheduleRows() {}

    public static List<Row> read(Path file, Progress progress) {
        try {
            return read(zippedTable(file).orElseGet(() -> InputFile.textOf(file, progress)), progress);
        } catch (FormatException e) {
            throw e.in(String.valueOf(file.getFileName()));
        }
    }

    private static Optional<String> zippedTable(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry table = zip.getEntry(ZIPPED_NAME);
            return table == null
                    ? Optional.empty()
                    : Optional.of(TextDecoder.decode(zip.getInputStream(table).readNBytes(Limits.TEXT_BYTES)));
        } catch (IOException e) {
            // No zip, or a fault that reading it as text will name.
            return Optional.empty();
        }
    }

    public static List<Row> read(String text, Progress progress) {
        ParseContext parse = new ParseContext(new Source(text, progress), LiteralTerms::call).withoutListLimits();
        Span first = parse.source.nextLine(0);
        List<Row> rows = first == null
                ? List.of()
                : "[{".indexOf(parse.source.at(first.start())) >= 0
                        ? structure(parse, first)
                        : table(parse.source, first);
        if (rows.isEmpty()) {
            throw new FormatException("There are no bases here. " + SHAPE);
        }
        return rows;
    }

    private static List<Row> table(Source source, Span first) {
        List<Row> rows = new ArrayList<>();
        List<String> header = List.of();
        for (Span line = first; line != null; line = source.lineAfter(line)) {
            List<String> cells = cells(source.text(line));
            if (rows.isEmpty()
                    && cells.stream().noneMatch(cell -> cell.matches("[-+]?[\\d.,]+([eE].*)?"))
                    && cells.stream().noneMatch(cell -> cell.matches("[IXYZ]+|prepared-[01]"))) {
                header = cells.stream()
                        .map(cell -> cell.toLowerCase(Locale.ROOT))
                        .toList();
                continue;
            }
            if (header.containsAll(List.of("basis", "shots"))
                    && cells.size() >= header.size()
                    && cells.size() <= header.size() + 1) {
                // A data frame's index column has no name.
                int shift =
                        BASIS.matcher(cells.get(header.indexOf("basis"))).matches() ? 0 : cells.size() - header.size();
                cells = shift + header.size() < cells.size()
                        ? cells
                        : List.of(
                                cells.get(header.indexOf("basis") + shift), cells.get(header.indexOf("shots") + shift));
            }
            List<String> bases =
                    cells.stream().filter(cell -> BASIS.matcher(cell).matches()).toList();
            if (cells.size() != 2 || bases.size() != 1) {
                throw source.fault(line.start(), source.quote(line) + " is not a row. " + SHAPE);
            }
            String shots = cells.get(1 - cells.indexOf(bases.get(0)));
            if (!shots.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?|0,\\d+")) {
                throw source.fault(
                        line.start(),
                        Source.quote(shots)
                                + " is not a number of shots. Write it with no sign and no thousands separator.");
            }
            rows.add(row(source, line.start(), bases.get(0), Double.parseDouble(shots.replace(',', '.')), rows));
        }
        return rows;
    }

    private static List<String> cells(String line) {
        boolean commasPart = line.indexOf(';') < 0 && line.indexOf('\t') < 0;
        return Pattern.compile(commasPart ? "[,|\\h\"']+" : "[;|\\h\"']+")
                .splitAsStream(line)
                .filter(cell -> !cell.isEmpty())
                .toList();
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
                && shots instanceof Literal.Numeric number) {
            return row(source, at, source.text(text.span()), number.real(), earlier);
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
