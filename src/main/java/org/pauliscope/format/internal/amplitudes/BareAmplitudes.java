package org.pauliscope.format.internal.amplitudes;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;

/** Reads amplitudes that are no Python list: numpy's print, which has no commas, and columns of their parts. */
final class BareAmplitudes {
    private static final String REAL = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";

    /** numpy pads a complex number inside, and parts numbers by spaces alone. */
    private static final Pattern SPACED =
            Pattern.compile("[\\s\\[\\]()]*+(?:([-+]?" + REAL + ")(?![jJi]))?+(?:\\h*+([-+]?" + REAL + ")[jJi])?");

    private static final String CELL = "([-+]?" + REAL + ")";
    private static final String GAP = "(?:\\h*+[,;]\\h*+|\\h++)";

    /** Two numbers, perhaps after a row number. */
    private static final Pattern ROW =
            Pattern.compile("[\\[(\\h]*+(?:(\\d{1,9})" + GAP + ")?" + CELL + GAP + CELL + "[\\])\\h]*+");

    private BareAmplitudes() {}

    /** Returns whether the text has one of these forms. */
    static boolean read(Source source, Span body, WrittenState state) {
        double[] parts = columns(source, body, state);
        if (parts.length == 0 && (source.contains(body, ',') || source.contains(body, ':'))) {
            return false;
        }
        double[] taken = parts.length > 0 ? parts : spaced(source, body);
        state.addVector(taken.length / 2, i -> taken[2 * i], i -> taken[2 * i + 1]);
        return true;
    }

    /** The real and the imaginary part of each row, or nothing unless there is a row for each amplitude. */
    private static double[] columns(Source source, Span body, WrittenState state) {
        DoubleStream.Builder cells = DoubleStream.builder();
        Matcher row = ROW.matcher(source.text());
        int rows = 0;
        int numbered = 0;
        for (Span line = source.nextLine(body.start()); line != null; line = source.lineAfter(line), rows++) {
            if (!row.region(line.start(), line.end()).matches()
                    || (row.group(1) != null && Integer.parseInt(row.group(1)) != numbered++)) {
                return new double[0];
            }
            cells.add(Double.parseDouble(row.group(2))).add(Double.parseDouble(row.group(3)));
        }
        if (!state.takes(rows) || (numbered > 0 && numbered < rows)) {
            return new double[0];
        }
        double[] parts = cells.build().toArray();
        // 0 and 1 alone are as likely the real parts of the state |1⟩.
        boolean firstCounts =
                numbered == 0 && rows > 2 && IntStream.range(0, rows).allMatch(i -> parts[2 * i] == i);
        return firstCounts
                ? IntStream.range(0, parts.length)
                        .mapToDouble(i -> i % 2 == 0 ? parts[i + 1] : 0)
                        .toArray()
                : parts;
    }

    private static double[] spaced(Source source, Span body) {
        DoubleStream.Builder parts = DoubleStream.builder();
        Matcher number = SPACED.matcher(source.text());
        for (Span line = source.nextLine(body.start()); line != null; line = source.lineAfter(line)) {
            for (int at = line.start(); at < line.end(); at = number.end()) {
                boolean found = number.region(at, line.end()).lookingAt()
                        && (number.group(1) != null || number.group(2) != null);
                if (found) {
                    parts.add(Double.parseDouble(Objects.requireNonNullElse(number.group(1), "0")))
                            .add(Double.parseDouble(Objects.requireNonNullElse(number.group(2), "0")));
                } else if (number.end() < line.end()) {
                    throw source.fault(
                            number.end(),
                            "Expected an amplitude, a finite number, but found "
                                    + source.quote(new Span(number.end(), line.end())) + ".");
                }
            }
        }
        return parts.build().toArray();
    }
}
