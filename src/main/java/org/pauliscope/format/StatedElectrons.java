package org.pauliscope.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.Encoding;

/**
 * What a file says of its electrons beside its Pauli strings. It is not followed unasked: it may count frozen ones too.
 *
 * @param count negative if the file gives none
 */
@API(status = INTERNAL)
public record StatedElectrons(int count, @Nullable Encoding encoding) {
    public static final StatedElectrons NONE = new StatedElectrons(-1, null);

    private static final Pattern COUNT =
            Pattern.compile("(?:n|num|numberof|active|nactive)?(?:electrons?|elec|particles?)(?:number|count)?");
    private static final Pattern ENCODING =
            Pattern.compile("(?:qubit|fermion)?(?:encoding|mapping|mapper|transform|transformation)");

    /** With what a setting adds. Its value is one number, one for each spin, or a name. What was known stays. */
    public StatedElectrons with(String name, String value) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        String words = value.toLowerCase(Locale.ROOT).strip();
        if (count < 0
                && COUNT.matcher(plain).matches()
                && words.matches("[\\[(]?\\d{1,4}(\\.0)?(, ?\\d{1,4})?[\\])]?")) {
            return new StatedElectrons(
                    Pattern.compile("\\d+")
                            .matcher(words)
                            .results()
                            .mapToInt(part -> Integer.parseInt(part.group()))
                            .sum(),
                    encoding);
        }
        if (encoding == null && ENCODING.matcher(plain).matches()) {
            return new StatedElectrons(
                    count,
                    words.matches("jw|jordan.*")
                            ? Encoding.JW
                            : words.matches("bk|bravyi.?kitaev(mapper)?")
                                    ? Encoding.BK
                                    : words.startsWith("parity") ? Encoding.PARITY : null);
        }
        return this;
    }
}
