package org.pauliscope.state;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds a bit mask of any length as the XOR of two others. The hash is linear, so that needs no pass over the words. */
final class MaskIndex {
    @FunctionalInterface
    interface Masks {
        long word(int mask, int word);
    }

    private final int words;
    private final Masks masks;
    private final long[] hashes;
    private final int[] table;
    private final int[] nextAlike;

    MaskIndex(int words, int count, Masks masks) {
        this.words = words;
        this.masks = masks;
        long[] byBit = new SplittableRandom(1).longs(64L * words).toArray();
        hashes = new long[count];
        table = new int[4 * Integer.highestOneBit(Math.max(1, count))];
        Arrays.fill(table, -1);
        nextAlike = new int[count];
        for (int i = count - 1; i >= 0; i--) {
            for (int w = 0; w < words; w++) {
                for (long rest = masks.word(i, w); rest != 0; rest &= rest - 1) {
                    hashes[i] ^= byBit[64 * w + Long.numberOfTrailingZeros(rest)];
                }
            }
            int slot = (int) hashes[i] & (table.length - 1);
            while (table[slot] >= 0 && !isSame(table[slot], i)) {
                slot = (slot + 1) & (table.length - 1);
            }
            nextAlike[i] = table[slot];
            table[slot] = i;
        }
    }

    private boolean isSame(int first, int second) {
        boolean same = hashes[first] == hashes[second];
        for (int w = 0; same && w < words; w++) {
            same = masks.word(first, w) == masks.word(second, w);
        }
        return same;
    }

    /** The first of each set of equal masks, ascending. */
    int[] firsts() {
        return Arrays.stream(table).filter(i -> i >= 0).sorted().toArray();
    }

    /** The next mask equal to this one, or -1. */
    int nextAlike(int mask) {
        return nextAlike[mask];
    }

    /** The first mask here that is the XOR of two given ones, or -1. */
    int find(MaskIndex left, int first, MaskIndex right, int second) {
        long hash = left.hashes[first] ^ right.hashes[second];
        for (int slot = (int) hash & (table.length - 1); table[slot] >= 0; slot = (slot + 1) & (table.length - 1)) {
            boolean same = hashes[table[slot]] == hash;
            for (int w = 0; same && w < words; w++) {
                same = masks.word(table[slot], w) == (left.masks.word(first, w) ^ right.masks.word(second, w));
            }
            if (same) {
                return table[slot];
            }
        }
        return -1;
    }
}
