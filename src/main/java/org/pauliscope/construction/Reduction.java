package org.pauliscope.construction;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pauliscope.pauli.CompatibilityIndex;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;

/** Preprocessing: the term with the most compatible partners is merged into them, until no two are compatible. */
final class Reduction {
    private final Draft draft;
    private final PositiveList list;
    private final CompatibilityIndex index;
    private final PauliString[] indexed;
    private final int[] partnerCount;

    Reduction(Draft draft, PositiveList list) {
        this.draft = draft;
        this.list = list;
        List<PauliString> strings = list.terms().stream().map(Term::string).toList();
        index = new CompatibilityIndex(draft.qubits(), strings);
        indexed = strings.toArray(PauliString[]::new);
        partnerCount = new int[indexed.length];
    }

    void run() {
        for (int slot = 0; slot < indexed.length; slot++) {
            partnerCount[slot] = partnersOf(slot).cardinality();
            pulse(slot);
        }
        for (int slot = mostCompatible(); slot >= 0; slot = mostCompatible()) {
            Term term = list.get(slot);
            int[] partners = partnersOf(slot).stream().toArray();
            // Partners gain no letter that conflicts with the term, so these sets hold for the whole step.
            Map<PauliString, BitSet> opponents = new HashMap<>();
            list.absorb(slot, partners);
            forget(slot);
            for (int i = 0; i < partners.length; i++) {
                if (list.holds(partners[i])) {
                    extend(partners[i], term.string(), opponents);
                } else {
                    forget(partners[i]);
                }
                pulse(i);
            }
            draft.record(new Event.Absorbed(term, slot, partners, list.size()));
        }
    }

    /** Ties go to the term with more identities, then to the earlier one. */
    private int mostCompatible() {
        int best = -1;
        int most = 0;
        for (int slot = 0; slot < indexed.length; slot++) {
            int count = partnerCount[slot];
            if (count > most || (count == most && best >= 0 && indexed[slot].weight() < indexed[best].weight())) {
                best = slot;
                most = count;
            }
        }
        return best;
    }

    private BitSet partnersOf(int slot) {
        BitSet partners = index.compatibleWith(indexed[slot]);
        partners.clear(slot);
        return partners;
    }

    private void forget(int slot) {
        separate(slot, partnersOf(slot));
        index.remove(slot);
    }

    /** {@code opponents} remembers, for parts of the letters, the strings that conflict with them. */
    private void extend(int slot, PauliString letters, Map<PauliString, BitSet> opponents) {
        PauliString old = indexed[slot];
        if (old.equals(list.get(slot).string())) {
            return;
        }
        PauliString gained = letters.beyond(old);
        // It loses the partners that conflict with its new letters only, found in the cheaper of two ways.
        BitSet lost = (BitSet)
                opponents.computeIfAbsent(gained, index::conflictingWith).clone();
        if (lost.cardinality() * (16L + old.length() / 16) < old.weight() * (4L + indexed.length / 64)) {
            for (int other = lost.nextSetBit(0); other >= 0; other = lost.nextSetBit(other + 1)) {
                lost.set(other, old.isCompatibleWith(indexed[other]));
            }
        } else {
            index.narrow(lost, old);
        }
        separate(slot, lost);
        index.addLetters(slot, gained);
        indexed[slot] = list.get(slot).string();
    }

    private void separate(int slot, BitSet former) {
        for (int other = former.nextSetBit(0); other >= 0; other = former.nextSetBit(other + 1)) {
            partnerCount[other]--;
            partnerCount[slot]--;
        }
    }

    private void pulse(int counter) {
        if (counter % 256 == 255) {
            draft.report();
        }
    }
}
