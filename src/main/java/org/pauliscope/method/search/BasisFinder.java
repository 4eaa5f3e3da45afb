package org.pauliscope.method.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.PackedStrings;

/** Looks for bases whose covered strings have a high total worth. Sets of strings are bit masks. */
final class BasisFinder {
    private static final int MAX_CHANGES = 16;
    private static final int MAX_REFUSALS = 8;

    private final PackedStrings strings;
    private final PathSpace space;
    private final int qubits;
    private final int words;

    /** At 4k + code: the strings with that letter at position k, and those with one of the other two. */
    private final long[][] holding;

    private final long[][] conflicting;
    private final long[] covered;
    private final long[] offByOne;
    private long work;

    BasisFinder(PackedStrings strings, PathSpace space) {
        this.strings = strings;
        this.space = space;
        qubits = strings.length();
        words = (strings.size() + 63) >> 6;
        holding = new long[4 * qubits][words];
        conflicting = new long[4 * qubits][words];
        for (int s = 0; s < strings.size(); s++) {
            for (int k = 0; k < qubits; k++) {
                int code = strings.code(s, k);
                if (code != 0) {
                    holding[4 * k + code][s >> 6] |= 1L << s;
                    conflicting[4 * k + 1 + code % 3][s >> 6] |= 1L << s;
                    conflicting[4 * k + 1 + (code + 1) % 3][s >> 6] |= 1L << s;
                }
            }
        }
        covered = new long[words];
        offByOne = new long[words];
    }

    /** The elementary steps taken so far. Budgets count these and not time, so that results are repeatable. */
    long work() {
        return work + space.work;
    }

    byte[] letters(int string) {
        byte[] letters = new byte[qubits];
        for (int k = 0; k < qubits; k++) {
            letters[k] = (byte) strings.code(string, k);
        }
        return letters;
    }

    /** The strings that a basis covers, ascending. */
    int[] coveredBy(byte[] basis) {
        classify(basis);
        return BitSet.valueOf(covered).stream().toArray();
    }

    /** A basis that covers the seed and then, greedily by worth, as many of the candidates as it can. */
    byte @Nullable [] fill(int seed, BitSet candidates, IntToDoubleFunction worth) {
        long[] open = candidates.toLongArray();
        byte[] required = new byte[qubits];
        byte[] basis = null;
        int refusals = 0;
        for (int next = seed; next >= 0 && refusals < MAX_REFUSALS; next = worthiest(open, worth)) {
            byte[] wider = required.clone();
            for (int k = 0; k < qubits; k++) {
                wider[k] |= (byte) strings.code(next, k);
            }
            if (next >> 6 < open.length) {
                open[next >> 6] &= ~(1L << next);
            }
            byte[] path = space.through(wider, wider);
            if (path != null) {
                keepOpen(open, required, wider);
                required = wider;
                basis = path;
            } else if (basis == null) {
                return null;
            } else {
                refusals++;
            }
        }
        return basis;
    }

    /** Drops the strings that conflict with the new letters, and those that need no further letter. */
    private void keepOpen(long[] open, byte[] before, byte[] required) {
        long[] wanting = new long[open.length];
        for (int k = 0; k < qubits; k++) {
            if (required[k] == 0) {
                long[] x = holding[4 * k + 1];
                long[] yOrZ = conflicting[4 * k + 1];
                for (int w = 0; w < open.length; w++) {
                    wanting[w] |= x[w] | yOrZ[w];
                }
            } else if (before[k] == 0) {
                long[] conflicts = conflicting[4 * k + required[k]];
                for (int w = 0; w < open.length; w++) {
                    open[w] &= ~conflicts[w];
                }
            }
        }
        for (int w = 0; w < open.length; w++) {
            open[w] &= wanting[w];
        }
        work += (long) qubits * (open.length / 2 + 4);
    }

    private int worthiest(long[] set, IntToDoubleFunction worth) {
        int best = -1;
        double highest = 0;
        for (int w = 0; w < set.length; w++) {
            for (long rest = set[w]; rest != 0; rest &= rest - 1) {
                int s = (w << 6) + Long.numberOfTrailingZeros(rest);
                double value = worth.applyAsDouble(s);
                work += 4;
                if (value > highest) {
                    best = s;
                    highest = value;
                }
            }
        }
        return best;
    }

    /** The basis changed just enough to hold the required letters. */
    byte @Nullable [] bend(byte[] basis, byte[] required) {
        return space.through(required, basis);
    }

    /** Changes one letter at a time, in place, while that pays. Letters set in {@code fixed} stay. Returns the worth. */
    double climb(byte[] basis, byte[] fixed, double[] worth) {
        classify(basis);
        double total = sum(covered, covered, worth);
        for (int change = 0; change < MAX_CHANGES; change++) {
            int best = -1;
            double bestGain = 1e-9 * Math.abs(total);
            for (int k = 0; k < qubits; k++) {
                if (fixed[k] != 0) {
                    continue;
                }
                double lost = sum(holding[4 * k + basis[k]], covered, worth);
                for (int code = 1; code <= 3; code++) {
                    double gain = code == basis[k] ? 0 : sum(holding[4 * k + code], offByOne, worth) - lost;
                    if (gain > bestGain && space.allows(basis, k, code)) {
                        best = 4 * k + code;
                        bestGain = gain;
                    }
                }
            }
            if (best < 0) {
                break;
            }
            basis[best >> 2] = (byte) (best & 3);
            total += bestGain;
            classify(basis);
        }
        return total;
    }

    private void classify(byte[] basis) {
        Arrays.fill(covered, -1L);
        Arrays.fill(offByOne, 0);
        if (strings.size() % 64 != 0) {
            covered[words - 1] = (1L << strings.size()) - 1;
        }
        for (int k = 0; k < qubits; k++) {
            long[] conflicts = conflicting[4 * k + basis[k]];
            for (int w = 0; w < words; w++) {
                offByOne[w] = (offByOne[w] & ~conflicts[w]) | (covered[w] & conflicts[w]);
                covered[w] &= ~conflicts[w];
            }
        }
        work += (long) qubits * (words / 2 + 4);
    }

    private double sum(long[] set, long[] within, double[] worth) {
        double sum = 0;
        int members = 0;
        for (int w = 0; w < words; w++) {
            for (long rest = set[w] & within[w]; rest != 0; rest &= rest - 1) {
                sum += worth[(w << 6) + Long.numberOfTrailingZeros(rest)];
                members++;
            }
        }
        work += words + 3L * members + 4;
        return sum;
    }
}
