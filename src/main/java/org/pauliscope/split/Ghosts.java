package org.pauliscope.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pauliscope.device.Device;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;

/**
 * Strings with no coefficient of their own. On a state near one bit string, a term and the same term without its Zs
 * nearly always agree. The shorter fits many more bases, so it is measured there, and the term's own bases are left with
 * the small difference (Choi, Yen and Izmaylov, 2022).
 */
final class Ghosts {
    /** From this readout error on, the added ghosts are worth their time. */
    private static final double NOISY = 0.001;

    private static final int LARGEST_TERMS = 200;
    private static final int MOST_ADDED = 1200;

    private Ghosts() {}

    /** Each term with its Zs left out, and on a noisy device more. None is a term already. */
    static List<PauliString> of(Hamiltonian hamiltonian, Device device) {
        Set<PauliString> known = new HashSet<>(hamiltonian.strings());
        List<PauliString> ghosts = new ArrayList<>(hamiltonian.strings().stream()
                .filter(string -> !string.isDiagonal())
                .map(string -> keepingZs(string, k -> false))
                .filter(known::add)
                .toList());
        if (device.meanRate() >= NOISY) {
            int most = ghosts.size() + MOST_ADDED;
            // A long string has a million parts, so they are made only for as long as there is room.
            Consumer<Stream<PauliString>> take = parts ->
                    parts.filter(known::add).limit(most - ghosts.size()).forEach(ghosts::add);
            largest(hamiltonian, true).map(Ghosts::shortParts).forEach(take);
            largest(hamiltonian, false).map(Ghosts::between).forEach(take);
        }
        return ghosts;
    }

    private static Stream<PauliString> largest(Hamiltonian hamiltonian, boolean diagonal) {
        return hamiltonian.terms().stream()
                .filter(term -> term.string().isDiagonal() == diagonal)
                .sorted(Comparator.comparingDouble(term -> -Math.abs(term.coefficient())))
                .limit(LARGEST_TERMS)
                .map(Term::string);
    }

    /** A string's ones and twos of Z. They share its misread qubits, and so can cancel that noise. */
    private static Stream<PauliString> shortParts(PauliString diagonal) {
        int[] support = diagonal.support();
        int size = support.length;
        return IntStream.range(0, size * size)
                .mapToObj(pair -> keepingZs(diagonal, k -> k == support[pair / size] || k == support[pair % size]));
    }

    /** Misreading loosens a term from its bare ghost, so each Z is also left out alone, and kept alone. */
    private static Stream<PauliString> between(PauliString term) {
        return Arrays.stream(term.support())
                .filter(z -> term.letter(z) == Pauli.Z)
                .boxed()
                .flatMap(z -> Stream.of(keepingZs(term, k -> k != z), keepingZs(term, k -> k == z)));
    }

    private static PauliString keepingZs(PauliString string, IntPredicate kept) {
        return PauliString.of(string.length(), k -> string.letter(k) == Pauli.Z && !kept.test(k) ? 0 : string.code(k));
    }
}
