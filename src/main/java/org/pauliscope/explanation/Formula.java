package org.pauliscope.explanation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.Equation;
import org.pauliscope.figure.Numbers;
import org.pauliscope.pauli.PauliString;

/**
 * A number on screen as a sum, largest parts first.
 *
 * @param heading the number's name and value
 * @param rule the sum in symbols
 * @param meaning the sum in words
 * @param equation the whole of it, set as mathematics
 */
@API(status = INTERNAL)
public record Formula(
        String heading,
        String rule,
        String meaning,
        double total,
        List<Part> parts,
        @Nullable Equation equation) {
    public Formula(String heading, String rule, String meaning, double total, List<Part> parts) {
        this(heading, rule, meaning, total, parts, null);
    }

    static final int MOST_PARTS = 60;

    /**
     * One line of the sum.
     *
     * @param string the term or basis that it stands for, if any
     * @param working how its value comes about, in today's numbers
     */
    public record Part(@Nullable PauliString string, String label, String working, double value) {}

    /** Sorts the parts, and gathers the smallest into one line. */
    static List<Part> largestFirst(Stream<Part> all) {
        List<Part> sorted = all.sorted(Comparator.comparingDouble(part -> -Math.abs(part.value())))
                .toList();
        return sorted.size() <= MOST_PARTS + 1
                ? sorted
                : gathered(sorted, MOST_PARTS, Numbers.count(sorted.size() - MOST_PARTS, "smaller part"));
    }

    /** The first parts, and one line with this label for all the others. */
    static List<Part> gathered(List<Part> parts, int kept, String label) {
        return Stream.concat(
                        parts.stream().limit(kept),
                        Stream.of(new Part(
                                null,
                                label,
                                "",
                                parts.stream()
                                        .skip(kept)
                                        .mapToDouble(Part::value)
                                        .sum())))
                .toList();
    }

    Formula with(Part last) {
        return new Formula(
                heading,
                rule,
                meaning,
                total,
                Stream.concat(parts.stream(), Stream.of(last)).toList(),
                equation);
    }
}
