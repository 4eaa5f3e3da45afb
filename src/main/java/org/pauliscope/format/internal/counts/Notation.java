package org.pauliscope.format.internal.counts;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pauliscope.task.Note;

/** What a file's outcomes in plain digits are. */
enum Notation {
    /** A string is bits, and a bare number is decimal unless its table has leading zeros. */
    AS_WRITTEN,
    DECIMAL,
    /** Without leading zeros. */
    BINARY;

    /** JSON turns integer keys into strings, so only the digits and the lengths tell. */
    static Notation of(List<WrittenOutcomes> tables, int letters, Consumer<Note> warn) {
        Supplier<Stream<Spelling>> all = () -> tables.stream().flatMap(WrittenOutcomes::spellings);
        if (!all.get().allMatch(key -> key.isPlainNumber() && key.text().length() <= letters + 1)) {
            return AS_WRITTEN;
        }
        boolean quoted = all.get().anyMatch(Spelling::quoted);
        boolean mayBeDecimal = all.get().allMatch(key -> new BigInteger(key.text()).bitLength() <= letters);
        if (!all.get().allMatch(Spelling::isBits)) {
            if (quoted && mayBeDecimal) {
                warn.accept(
                        Note.assumption(
                                "The outcomes were read as decimal numbers, whose highest bit belongs to the leftmost letter."));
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
            return AS_WRITTEN;
        }
        if (mayBeDecimal) {
            warn.accept(
                    Note.assumption(
                            "The outcomes were read as binary numbers without leading zeros. They could also be decimal: if so, write them as 0x…."));
        }
        return BINARY;
    }
}
