package org.pauliscope.pauli;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** A growing set of distinct Pauli strings in flat arrays, numbered in order of arrival. Made for millions of them. */
public final class PackedStrings {
    private final int length;
    private final int words;
    private long[] masks;
    private int[] table = new int[64];
    private int size;

    public PackedStrings(int length) {
        this.length = length;
        this.words = PauliString.wordsFor(length);
        this.masks = new long[64 * words];
    }

    /** String i of the result is string i of the list, which must have no repeats. */
    public static PackedStrings of(int length, List<PauliString> strings) {
        PackedStrings packed = new PackedStrings(length);
        strings.forEach(packed::add);
        if (packed.size != strings.size()) {
            throw new IllegalArgumentException("The strings are not distinct");
        }
        return packed;
    }

    /** Returns the string's number, which is an earlier one's if it is here already. */
    @API(status = INTERNAL)
    public int add(PauliString string) {
        int at = reserve();
        for (int w = 0; w < words; w++) {
            masks[at + 2 * w] = string.flipWord(w);
            masks[at + 2 * w + 1] = string.phaseWord(w);
        }
        return intern();
    }

    /** Adds P∨Q for two compatible strings of {@code source}, and returns its number. */
    public int addUnion(PackedStrings source, int p, int q) {
        int at = reserve();
        for (int w = 0; w < 2 * words; w++) {
            masks[at + w] = source.masks[2 * words * p + w] | source.masks[2 * words * q + w];
        }
        return intern();
    }

    /** Adds PQ for two compatible strings of {@code source}, whose product has no phase, and returns its number. */
    public int addProduct(PackedStrings source, int p, int q) {
        int at = reserve();
        for (int w = 0; w < 2 * words; w++) {
            masks[at + w] = source.masks[2 * words * p + w] ^ source.masks[2 * words * q + w];
        }
        return intern();
    }

    public int size() {
        return size;
    }

    public int length() {
        return length;
    }

    public long flipWord(int string, int word) {
        return masks[2 * (string * words + word)];
    }

    public long phaseWord(int string, int word) {
        return masks[2 * (string * words + word) + 1];
    }

    public int code(int string, int k) {
        return PauliString.codeOf(flipWord(string, k >> 6), phaseWord(string, k >> 6), k);
    }

    private int reserve() {
        int at = 2 * words * size;
        if (at + 2 * words > masks.length) {
            masks = Arrays.copyOf(masks, 2 * masks.length);
        }
        return at;
    }

    /** Keeps the string written just past the end, unless it is already there. */
    private int intern() {
        int slot = slotOf(size);
        if (table[slot] != 0) {
            return table[slot] - 1;
        }
        table[slot] = ++size;
        if (2 * size > table.length) {
            table = new int[2 * table.length];
            for (int string = 0; string < size; string++) {
                table[slotOf(string)] = string + 1;
            }
        }
        return size - 1;
    }

    private int slotOf(int string) {
        int stride = 2 * words;
        long hash = 0;
        for (int w = 0; w < stride; w++) {
            hash = PauliString.mix(hash, masks[string * stride + w]);
        }
        int slot = (int) hash & (table.length - 1);
        while (table[slot] != 0 && !same(table[slot] - 1, string)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private boolean same(int a, int b) {
        int stride = 2 * words;
        for (int w = 0; w < stride; w++) {
            if (masks[a * stride + w] != masks[b * stride + w]) {
                return false;
            }
        }
        return true;
    }
}
