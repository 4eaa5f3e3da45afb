package org.pauliscope.format.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.sums.SumParser;
import org.pauliscope.format.internal.text.Dialect;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.internal.text.Labels;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;

/**
 * The list of observables that Huang's classical-shadow programs read: the number of qubits, then lines such as
 * "2 X 0 Y 1", which start with their number of factors and may end with a weight.
 */
public final class ShadowObservables {
    private static final Pattern ROW = Pattern.compile(
            "(\\d{1,4})((?:\\h++[XYZxyz]\\h++\\d{1,9}+)++)(?:\\h++((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?))?");
    private static final Pattern FACTOR = Pattern.compile("(\\p{L})\\h++(\\d++)");

    private ShadowObservables() {}

    /** The terms, or nothing when the text is to be read as a sum. */
    public static @Nullable List<Summand> read(ParseContext parse, Span first) {
        Source source = parse.source;
        boolean counted = source.isDigits(first) && first.length() <= 9;
        List<MatchResult> rows = new ArrayList<>();
        Span stray = null;
        for (Span line = counted ? source.lineAfter(first) : first;
                line != null && rows.size() <= Limits.TERMS;
                line = source.lineAfter(line)) {
            Matcher row = ROW.matcher(source.text(
                    new Span(line.start(), Math.min(line.end(), line.start() + 16 * Limits.QUBITS))));
            if (!row.matches() || FACTOR.matcher(row.group(2)).results().count() != Integer.parseInt(row.group(1))) {
                stray = line;
                break;
            }
            rows.add(row.toMatchResult());
        }
        if (stray != null && counted && rows.size() > 1) {
            throw parse.fault(
                    stray.start(),
                    "The lines above start with their number of factors, as in a list of shadow observables, but this one does not. If the numbers are coefficients, write them with decimal points.");
        }
        if (stray != null || rows.isEmpty()) {
            return null;
        }
        boolean weighted = rows.stream().anyMatch(row -> row.group(3) != null);
        if (!counted && !weighted && rows.stream().allMatch(row -> row.group(1).equals("1"))) {
            return null;
        }
        Interpretation meant = counted || weighted
                ? parse.doubts.chosenOrAssume(
                        "Each line's first number was taken as its number of factors, as in a list of shadow observables. A term's coefficient is the weight at the end of its line, or else 1. In a sum, the first number would be the coefficient.",
                        Interpretation.OBSERVABLES,
                        Interpretation.SUM)
                : parse.doubts.chosenOrAssume(
                        "Each line's first number was read as its coefficient in a sum. It also equals its number of factors, as in a list of shadow observables.",
                        Interpretation.SUM,
                        Interpretation.OBSERVABLES);
        if (meant == Interpretation.SUM) {
            return null;
        }
        parse.saw(Dialect.OBSERVABLES);
        if (counted) {
            parse.stateQubits(first.start(), Integer.parseInt(source.text(first)));
        }
        return terms(parse, counted ? source.lineAfter(first) : first, rows);
    }

    private static List<Summand> terms(ParseContext parse, @Nullable Span first, List<MatchResult> rows) {
        List<Summand> sum = new ArrayList<>();
        for (Span line = first; line != null; line = parse.source.lineAfter(line)) {
            int at = line.start();
            parse.countTerms(at, 1);
            MatchResult row = rows.get(sum.size());
            Summand term = Summand.indexedIdentity(at);
            FACTOR.matcher(row.group(2))
                    .results()
                    .forEach(factor -> term.multiply(Summand.indexed(
                            at,
                            Labels.codeOf(factor.group(1).charAt(0)),
                            parse.wires.slot(at, Integer.parseInt(factor.group(2))))));
            if (row.group(3) != null) {
                term.multiply(SumParser.read(parse, new Span(at + row.start(3), at + row.end(3)), '.')
                        .get(0));
            }
            sum.add(term);
        }
        return sum;
    }
}
