package org.pauliscope.format.internal.counts;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.format.internal.text.Labels;

/** The ways in which a key or a caption names a circuit: XZ, 003-XZ.qasm, prepared-0, z_basis, "Counts for XZ". */
final class BasisNames {
    private static final Pattern PLAIN = Pattern.compile("(?:(?:.*/)?\\d++-)?(" + Circuit.NAME + ")(?:\\.qasm)?");
    private static final String WORDS =
            "(?i:basis|counts?|results?|measure(?:d|ments?)|meas|(?<![a-z])(?:for|in|the)(?![a-z]))";
    private static final String AROUND = "(?:[\\W_]|" + WORDS + ")*+";
    private static final Pattern WORDED = Pattern.compile(AROUND + "([IXYZ]*[XYZ]I*|[ixyz]*[xyz]i*)" + AROUND);

    private BasisNames() {}

    static @Nullable Circuit in(String name) {
        Matcher plain = PLAIN.matcher(name);
        Matcher found = plain.matches() ? plain : WORDED.matcher(name);
        return found.matches() ? Circuit.parse(found.group(1)) : null;
    }

    /** Whether this is a basis, or one of our circuits' files. */
    static boolean isPlain(String name) {
        return PLAIN.matcher(name).matches();
    }

    /** Whether a name that is no basis was meant to be one. */
    static boolean isMisspelt(String name) {
        return name.matches("[A-Z\\d ]+") && Labels.isMisspelt(name);
    }
}
