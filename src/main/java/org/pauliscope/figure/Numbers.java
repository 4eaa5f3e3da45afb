package org.pauliscope.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** How numbers are written for people, the same in captions, tables and charts. */
public final class Numbers {
    private Numbers() {}

    /** Three significant digits: 0.0452, 0.360, 1,040, 1.22e6. */
    public static String brief(double value) {
        if (Double.isNaN(value)) {
            return "–";
        }
        if (Double.isInfinite(value)) {
            return "∞";
        }
        BigDecimal rounded = BigDecimal.valueOf(Math.abs(value)).round(new MathContext(3, RoundingMode.HALF_UP));
        int exponent = rounded.precision() - rounded.scale() - 1;
        String digits;
        if (value == 0) {
            digits = "0";
        } else if (exponent >= 6 || exponent < -3) {
            digits = String.format(Locale.ROOT, "%.2fe%d", rounded.scaleByPowerOfTen(-exponent), exponent);
        } else {
            digits = String.format(Locale.ROOT, "%,." + Math.max(0, 2 - exponent) + "f", rounded);
        }
        return (value < 0 ? "−" : "") + digits.replace('-', '−');
    }

    /** Like {@link #brief}, without trailing zeros. */
    public static String trimmed(double value) {
        return brief(value).replaceFirst("(\\.\\d*?)0+(e|$)", "$1$2").replaceFirst("\\.(e|$)", "$1");
    }

    /** Three decimals at most, as the paper prints weights. */
    public static String weight(double value) {
        if (!(Math.abs(value) >= 0.0005 && Math.abs(value) < 1000)) {
            return trimmed(value);
        }
        // A weight that is only nearly 1 must not read as 1.
        double off = Math.abs(1 - value);
        int decimals = off > 1e-9 && off < 0.0005 ? (int) Math.ceil(-Math.log10(off)) : 3;
        return BigDecimal.valueOf(Math.round(Math.pow(10, decimals) * value), decimals)
                .stripTrailingZeros()
                .toPlainString()
                .replace('-', '−');
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value)
                .replaceFirst("^-(?=[0.]*$)", "")
                .replace('-', '−');
    }

    public static String percent(double fraction) {
        double size = Math.abs(fraction);
        if (!Double.isFinite(fraction)) {
            return "–";
        }
        return (size < 0.0005 ? "0.0" : fixed(100 * fraction, size < 0.0995 ? 1 : 0)) + "\u00a0%";
    }

    /** "1 vertex", "1,375 vertices". */
    public static String count(double count, String one, String many) {
        return (count < 1e10 ? String.format(Locale.ROOT, "%,.0f", count) : brief(count)) + " "
                + (count == 1 ? one : many);
    }

    public static String count(double count, String noun) {
        return count(count, noun, noun + "s");
    }
}
