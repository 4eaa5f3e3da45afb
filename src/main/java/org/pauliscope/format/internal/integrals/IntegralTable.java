package org.pauliscope.format.internal.integrals;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Integrals by their indices. */
final class IntegralTable {
    private final Map<Long, Integral> byKey = new HashMap<>();

    /** Keeps the first integral with these indices, and returns it if there was one. */
    @Nullable
    Integral putIfAbsent(Integral integral) {
        return byKey.putIfAbsent(spread(integral), integral);
    }

    /** The integral that has the same indices as this one. */
    @Nullable
    Integral find(Integral like) {
        return byKey.get(spread(like));
    }

    boolean has(Integral like) {
        return find(like) != null;
    }

    /** Sorted, so that nothing depends on the order of a file's rows. */
    List<Integral> sorted() {
        return byKey.values().stream()
                .sorted(Comparator.comparingLong(Integral::key))
                .toList();
    }

    /** An odd multiplier keeps keys distinct and spreads their hashes. */
    private static long spread(Integral integral) {
        return integral.key() * 0x9E3779B97F4A7C15L;
    }
}
