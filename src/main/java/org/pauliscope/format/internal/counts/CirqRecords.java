package org.pauliscope.format.internal.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pauliscope.format.internal.containers.NpyArray;
import org.pauliscope.format.internal.literals.Fields;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.task.Quotes;

/**
 * The measurements in a result of Cirq's: one array for each key, with a column for each of its qubits.
 *
 * @param columns what the keys call them, which by default are the names of their qubits
 */
record CirqRecords(OutcomeTable table, ColumnNames columns) {
    private static final Pattern PRINTED = Pattern.compile("([^=]++)=([01]++(?:, [01]++)*+)");

    /** The keys of this object, if they hold packed digits, or with {@code listed} also rows of bits. */
    static Optional<CirqRecords> in(ParseContext parse, Fields object, boolean listed) {
        List<OutcomeTable> keys = new ArrayList<>();
        for (Literal.Entry entry : object.entries()) {
            Fields packed = Fields.of(parse.source, entry.value());
            if (packed.entries().size() <= 4 && packed.first("packeddigits") instanceof Literal.Text digits) {
                keys.add(unpacked(parse, object.nameOf(entry), packed, digits));
            } else if ((listed || ColumnNames.of(List.of(object.nameOf(entry))).putsBitsInQiskitOrder())
                    && entry.value() instanceof Literal.Items rows
                    && BasisNames.in(object.nameOf(entry)) == null
                    && !rows.items().isEmpty()
                    && rows.items().get(0) instanceof Literal.Items) {
                keys.add(listed(parse, object.nameOf(entry), rows));
            } else {
                return Optional.empty();
            }
        }
        return joined(parse, keys);
    }

    /** Printed, a key's line has each qubit's shots in a run: m=0010, 0111. */
    static Optional<CirqRecords> printed(ParseContext parse) {
        Source source = parse.source;
        List<OutcomeTable> keys = new ArrayList<>();
        for (Span line = source.text().indexOf('=') < 0 ? null : source.nextLine(0);
                line != null;
                line = source.lineAfter(line)) {
            Matcher key = PRINTED.matcher(source.text()).region(line.start(), line.end());
            if (key.matches() && !key.group(1).matches("(?i).*(shots|repetitions).*")) {
                String[] runs = key.group(2).split(", ", -1);
                if (Arrays.stream(runs).anyMatch(run -> run.length() != runs[0].length())) {
                    throw parse.fault(key.start(2), "These qubits differ in their numbers of shots.");
                }
                keys.add(OutcomeTable.ofShots(
                        key.group(1),
                        runs[0].length(),
                        runs.length,
                        (row, bit) -> runs[runs.length - 1 - bit].charAt(row) == '1'));
            } else if (!keys.isEmpty()) {
                throw parse.fault(line.start(), "There is more text after the counts.");
            }
        }
        return joined(parse, keys);
    }

    private static Optional<CirqRecords> joined(ParseContext parse, List<OutcomeTable> keys) {
        if (keys.isEmpty()) {
            return Optional.empty();
        }
        List<String> names =
                keys.stream().map(key -> key.registers().get(0).name()).toList();
        List<OutcomeTable> lowestFirst = new ArrayList<>(keys);
        Collections.reverse(lowestFirst);
        OutcomeTable table = OutcomeTable.joined(lowestFirst);
        List<String> each = names.stream()
                .flatMap(name -> Arrays.stream(name.split(", ?", -1)))
                .toList();
        ColumnNames columns = each.size() == table.width() ? ColumnNames.of(each) : ColumnNames.NONE;
        if (keys.size() > 1 && columns.qubits().isEmpty() && !columns.putsBitsInQiskitOrder()) {
            parse.warn("The measurement keys do not name their qubits, and were joined "
                    + (columns.bits().isEmpty() ? "from left to right: " : "in the order of their numbers: ")
                    + Quotes.some(names) + ".");
        }
        return Optional.of(new CirqRecords(table, columns));
    }

    /** The shape is shots by qubits, with the times that the key was measured between them. */
    private static OutcomeTable unpacked(ParseContext parse, String name, Fields packed, Literal.Text digits) {
        List<Integer> shape = Facts.integers(parse.source, packed.first("shape"));
        if (shape.size() < 2 || shape.size() > 3) {
            throw parse.fault(digits.at(), "These digits have no shape of shots by qubits.");
        }
        requireOnce(parse, digits, shape.size() == 3 ? shape.get(1) : 1);
        int width = shape.get(shape.size() - 1);
        long size = (long) shape.get(0) * width;
        String hex = parse.source.text(digits.span());
        if (hex.length() % 2 != 0 || !hex.chars().allMatch(HexFormat::isHexDigit)) {
            throw parse.fault(digits.at(), "These digits are not hexadecimal bytes.");
        }
        byte[] bytes = HexFormat.of().parseHex(hex);
        boolean binary = !(packed.first("binary") instanceof Literal.Word word
                && word.name().equalsIgnoreCase("false"));
        NpyArray array = binary ? null : NpyArray.read(bytes);
        if (width == 0
                || size > Integer.MAX_VALUE
                || (array == null ? bytes.length != (size + 7) / 8 : array.size() != size)) {
            throw parse.fault(digits.at(), "These digits do not fill their shape. Is part of them missing?");
        }
        if (array != null && IntStream.range(0, array.size()).anyMatch(i -> array.real(i) != 0 && array.real(i) != 1)) {
            throw parse.fault(digits.at(), "Some outcomes here are neither 0 nor 1, so they are not those of qubits.");
        }
        return OutcomeTable.ofShots(name, shape.get(0), width, (row, bit) -> {
            int index = (row + 1) * width - 1 - bit;
            return array == null ? (bytes[index >> 3] << (index & 7) & 0x80) != 0 : array.real(index) == 1;
        });
    }

    private static OutcomeTable listed(ParseContext parse, String name, Literal.Items shots) {
        List<Literal> rows = shots.items().stream()
                .map(shot -> {
                    if (shot instanceof Literal.Items times
                            && !times.items().isEmpty()
                            && times.items().get(0) instanceof Literal.Items only) {
                        requireOnce(parse, shot, times.items().size());
                        return only;
                    }
                    return shot;
                })
                .toList();
        OutcomeTable table = new SpeltOutcomes(parse, rows, List.of()).table(Notation.AS_WRITTEN);
        return OutcomeTable.ofShots(name, table.rows(), table.width(), table.bits());
    }

    private static void requireOnce(ParseContext parse, Literal place, int times) {
        if (times != 1) {
            throw parse.fault(
                    place.at(),
                    "This key was measured " + times
                            + " times in each shot. Give the last measurement a key of its own.");
        }
    }
}
