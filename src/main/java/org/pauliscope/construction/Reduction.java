package org.pauliscope.construction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pauliscope.pauli.CompatibilityIndex;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;

/** Preprocessing: the term with the most compatible partners is merged into them, until no two are compatible. */
final class Reduction {
    private final Draft draft;
    private final PositiveList list;
    private final CompatibilityIndex index;
    private final int[] partnerCount;

    Reduction(Draft draft, PositiveList list) {
        this.draft = draft;
        this.list = list;
        List<PauliString> strings = list.terms().stream().map(Term::string).toList();
        index = new CompatibilityIndex(draft.qubits(), strings);
        partnerCount = new int[strings.size()];
    }

    void run() {
        for (int slot = 0; slot < partnerCount.length; slot++) {
            partnerCount[slot] = partnersOf(slot).cardinality();
            pulse(slot);
        }
        for (int slot = mostCompatible(); slot >= 0; slot = mostCompatible()) {
            Term term = list.get(slot);
            int[] partners = partnersOf(slot).stream().toArray();
            forget(slot);
            extend(partners, term.string());
            list.absorb(slot, partners);
            Arrays.stream(partners).filter(partner -> !list.holds(partner)).forEach(this::forget);
            draft.record(new Event.Absorbed(term, slot, partners, list.size()));
        }
    }

    /** Ties go to the term with more identities, then to the earlier one. */
    private int mostCompatible() {
        int best = -1;
        int most = 0;
        for (int slot = 0; slot < partnerCount.length; slot++) {
            int count = partnerCount[slot];
            if (count > most
                    || (count == most
                            && best >= 0
                            && list.string(slot).weight() < list.string(best).weight())) {
                best = slot;
                most = count;
            }
        }
        return best;
    }

    private BitSet partnersOf(int slot) {
        BitSet partners = index.compatibleWith(list.string(slot).frozen());
        partners.clear(slot);
        return partners;
    }

    private void forget(int slot) {
        separate(slot, partnersOf(slot));
        index.remove(slot);
    }

    /** Readies the index and the counts for the partners to take on these letters. */
    private void extend(int[] partners, PauliString letters) {
        PauliString gained = letters;
        BitSet opponents = index.conflictingWith(gained);
        for (int i = 0; i < partners.length; i++) {
            GrowingString old = list.string(partners[i]);
            // Neighbours often gain the same, and no partner becomes an opponent meanwhile.
            if (!old.lacksJust(gained, letters)) {
                gained = letters.beyond(old.frozen());
                opponents = index.conflictingWith(gained);
            }
            losePartners(partners[i], opponents);
            index.addLetters(partners[i], gained);
            pulse(i);
        }
    }

    /** Finds which of these opponents were partners until now, in the cheaper of two ways. */
    private void losePartners(int slot, BitSet opponents) {
        GrowingString old = list.string(slot);
        if (opponents.cardinality() * (16L + draft.qubits() / 16) < old.weight() * (4L + partnerCount.length / 64)) {
            for (int other = opponents.nextSetBit(0); other >= 0; other = opponents.nextSetBit(other + 1)) {
                if (old.isCompatibleWith(list.string(other))) {
                    separate(slot, other);
                }
            }
        } else {
            BitSet lost = (BitSet) opponents.clone();
            index.narrow(lost, old.frozen());
            separate(slot, lost);
        }
    }

    private void separate(int slot, BitSet former) {
        for (int other = former.nextSetBit(0); other >= 0; other = former.nextSetBit(other + 1)) {
            separate(slot, other);
        }
    }

    private void separate(int slot, int other) {
        partnerCount[other]--;
        partnerCount[slot]--;
    }

    private void pulse(int counter) {
        if (counter % 256 == 255) {
            draft.report();
        }
    }
}
