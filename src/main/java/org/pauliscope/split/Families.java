package org.pauliscope.split;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;

/** The strings that flip the same qubits, and so move together most. A very large family is cut up. */
final class Families {
    /** Each family's strings, ascending. */
    final int[][] members;
    /** The families' lower triangles of pairs stand one after another, from these places on. */
    final int[] starts;

    private final int[] familyOf;
    private final int[] placeInFamily;

    Families(int strings, IntToLongFunction flipKey, int largest) {
        Map<Long, Integer> seen = new HashMap<>();
        Map<List<Long>, Integer> numbers = new HashMap<>();
        familyOf = new int[strings];
        for (int s = 0; s < strings; s++) {
            long key = flipKey.applyAsLong(s);
            familyOf[s] = numbers.computeIfAbsent(
                    List.of(key, (seen.merge(key, 1, Integer::sum) - 1L) / largest), unused -> numbers.size());
        }
        int[] sizes = new int[numbers.size()];
        placeInFamily = new int[strings];
        Arrays.setAll(placeInFamily, s -> sizes[familyOf[s]]++);
        members = new int[sizes.length][];
        starts = new int[sizes.length + 1];
        for (int f = 0; f < sizes.length; f++) {
            members[f] = new int[sizes[f]];
            starts[f + 1] = starts[f] + Cholesky.start(sizes[f]);
        }
        for (int s = 0; s < strings; s++) {
            members[familyOf[s]][placeInFamily[s]] = s;
        }
    }

    int of(int string) {
        return familyOf[string];
    }

    /** Where a pair of one family stands among the triangles. */
    int place(int later, int earlier) {
        return starts[familyOf[later]] + Cholesky.start(placeInFamily[later]) + placeInFamily[earlier];
    }
}
