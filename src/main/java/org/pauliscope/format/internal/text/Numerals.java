package org.pauliscope.format.internal.text;

/** The values of numbers as programs print them and as they come out of typeset text. */
final class Numerals {
    static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
    static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

    private static final int LONGEST = 400;
    private static final int LONGEST_INT = 9;

    private Numerals() {}

    /** The ASCII for the minus and times signs of typeset text. */
    static char plainSymbol(char c) {
        return switch (c) {
            case '−', '–', '‐', '‑', '‒', '－' -> '-';
            case '×', '·', '⋅', '∗', '@' -> '*';
            default -> c;
        };
    }

    /** An unsigned number such as 12, 1.5D-3, ₁₂ or 10⁻³, whose decimal mark is {@code point}. */
    static double valueOf(Source source, int from, int to, char point) {
        Span span = new Span(from, to);
        if (span.length() > LONGEST) {
            throw source.fault(from, "The number is past the limit of " + LONGEST + " digits.");
        }
        if (span.length() <= LONGEST_INT && source.isDigits(span)) {
            return Integer.parseInt(source.text(), from, to, 10);
        }
        StringBuilder plain = new StringBuilder();
        for (int i = from; i < to; i++) {
            char c = plainSymbol(source.at(i));
            if (SUPERSCRIPTS.indexOf(c) >= 0) {
                if (i == from + 2) {
                    plain.replace(1, 2, "e");
                }
                c = "0123456789-+".charAt(SUPERSCRIPTS.indexOf(c));
            } else if (SUBSCRIPTS.indexOf(c) >= 0) {
                c = (char) ('0' + SUBSCRIPTS.indexOf(c));
            }
            plain.append(c == point ? '.' : c == 'd' || c == 'D' ? 'e' : c);
        }
        try {
            return Double.parseDouble(plain.toString());
        } catch (NumberFormatException e) {
            throw source.fault(from, source.quote(span) + " is not a number.");
        }
    }
}
