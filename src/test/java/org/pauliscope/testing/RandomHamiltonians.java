package org.pauliscope.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;

/** Seeded Hamiltonians for property tests: odd numbers of Ys are common, and every third has an idle qubit. */
public final class RandomHamiltonians {
    private RandomHamiltonians() {}

    /** One to five qubits, small enough for brute force. */
    public static Hamiltonian small(long seed) {
        Random random = new Random(seed * 7919);
        return of(1 + random.nextInt(5), 1 + random.nextInt(14), seed);
    }

    public static Hamiltonian of(int qubits, int summands, long seed) {
        Random random = new Random(seed * 104729 + 1);
        int idle = qubits > 1 && seed % 3 == 0 ? random.nextInt(qubits) : -1;
        double identityShare = 0.15 + 0.4 * random.nextDouble();
        List<Term> terms = new ArrayList<>();
        terms.add(Term.of("I".repeat(qubits), random.nextGaussian()));
        while (terms.size() <= summands) {
            PauliString string = PauliString.of(
                    qubits, k -> k == idle || random.nextDouble() < identityShare ? 0 : 1 + random.nextInt(3));
            if (string.weight() > 0) {
                terms.add(new Term(string, random.nextGaussian()));
            }
        }
        return Hamiltonian.sumOf(qubits, terms);
    }
}
