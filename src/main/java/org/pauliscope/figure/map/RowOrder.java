package org.pauliscope.figure.map;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Walks;
import org.pauliscope.pauli.PauliString;

/** How the rows of a map are sorted. */
@API(status = INTERNAL)
public enum RowOrder {
    SHARE,
    VARIANCE,
    LIKENESS;

    /** Beyond this many rows, the search for each one's nearest is too slow, and the alphabet stands in. */
    private static final int MOST_CHAINED = 3000;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<Walks.Path> sorted(List<Walks.Path> rows, ToDoubleFunction<PauliString> part) {
        Comparator<Walks.Path> alphabetical = Comparator.comparing(Walks.Path::basis);
        // Single precision, so that shares which differ only by rounding keep their places.
        Comparator<Walks.Path> likeliest = Comparator.<Walks.Path>comparingDouble(row -> (float) -row.probability())
                .thenComparing(alphabetical);
        return switch (this) {
            case SHARE -> rows.stream().sorted(likeliest).toList();
            case VARIANCE ->
                rows.stream()
                        .sorted(Comparator.<Walks.Path>comparingDouble(row -> (float) -part.applyAsDouble(row.basis()))
                                .thenComparing(likeliest))
                        .toList();
            case LIKENESS ->
                rows.size() > MOST_CHAINED
                        ? rows.stream().sorted(alphabetical).toList()
                        : chained(rows.stream().sorted(likeliest).toList());
        };
    }

    /** From the first row on, each is followed by the first of those that differ from it in the fewest letters. */
    private static List<Walks.Path> chained(List<Walks.Path> rows) {
        List<Walks.Path> chain = new ArrayList<>(rows);
        for (int done = 1; done < chain.size(); done++) {
            PauliString last = chain.get(done - 1).basis();
            int nearest = done;
            int fewest = Integer.MAX_VALUE;
            for (int row = done; row < chain.size(); row++) {
                int differences = differences(last, chain.get(row).basis());
                if (differences < fewest) {
                    fewest = differences;
                    nearest = row;
                }
            }
            chain.add(done, chain.remove(nearest));
        }
        return chain;
    }

    private static int differences(PauliString a, PauliString b) {
        int count = 0;
        for (int w = 0; w < PauliString.wordsFor(a.length()); w++) {
            count += Long.bitCount((a.flipWord(w) ^ b.flipWord(w)) | (a.phaseWord(w) ^ b.phaseWord(w)));
        }
        return count;
    }
}
