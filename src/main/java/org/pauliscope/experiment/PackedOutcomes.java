package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;

/** One circuit's counts by outcome, in order of arrival and in flat arrays. On a wide device every shot may be another outcome. */
@API(status = INTERNAL)
public final class PackedOutcomes extends AbstractMap<String, Double> {
    private final PackedStrings outcomes;
    private double[] counts = new double[16];

    public PackedOutcomes(int qubits) {
        outcomes = new PackedStrings(qubits);
    }

    public static PackedOutcomes of(Map<String, Double> counts, int qubits) {
        if (counts instanceof PackedOutcomes already) {
            return already;
        }
        PackedOutcomes packed = new PackedOutcomes(qubits);
        counts.forEach((bits, count) -> packed.add(Outcomes.words(bits), count));
        return packed;
    }

    /** Bit k of the words is set where letter k gave −1. */
    public void add(long[] outcome, double count) {
        int row = outcomes.add(PauliString.ofMasks(outcomes.length(), outcome, outcome));
        if (row == counts.length) {
            counts = Arrays.copyOf(counts, 2 * row);
        }
        counts[row] += count;
    }

    public long[] outcome(int row) {
        long[] words = new long[PauliString.wordsFor(outcomes.length())];
        Arrays.setAll(words, w -> outcomes.flipWord(row, w));
        return words;
    }

    public double count(int row) {
        return counts[row];
    }

    @Override
    public int size() {
        return outcomes.size();
    }

    @Override
    public Collection<Double> values() {
        return new AbstractList<>() {
            @Override
            public Double get(int row) {
                return counts[row];
            }

            @Override
            public int size() {
                return outcomes.size();
            }
        };
    }

    @Override
    public Set<Map.Entry<String, Double>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Map.Entry<String, Double>> iterator() {
                return IntStream.range(0, size())
                        .mapToObj(row -> Map.entry(Outcomes.text(outcome(row), outcomes.length()), counts[row]))
                        .iterator();
            }

            @Override
            public int size() {
                return outcomes.size();
            }
        };
    }
}
