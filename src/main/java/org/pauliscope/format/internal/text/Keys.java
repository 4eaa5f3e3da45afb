package org.pauliscope.format.internal.text;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The wording for files that hold several operators. */
public final class Keys {
    private static final int SHOWN = 5;
    private static final int LONGEST = 200;

    private Keys() {}

    /** Why {@code key} does not pick one of these, and some that would. */
    public static String askFor(@Nullable String key, List<String> keys) {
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
