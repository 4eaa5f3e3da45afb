package org.pauliscope.format.internal.text;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.FormatException;

/** The wording for files that hold several operators. */
public final class Keys {
    public static final String UNUSED = "The key was not used, because the input holds only one operator.";

    private static final int SHOWN = 5;
    private static final int LONGEST = 200;

    private Keys() {}

    /** Says why {@code key} does not pick one of these, and some that would. */
    public static FormatException refusal(
            @Nullable String key, List<String> keys, Function<String, FormatException> fault) {
        FormatException refusal = fault.apply(askFor(key, keys));
        refusal.initCause(new KeyNeeded(keys));
        return refusal;
    }

    public static String readOneOf(String key, List<String> keys) {
        return "Read " + some(List.of(key)) + ", one of " + Limits.grouped(keys.size())
                + " operators here. --key chooses another: "
                + some(keys.stream().filter(other -> !other.equals(key)).toList()) + ".";
    }

    private static String askFor(@Nullable String key, List<String> keys) {
        if (key == null) {
            return "There are " + Limits.grouped(keys.size()) + " operators here. Choose one with --key: " + some(keys)
                    + ".";
        }
        List<String> alike = keys.stream().filter(other -> other.contains(key)).toList();
        return "The key " + Source.quote(key) + " does not name one operator. Choose one with --key: "
                + some(alike.isEmpty() ? keys : alike) + ".";
    }

    public static String some(List<String> keys) {
        return keys.stream()
                        .limit(SHOWN)
                        .map(key -> '"' + Source.printable(key.substring(0, Math.min(key.length(), LONGEST))) + '"')
                        .collect(Collectors.joining(", "))
                + (keys.size() > SHOWN ? " and " + Limits.grouped(keys.size() - SHOWN) + " more" : "");
    }
}
