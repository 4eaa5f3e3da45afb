package org.pauliscope.format.internal.integrals;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;

/** The Fortran namelist that opens an FCIDUMP file. */
public final class FcidumpHeader {
    private static final int LONGEST = 100_000;

    private final Source source;
    private final int start;
    private final int end;
    private final Map<String, Span> settings = new HashMap<>();

    FcidumpHeader(Source source, int start) {
        this.source = source;
        this.start = start;
        Matcher mark = Pattern.compile("[&$]END|/|\\$", Pattern.CASE_INSENSITIVE)
                .matcher(source.text())
                .region(start + 1, Math.min(source.length(), start + LONGEST));
        if (!mark.find()) {
            throw source.fault(start, "The FCIDUMP header is not closed with &END or /.");
        }
        end = mark.end();
        Matcher setting = Pattern.compile("\\b(\\w++)\\s*+=\\s*+([^\\s,]*+)")
                .matcher(source.text())
                .region(start, mark.start());
        while (setting.find()) {
            settings.put(setting.group(1).toUpperCase(Locale.ROOT), new Span(setting.start(2), setting.end(2)));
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

    public FormatException fault(String name, String cause) {
        Span value = settings.get(name);
        return source.fault(value == null ? start : value.start(), cause);
    }
}
