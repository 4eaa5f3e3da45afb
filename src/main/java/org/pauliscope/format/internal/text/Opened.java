package org.pauliscope.format.internal.text;

import java.util.List;
import org.pauliscope.format.Reading;

/**
 * A reading, with the other operators that its input holds.
 *
 * @param key of the one that was read; empty if there was no choice, or if all were summed
 * @param keys of all of them, if there are several
 */
public record Opened(Reading reading, String key, List<String> keys) {
    public Opened with(Reading changed) {
        return new Opened(changed, key, keys);
    }

    /** HamLib's keys end in a name that says more than the file's. */
    public String title(String input) {
        String last = key.substring(key.lastIndexOf('/') + 1);
        return key.isEmpty() ? input : last.startsWith("ham_") ? last : input + ", " + key;
    }
}
