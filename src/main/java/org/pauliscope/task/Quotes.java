package org.pauliscope.task;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Puts the user's own words into a message. */
@API(status = INTERNAL)
public final class Quotes {
    private static final int SHOWN = 5;
    private static final int LONGEST = 200;

    private Quotes() {}

    /** With nothing that a terminal would act on. */
    public static String printable(String words) {
        return words.replaceAll("[\\t\\r\\n]", " ").replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "?");
    }

    /** The first few in quotation marks, and how many more there are. */
    public static String some(List<String> names) {
        return names.stream()
                        .limit(SHOWN)
                        .map(name -> '"' + printable(name.substring(0, Math.min(name.length(), LONGEST))) + '"')
                        .collect(Collectors.joining(", "))
                + (names.size() > SHOWN ? String.format(Locale.ROOT, " and %,d more", names.size() - SHOWN) : "");
    }
}
