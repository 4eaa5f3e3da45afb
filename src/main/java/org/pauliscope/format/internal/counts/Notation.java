package org.pauliscope.format.internal.counts;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.internal.text.ParseContext;

/** What a file's outcomes in plain digits are. */
enum Notation {
    /** A string is bits, and a bare number is decimal unless its table has leading zeros. */
    AS_WRITTEN,
    DECIMAL,
    /** Without leading zeros. */
    BINARY;

    /** JSON turns integer keys into strings, so only the digits and the lengths tell. */
    static Notation of(List<WrittenOutcomes> tables, int letters, ParseContext parse) {
        Supplier<Stream<Spelling>> all = () -> tables.stream().flatMap(WrittenOutcomes::spellings);
        Interpretation chosen = parse.doubts.chosen(Interpretation.DECIMAL, Interpretation.BINARY);
        if (chosen != null
                && all.get().allMatch(key -> key.text().matches(chosen == Interpretation.DECIMAL ? "\\d+" : "[01]+"))) {
            return chosen == Interpretation.DECIMAL ? DECIMAL : BINARY;
        }
        if (!all.get().allMatch(key -> key.isPlainNumber() && key.text().length() <= letters + 1)) {
            return AS_WRITTEN;
        }
        boolean quoted = all.get().anyMatch(Spelling::quoted);
        boolean mayBeDecimal = all.get().allMatch(key -> new BigInteger(key.text()).bitLength() <= letters);
        if (!all.get().allMatch(Spelling::isBits)) {
            if (quoted && mayBeDecimal) {
                parse.warn("The outcomes were read as decimal numbers. The highest bit of each is its first digit.");
                return DECIMAL;
            }
            return AS_WRITTEN;
        }
        boolean ragged = tables.stream()
                .anyMatch(table -> table.spellings()
                                .map(key -> key.text().length())
                                .distinct()
                                .limit(2)
                                .count()
                        > 1);
        if (quoted ? !ragged : mayBeDecimal) {
            if (!quoted && all.get().anyMatch(key -> key.text().length() > 1)) {
                parse.doubts.chosenOrAssume(
                        "The outcomes were read as decimal numbers. They have only 0s and 1s, so they could also be binary.",
                        Interpretation.DECIMAL,
                        Interpretation.BINARY);
            }
            return AS_WRITTEN;
        }
        if (mayBeDecimal) {
            parse.doubts.chosenOrAssume(
                    "The outcomes were read as binary numbers without leading zeros. They could also be decimal.",
                    Interpretation.BINARY,
                    Interpretation.DECIMAL);
        }
        return BINARY;
    }
}
