package org.pauliscope.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;

/** The positive Pauli list while it is reduced. A term keeps its slot; an emptied slot has weight 0. */
final class PositiveList {
    private final GrowingString[] strings;
    private final double[] weights;
    private int size;
    private double heaviest;

    PositiveList(List<Term> terms) {
        strings = terms.stream().map(term -> new GrowingString(term.string())).toArray(GrowingString[]::new);
        weights =
                terms.stream().mapToDouble(term -> Math.abs(term.coefficient())).toArray();
        size = strings.length;
        heaviest = Arrays.stream(weights).max().orElse(0);
    }

    /** The largest weight that a term has had. */
    double heaviest() {
        return heaviest;
    }

    int size() {
        return size;
    }

    boolean holds(int slot) {
        return weights[slot] > 0;
    }

    Term get(int slot) {
        return new Term(strings[slot].frozen(), weights[slot]);
    }

    GrowingString string(int slot) {
        return strings[slot];
    }

    /** Shares a term equally among its partners, which gain its letters. Partners that become equal add up. */
    void absorb(int slot, int[] partners) {
        PauliString letters = strings[slot].frozen();
        Map<GrowingString, Integer> firstWith = new HashMap<>(2 * partners.length);
        for (int partner : partners) {
            strings[partner].add(letters);
            weights[partner] += weights[slot] / partners.length;
            Integer twin = firstWith.putIfAbsent(strings[partner], partner);
            if (twin != null) {
                weights[twin] += weights[partner];
                empty(partner);
            }
            heaviest = Math.max(heaviest, weights[twin == null ? partner : twin]);
        }
        empty(slot);
    }

    private void empty(int slot) {
        weights[slot] = 0;
        size--;
    }

    SortedMap<Integer, Term> bySlot() {
        SortedMap<Integer, Term> terms = new TreeMap<>();
        for (int slot = 0; slot < strings.length; slot++) {
            if (holds(slot)) {
                terms.put(slot, get(slot));
            }
        }
        return terms;
    }

    List<Term> terms() {
        return new ArrayList<>(bySlot().values());
    }
}
