package org.pauliscope.practice;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.task.InputException;

/** Reads what a learner types. */
final class Answers {
    private static final String DECIMAL = "(\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?";
    private static final Pattern NUMBER =
            Pattern.compile("(?<above>-?" + DECIMAL + ")\\s*(?:[/÷]\\s*(?<below>" + DECIMAL + ")|(?<percent>%))?");

    private Answers() {}

    /** A decimal, with a point or a comma; a fraction; or a percentage. */
    static double number(String given) {
        Matcher number = NUMBER.matcher(given.strip().replace('−', '-'));
        double value = !number.matches()
                ? Double.NaN
                : decimal(number.group("above"))
                        / (number.group("below") != null
                                ? decimal(number.group("below"))
                                : number.group("percent") != null ? 100 : 1);
        if (!Double.isFinite(value)) {
            throw new InputException("Type a number or a fraction, such as 0.25 or 1/4.");
        }
        return value;
    }

    private static double decimal(String digits) {
        return Double.parseDouble(digits.replace(',', '.'));
    }

    /** Rounding to two digits passes, and so does working from the rounded weights in a picture. */
    static boolean agrees(double given, double truth) {
        return Math.abs(given - truth) <= Math.max(0.015 * truth, 0.051 * Math.pow(10, Math.floor(Math.log10(truth))));
    }

    static Question.Marker near(double truth, String hint) {
        return given -> agrees(number(given), truth)
                ? Optional.empty()
                : Optional.of((number(given) > truth ? "Too large. " : "Too small. ") + hint);
    }

    static String letters(String given) {
        return given.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
    }

    static int vertex(Diagram diagram, String given) {
        int vertex = Walks.vertexAfter(diagram, letters(given));
        if (vertex <= 0) {
            throw new InputException("Click a vertex, or type the letters of the edges that lead to it from the root.");
        }
        return vertex;
    }
}
