package org.pauliscope.figure.chart;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Rows of comma-separated values. */
final class Csv {
    private Csv() {}

    static String row(Object... cells) {
        return Arrays.stream(cells).map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? number.toString() : "";
        }
        // A spreadsheet would run text that starts like a formula.
        String text = value.toString().replaceFirst("^(?=[=+\\-@\t\r])", "'");
        return text.matches("[^,\"\r\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
