package org.pauliscope.format.internal.integrals;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;

/** The Fortran namelist that opens an FCIDUMP file. */
public final class FcidumpHeader {
    private static final int LONGEST = 100_000;
    private static final Pattern COMMENT_OR_STRING = Pattern.compile("[!#].*|'[^'\\r\\n]*'|\"[^\"\\r\\n]*\"");
    /** Some writers close the namelist twice, as in "/&END". */
    private static final Pattern END =
            Pattern.compile("(?:[&$]END|/|\\$)(?:\\s*+(?:[&$]END|/))*+", Pattern.CASE_INSENSITIVE);

    private static final Pattern SETTING = Pattern.compile("\\b(\\w++)\\s*+=\\s*+(?=([-+\\d\\s,*]*+))([^\\s,]*+)");
    private static final Pattern REPEATED = Pattern.compile("(?:(\\d{1,4})\\*)?([-+]?\\d{1,9})");

    private final Source source;
    private final int start;
    private final int end;
    private final Map<String, Span> settings = new HashMap<>();
    private final Map<String, String> lists = new HashMap<>();

    FcidumpHeader(Source source, int start) {
        this.source = source;
        this.start = start;
        // Blanked and not removed, so that every place stays true.
        String text = COMMENT_OR_STRING
                .matcher(source.text().substring(start, Math.min(source.length(), start + LONGEST)))
                .replaceAll(found -> " ".repeat(found.group().length()));
        Matcher mark = END.matcher(text);
        if (!mark.find(1)) {
            throw source.fault(start, "The FCIDUMP header is not closed with &END or /.");
        }
        end = start + mark.end();
        Matcher setting = SETTING.matcher(text).region(0, mark.start());
        while (setting.find()) {
            String name = setting.group(1).toUpperCase(Locale.ROOT);
            settings.put(name, new Span(start + setting.start(3), start + setting.end(3)));
            lists.put(name, setting.group(2));
        }
    }

    public static boolean startsAt(Source source, int at) {
        return (source.at(at) == '&' || source.at(at) == '$') && source.text().regionMatches(true, at + 1, "FCI", 0, 3);
    }

    /** Where the integrals start. */
    public int end() {
        return end;
    }

    boolean has(String name) {
        return settings.containsKey(name);
    }

    boolean isSet(String name) {
        Span value = settings.get(name);
        return value != null && source.text(value).matches("(?i)\\.?T.*|[1-9]");
    }

    int integer(String name) {
        Span value = settings.get(name);
        if (value == null) {
            throw fault(name, "The FCIDUMP header does not give " + name + ".");
        }
        if (!source.text(value).matches("[-+]?\\d{1,9}")) {
            throw fault(
                    name, name + " must be a whole number of at most nine digits, not " + source.quote(value) + ".");
        }
        return Integer.parseInt(source.text(value));
    }

    /** A list of whole numbers, in which Fortran writes 0,0,0 as 3*0. Empty when the header has none. */
    int[] integers(String name) {
        return REPEATED.matcher(lists.getOrDefault(name, ""))
                .results()
                .flatMapToInt(item -> IntStream.generate(() -> Integer.parseInt(item.group(2)))
                        .limit(item.group(1) == null ? 1 : Integer.parseInt(item.group(1))))
                .limit(Limits.QUBITS)
                .toArray();
    }

    FormatException fault(String name, String cause) {
        Span value = settings.get(name);
        return source.fault(value == null ? start : value.start(), cause);
    }
}
