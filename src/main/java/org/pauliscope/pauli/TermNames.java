package org.pauliscope.pauli;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Names a list of terms on one line. */
@API(status = INTERNAL)
public final class TermNames {
    private static final int NAMED = 8;

    private TermNames() {}

    /** Their number and the largest few. */
    public static String abridged(List<Term> terms) {
        if (terms.isEmpty()) {
            return "none";
        }
        return terms.stream()
                .sorted(Comparator.comparingDouble(term -> -Math.abs(term.coefficient())))
                .limit(NAMED)
                .map(term -> term.string().toString())
                .collect(Collectors.joining(
                        ", ",
                        terms.size() + (terms.size() == 1 ? " term: " : " terms: "),
                        terms.size() > NAMED ? " and smaller ones" : ""));
    }
}
