package org.pauliscope.figure.export;

import java.math.BigDecimal;

/** Pieces that the text formats share. */
final class Markup {
    private Markup() {}

    /** Two decimals at most, never in exponent form. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Text on one line, without the control characters that XML forbids and TeX obeys. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]", " ");
    }
}
