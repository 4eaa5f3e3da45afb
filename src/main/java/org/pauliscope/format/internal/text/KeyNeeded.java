package org.pauliscope.format.internal.text;

import java.util.List;

/** The cause of a refusal that one of these keys would lift, so that the window can ask. */
public final class KeyNeeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] keys;

    KeyNeeded(List<String> keys) {
        this.keys = keys.toArray(String[]::new);
    }

    public List<String> keys() {
        return List.of(keys);
    }
}
