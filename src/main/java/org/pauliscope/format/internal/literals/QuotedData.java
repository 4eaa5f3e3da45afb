package org.pauliscope.format.internal.literals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;

/** JSON or Python inside a string, as when a text was saved as JSON again. */
public final class QuotedData {
    /** A list of bits such as "[0, 1]", or of factors such as "[X0 Y1]", is only a string. */
    static final String OPENING = "(?:\\{(?:\\s|\\\\[nrt])*+[\\\\\"']|\\[(?:\\s|\\\\[nrt])*+[\\\\\"'\\[{(])";

    private static final Pattern OPENS = Pattern.compile("(?:\\\\\")?" + OPENING);

    private QuotedData() {}

    public static boolean startsAt(Source source, int at) {
        return "[{\\".indexOf(source.at(at)) >= 0
                && OPENS.matcher(source.text()).region(at, source.length()).lookingAt();
    }

    /**
     * The value with all such strings read. A search looks there only when it has found nothing else, since services
     * also keep their requests and settings in strings.
     */
    public static Literal opened(ParseContext parse, Literal value) {
        parse.source.reached(value.at());
        if (value instanceof Literal.Text text && text.at() < text.end() && startsAt(parse.source, text.at())) {
            return opened(parse, LiteralParser.data(parse, text.span()));
        }
        if (value instanceof Literal.Items list) {
            List<Literal> items = changed(list.items(), item -> opened(parse, item));
            return items.isEmpty() ? value : new Literal.Items(list.at(), items, list.tuple());
        }
        if (value instanceof Literal.Entries object) {
            List<Literal.Entry> entries = changed(object.entries(), entry -> {
                Literal inner = opened(parse, entry.value());
                return isSame(inner, entry.value()) ? entry : new Literal.Entry(entry.key(), inner);
            });
            return entries.isEmpty() ? value : new Literal.Entries(object.at(), entries);
        }
        return value;
    }

    /** Empty if no item changes, so that a large file is not held twice. */
    private static <T> List<T> changed(List<T> items, UnaryOperator<T> change) {
        List<T> copy = List.of();
        for (int i = 0; i < items.size(); i++) {
            T item = change.apply(items.get(i));
            if (!isSame(item, items.get(i))) {
                copy = copy.isEmpty() ? new ArrayList<>(items) : copy;
                copy.set(i, item);
            }
        }
        return copy;
    }

    /** By identity, since {@link #opened} returns the very value that it was given if it changed nothing. */
    static boolean isSame(Object one, Object other) {
        return one == other;
    }
}
