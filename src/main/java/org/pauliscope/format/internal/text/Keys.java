package org.pauliscope.format.internal.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pauliscope.task.Note;
import org.pauliscope.task.Quotes;
import org.pauliscope.task.Remedy;

/** The wording for files that hold several operators. */
public final class Keys {
    public static final Note UNUSED = Note.unused("The key was not used, because the input holds only one operator.");

    private Keys() {}

    /** Says why {@code key} does not pick one of these, and some that would. */
    public static Note refusal(@Nullable String key, List<String> keys) {
        List<String> alike = keys.stream()
                .filter(other -> key != null && other.contains(key))
                .toList();
        String facts = key == null
                ? "There are " + Limits.grouped(keys.size()) + " operators here."
                : "The key " + Source.quote(key) + " does not name one operator.";
        return Note.refusal(facts)
                .with(Remedy.Action.CHOOSE_OPERATOR, (alike.isEmpty() ? keys : alike).toArray(String[]::new));
    }

    public static Note readOneOf(String key, List<String> keys) {
        return Note.assumption("Read " + Quotes.some(List.of(key)) + ", one of " + Limits.grouped(keys.size())
                        + " operators here. The others are "
                        + Quotes.some(keys.stream()
                                .filter(other -> !other.equals(key))
                                .toList()) + ".")
                .with(Remedy.Action.CHOOSE_OPERATOR);
    }
}
