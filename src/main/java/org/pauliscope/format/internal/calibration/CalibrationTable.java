package org.pauliscope.format.internal.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.pauliscope.format.internal.calibration.QubitRates.Kind;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;

/** A table with a row for each qubit. Whatever stands above its header is skipped. */
final class CalibrationTable {
    private static final Set<String> QUBIT = Set.of("qubit", "qubits", "qubitid", "qubitindex");
    private static final Set<String> NO_VALUE = Set.of("", "nan", "na", "null", "none", "undefined");

    private CalibrationTable() {}

    static void read(Source source, Span first, QubitRates rates) {
        for (Span line = first; line != null; line = source.lineAfter(line)) {
            for (char delimiter : ",;\t| ".toCharArray()) {
                List<String> header = cells(source, line, delimiter);
                if (header.size() > 1
                        && header.stream().anyMatch(cell -> Kind.named(cell).isPresent())
                        && header.stream().map(QubitRates::plain).anyMatch(QUBIT::contains)) {
                    rows(source, line, delimiter, header, rates);
                    return;
                }
            }
        }
    }

    private static void rows(Source source, Span headerLine, char delimiter, List<String> header, QubitRates rates) {
        int qubitColumn = IntStream.range(0, header.size())
                .filter(c -> QUBIT.contains(QubitRates.plain(header.get(c))))
                .findFirst()
                .orElseThrow();
        for (Span line = source.lineAfter(headerLine); line != null; line = source.lineAfter(line)) {
            List<String> cells = cells(source, line, delimiter);
            if (cells.stream().allMatch(String::isEmpty) || cells.equals(header)) {
                continue;
            }
            OptionalInt qubit = QubitRates.qubitIn(qubitColumn < cells.size() ? cells.get(qubitColumn) : "");
            if (qubit.isEmpty() || cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw source.fault(
                        line.start(),
                        source.quote(line)
                                + (qubit.isEmpty()
                                        ? " does not give a qubit's number."
                                        : " has more cells than the header."));
            }
            for (int c = 0; c < Math.min(header.size(), cells.size()); c++) {
                Optional<Kind> kind = Kind.named(header.get(c));
                if (kind.isPresent() && !NO_VALUE.contains(QubitRates.plain(cells.get(c)))) {
                    rates.put(
                            qubit.getAsInt(),
                            kind.get(),
                            number(source, line, cells.get(c), header.get(c).contains("%")));
                }
            }
        }
    }

    /** Empty cells keep their places, which a data frame's unnamed index needs. */
    private static List<String> cells(Source source, Span line, char delimiter) {
        String text = source.text(line);
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == delimiter && !quoted)) {
                cells.add(text.substring(start, i)
                        .replace("\"", "")
                        .replace('\u00a0', ' ')
                        .strip());
                start = i + 1;
            } else if (text.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        cells.removeIf(cell -> delimiter == ' ' && cell.isEmpty());
        return cells;
    }

    private static double number(Source source, Span line, String cell, boolean inPercent) {
        return CalibrationReader.probability(inPercent && !cell.endsWith("%") ? cell + "%" : cell)
                .orElseThrow(() -> source.fault(line.start(), Source.quote(cell) + " is not a number."));
    }
}
