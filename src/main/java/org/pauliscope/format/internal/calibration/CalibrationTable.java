package org.pauliscope.format.internal.calibration;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.tables.Table;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;

/** A table with a row for each qubit. */
final class CalibrationTable {
    private static final Pattern QUBIT = Pattern.compile("qubit(s|id|index)?");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)[-–—?]*|<?n/?an?>?|#n/a|null|none|undefined");
    private static final int MOST_LINES = 100_000;

    private CalibrationTable() {}

    /** Returns whether the text has such a table. */
    static boolean read(ParseContext parse, QubitRates rates) {
        Table table = Table.underHeader(parse, CalibrationTable::isHeader);
        if (table == null) {
            return false;
        }
        Source source = parse.source;
        source.requireLines(MOST_LINES, " A calibration has one for each qubit.");
        List<String> names = table.names();
        List<Optional<QubitRates.Kind>> kinds =
                names.stream().map(QubitRates.Kind::named).toList();
        int qubits = Table.columnNamed(names, QUBIT);
        if (qubits < 0) {
            throw new FormatException("No column is named qubit. " + CalibrationReader.SHAPE);
        }
        for (Table.Row row : table) {
            int qubit = QubitRates.qubitIn(source.text(row.cell(qubits)))
                    .orElseThrow(() -> parse.fault(
                            row.line().start(), source.quote(row.line()) + " does not give a qubit's number."));
            for (int column = 0; column < names.size(); column++) {
                Span cell = row.cell(column);
                if (kinds.get(column).isPresent()
                        && !NO_VALUE.matcher(source.text(cell)).matches()) {
                    rates.put(
                            qubit,
                            kinds.get(column).get(),
                            number(source, cell, names.get(column).contains("%")));
                }
            }
        }
        return true;
    }

    private static boolean isHeader(List<String> names) {
        long kinds = names.stream()
                .filter(name -> QubitRates.Kind.named(name).isPresent())
                .count();
        // A printed frame may name its index of qubits on the next line.
        return kinds > 1 || (kinds == 1 && Table.columnNamed(names, QUBIT) >= 0);
    }

    private static double number(Source source, Span cell, boolean inPercent) {
        String text = source.text(cell);
        return CalibrationReader.probability(inPercent && !text.endsWith("%") ? text + "%" : text)
                .orElseThrow(() -> source.fault(cell.start(), source.quote(cell) + " is not a number."));
    }
}
