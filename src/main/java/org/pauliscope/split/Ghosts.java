package org.pauliscope.split;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;

/**
 * Strings with no coefficient of their own. On a state near one bit string, a term and the same term without its Zs
 * nearly always agree. The shorter fits many more bases, so it is measured there, and the term's own bases are left with
 * the small difference (Choi, Yen and Izmaylov, 2022).
 */
final class Ghosts {
    private Ghosts() {}

    /** Each term with its Zs left out, unless that is a term already. */
    static List<PauliString> of(Hamiltonian hamiltonian) {
        Set<PauliString> terms = new HashSet<>(hamiltonian.strings());
        return hamiltonian.strings().stream()
                .filter(string -> !string.isDiagonal())
                .map(string -> PauliString.of(string.length(), k -> string.letter(k) == Pauli.Z ? 0 : string.code(k)))
                .distinct()
                .filter(core -> !terms.contains(core))
                .toList();
    }
}
