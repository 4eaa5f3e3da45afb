package org.pauliscope.method.search;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pauliscope.task.InputException;

/**
 * The most vertices that a searched diagram may have. A limit below the number of qubits plus one gives the chain with
 * one vertex per level, since nothing is smaller.
 */
public record SearchSize(int vertices) {
    public static final SearchSize FULL = new SearchSize(Integer.MAX_VALUE);

    /** Stops for a slider, smallest first. */
    public static final List<SearchSize> STEPS = Stream.of(25, 50, 100, 200, 500, 1000, 2000, FULL.vertices)
            .map(SearchSize::new)
            .toList();

    public SearchSize {
        if (vertices < 1) {
            throw new InputException("The search size must be at least 1, not " + vertices + ".");
        }
    }

    /** Reads what {@link #text} writes. */
    public static SearchSize parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.equals("full")) {
            return FULL;
        }
        if (!word.matches("[0-9]{1,9}")) {
            throw new InputException("'" + text + "' is not a search size. Use a number of vertices, or full.");
        }
        return new SearchSize(Integer.parseInt(word));
    }

    public String text() {
        return equals(FULL) ? "full" : Integer.toString(vertices);
    }
}
