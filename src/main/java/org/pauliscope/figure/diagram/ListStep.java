package org.pauliscope.figure.diagram;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.pauliscope.pauli.Term;

/**
 * The positive Pauli list around one step or several, by slot.
 *
 * @param absorbed the slot of the term that a single step shares out, or -1
 * @param longest the most terms in any list of the stage
 * @param heaviest the largest weight in any of them; with {@code longest} it keeps the stage at one scale
 */
public record ListStep(
        SortedMap<Integer, Term> before, SortedMap<Integer, Term> after, int absorbed, int longest, double heaviest) {
    public ListStep(SortedMap<Integer, Term> before, SortedMap<Integer, Term> after, int absorbed) {
        this(
                before,
                after,
                absorbed,
                before.size(),
                Stream.of(before, after)
                        .flatMap(list -> list.values().stream())
                        .mapToDouble(Term::coefficient)
                        .max()
                        .orElse(1));
    }

    boolean changesAnything() {
        return before.size() != after.size();
    }
    /** Whether it is a list by itself, with no other of its stage to share a scale with. */
    boolean standsAlone() {
        return !changesAnything()
                && longest == after.size()
                && after.values().stream().anyMatch(term -> term.coefficient() >= heaviest);
    }

    /** The slots of the terms that the absorbed one is shared among. */
    List<Integer> partners() {
        Term chosen = before.get(absorbed);
        return before.entrySet().stream()
                .filter(row -> chosen != null
                        && row.getKey() != absorbed
                        && chosen.string().isCompatibleWith(row.getValue().string()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
