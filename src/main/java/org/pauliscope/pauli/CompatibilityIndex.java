package org.pauliscope.pauli;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apiguardian.api.API;

/** Finds the strings of a list that are compatible with a given one, 64 at a time and with no all-pairs table. */
public final class CompatibilityIndex {
    private final BitSet present = new BitSet();

    /** At 3k + code − 1: the strings that hold one of the other two letters at position k. */
    private final BitSet[] conflicting;

    public CompatibilityIndex(int length, List<PauliString> strings) {
        conflicting = new BitSet[3 * length];
        for (int i = 0; i < conflicting.length; i++) {
            conflicting[i] = new BitSet();
        }
        for (int i = 0; i < strings.size(); i++) {
            addLetters(i, strings.get(i));
        }
    }

    /** Gives the string at this index these letters as well. */
    public void addLetters(int index, PauliString letters) {
        present.set(index);
        for (int k : letters.support()) {
            int code = letters.code(k);
            conflicting[3 * k + code % 3].set(index);
            conflicting[3 * k + (code + 1) % 3].set(index);
        }
    }

    public void remove(int index) {
        present.clear(index);
    }

    /** The indices of all compatible strings, an equal one included. Costs weight × strings / 64. */
    public BitSet compatibleWith(PauliString string) {
        BitSet compatible = (BitSet) present.clone();
        narrow(compatible, string);
        return compatible;
    }

    /** The indices of all strings that are not compatible. */
    public BitSet conflictingWith(PauliString string) {
        BitSet found = (BitSet) present.clone();
        found.andNot(compatibleWith(string));
        return found;
    }

    /** Clears the indices of strings that conflict with this one. */
    public void narrow(BitSet indices, PauliString string) {
        for (int k : string.support()) {
            indices.andNot(conflicting[3 * k + string.code(k) - 1]);
        }
    }

    /** Those of the index's strings that a basis measures. Under I it measures nothing. */
    @API(status = INTERNAL)
    public BitSet measuredBy(PauliString basis, List<PauliString> strings) {
        BitSet found = compatibleWith(basis);
        if (basis.weight() < basis.length()) {
            Arrays.stream(found.stream().toArray())
                    .filter(s -> strings.get(s).beyond(basis).weight() > 0)
                    .forEach(found::clear);
        }
        return found;
    }
}
