package org.pauliscope.format.internal.text;

import java.util.Locale;
import java.util.regex.Pattern;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.task.Note;

/** Where a file says that qubit 0 is, in a comment or under a key such as "endianness". */
public final class StatedOrder {
    private static final int LONGEST_HEAD = 4000;

    /** How PauliScope's own files state the order of their bits, under "bitOrder". */
    public static final String LIKE_THE_BASIS = "digit k of a bit string belongs to letter k of its basis";

    private static final Pattern KEY = Pattern.compile(
            "(?:(?:qu|cl?)?bit|bitstring|label|pauli|wire)s?(?:order(?:ing)?|convention)|.*endian(?:n?ess)?");
    private static final String ZERO = "\\b(?:(?:qu|cl?)?bit|wire|q)[ _]?0[ _](?:is )?(?:the |on the )?";
    private static final Pattern LEFT = Pattern.compile(ZERO + "(?:left|first)|big[-_ ]?endian|^big$");
    private static final Pattern RIGHT =
            Pattern.compile(ZERO + "(?:right|last)|little[-_ ]?endian|^(?:little|qiskit)$");

    private StatedOrder() {}

    /** The comments and titles before this offset, as far as they are searched. */
    public static String textAbove(Source source, int offset) {
        return source.text().substring(0, Math.min(offset, LONGEST_HEAD));
    }

    /** The key is in lower case and without underscores. */
    public static boolean isKey(String plainKey) {
        return KEY.matcher(plainKey).matches();
    }

    /** What the value of such a key says, as in "bit_order": "little" or "little_endian": false. */
    public static QubitOrder under(String plainKey, String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true" -> in(plainKey);
            case "false" -> in(plainKey).mirrored();
            default -> in(value);
        };
    }

    /** Little-endian has Qiskit's meaning. Words that name both orders state none. */
    public static QubitOrder in(String words) {
        String plain = words.toLowerCase(Locale.ROOT);
        boolean left = LEFT.matcher(plain).find();
        boolean right = RIGHT.matcher(plain).find();
        return left == right ? QubitOrder.UNKNOWN : left ? QubitOrder.LEFT : QubitOrder.RIGHT;
    }

    public static Note notUnderstood(String key) {
        return Note.doubt("The key " + Source.quote(key)
                + " may bear on the order of the qubits, but its value was not understood, so it was not followed.");
    }
}
