package org.pauliscope.format.internal.counts;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;

/**
 * One outcome in characters. Spaces part its registers.
 *
 * @param quoted tells the string "11" from the number 11
 */
record Spelling(String text, boolean quoted) {
    private static final Pattern OUTCOME = Pattern.compile("0x\\p{XDigit}++|0b[01]++|\\d[\\d _]*+");
    private static final Pattern LISTED = Pattern.compile("[\\[(](?:[01, ]|Zero|One)++[\\])]");

    /** One bit, perhaps as np.savetxt writes it. */
    static final String BIT = "[01](?:\\.0*+(?:e\\+00)?)?+";

    private static final Pattern CELLS = Pattern.compile(BIT + "(?:[,;|\"\\h]++" + BIT + ")++");
    private static final Pattern SIGNED = Pattern.compile("[\\[(]?(?:[-+]?\\d++(?:\\.\\d*+)?+[, ]*+)++[\\])]?");

    /** Nothing when the value is no outcome. */
    static @Nullable Spelling of(Source source, Literal value) {
        if (value instanceof Literal.Text quoted) {
            String text = source.text(quoted.span());
            if (source.isDigits(quoted.span())) {
                return new Spelling(text, true);
            }
            if (OUTCOME.matcher(text).matches()) {
                return new Spelling(text.replace("_", "").strip(), true);
            }
            return LISTED.matcher(text).matches() || CELLS.matcher(text).matches()
                    ? new Spelling(bitsIn(text), true)
                    : null;
        }
        if (value instanceof Literal.Numeric number) {
            // From the text, since a double holds only 53 bits.
            Span digits = digitsAt(source, number);
            return !digits.isEmpty() && number.real() == Math.rint(number.real())
                    ? new Spelling(source.text(digits), false)
                    : null;
        }
        if (!(value instanceof Literal.Items list) || list.items().isEmpty()) {
            return null;
        }
        StringBuilder bits = new StringBuilder();
        for (Literal bit : list.items()) {
            String word = bit instanceof Literal.Word name ? name.name().toLowerCase(Locale.ROOT) : "";
            double digit = bit instanceof Literal.Numeric number
                    ? number.real()
                    : word.equals("true") || word.equals("one")
                            ? 1
                            : word.equals("false") || word.equals("zero") ? 0 : -1;
            if (digit != 0 && digit != 1) {
                return null;
            }
            bits.append((int) digit);
        }
        return new Spelling(bits.toString(), true);
    }

    private static String bitsIn(String listed) {
        StringBuilder bits = new StringBuilder();
        boolean inFraction = false;
        for (int at = 0; at < listed.length(); at++) {
            char c = listed.charAt(at);
            inFraction = c == '.' || (inFraction && "0e+".indexOf(c) >= 0);
            if (!inFraction && "01ZO".indexOf(c) >= 0) {
                bits.append(c == '1' || c == 'O' ? '1' : '0');
            }
        }
        return bits.toString();
    }

    private static Span digitsAt(Source source, Literal number) {
        int end = number.at();
        while (Source.isDigit(source.at(end))) {
            end++;
        }
        return new Span(number.at(), end);
    }

    static boolean hasPoint(Source source, Literal value) {
        return source.at(digitsAt(source, value).end()) == '.';
    }

    /** Whether a value that is no outcome is a number or a list of signs, as an observable's eigenvalue would be. */
    static boolean isLikeAnEigenvalue(Source source, Literal value) {
        return value instanceof Literal.Numeric
                || (value instanceof Literal.Text text
                        && SIGNED.matcher(source.text(text.span())).matches())
                || (value instanceof Literal.Items list
                        && !list.items().isEmpty()
                        && list.items().stream()
                                .allMatch(item -> item instanceof Literal.Numeric sign && Math.abs(sign.real()) == 1));
    }

    boolean hasPrefix() {
        return text.startsWith("0x") || text.startsWith("0b");
    }

    boolean isBits() {
        return text.chars().allMatch(c -> c == '0' || c == '1' || c == ' ');
    }

    /** Whether a number would be printed so. */
    boolean isPlainNumber() {
        return text.length() == 1 || (!text.startsWith("0") && text.indexOf(' ') < 0);
    }
}
