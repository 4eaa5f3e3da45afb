package org.pauliscope.format.internal.amplitudes;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pauliscope.format.internal.literals.LiteralTerms;
import org.pauliscope.format.internal.sums.SumParser;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;

/** Reads a sum of kets by the grammar of sums: each ket is overwritten with a label, so that every fault keeps its place. */
final class Kets {
    private static final Pattern KET = Pattern.compile("\\|([01][01 ,]*+)(?:[>⟩〉]|\\\\rangle)|\\\\ket\\{([01]++)}");

    private Kets() {}

    /** Returns whether the text has any. */
    static boolean read(Source source, Span body, WrittenState state) {
        Matcher ket = KET.matcher(source.text()).region(body.start(), body.end());
        if (!(source.contains(body, '|') || source.contains(body, '\\')) || !ket.find()) {
            return false;
        }
        StringBuilder text = new StringBuilder(source.text());
        do {
            String bits = Objects.requireNonNullElse(ket.group(1), ket.group(2)).replaceAll("[ ,]", "");
            String label = " " + bits.replace('0', 'I').replace('1', 'X');
            text.replace(ket.start(), ket.end(), label + " ".repeat(ket.group().length() - label.length()));
        } while (ket.find());
        Map<String, Summand> byBits = new LinkedHashMap<>();
        for (Summand term : SumParser.read(
                new ParseContext(new Source(text.toString(), state.progress), LiteralTerms::call), body, '.')) {
            if (!term.isLabel() || IntStream.range(0, term.labelLength()).anyMatch(k -> term.code(k) > 1)) {
                throw source.fault(term.at, "This is not an amplitude with its ket, such as 0.6|01>.");
            }
            String bits = IntStream.range(0, term.labelLength())
                    .mapToObj(k -> Integer.toString(term.code(k)))
                    .collect(Collectors.joining());
            byBits.merge(
                    bits,
                    term,
                    (first, again) ->
                            Summand.number(first.at, first.real + again.real, first.imaginary + again.imaginary));
        }
        byBits.forEach(
                (bits, term) -> state.add(bits, term.real, term.imaginary, cause -> source.fault(term.at, cause)));
        return true;
    }
}
