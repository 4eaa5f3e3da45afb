package org.pauliscope.pauli;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A real sum of Pauli strings.
 *
 * @param constant the identity's coefficient, an exact offset that is never measured
 * @param terms distinct, non-zero and without the identity, in the input's order
 * @param sector where the ground state is sought, when the input states an electron number
 */
public record Hamiltonian(
        int qubits,
        double constant,
        List<Term> terms,
        @Nullable ElectronSector sector) {
    public Hamiltonian {
        terms = List.copyOf(terms);
        if (qubits < 1) {
            throw new IllegalArgumentException("A Hamiltonian needs at least one qubit");
        }
        for (Term term : terms) {
            if (term.string().length() != qubits) {
                throw new IllegalArgumentException(term.string() + " is not on " + qubits + " qubits");
            }
        }
    }

    /** Sums equal strings, drops zeros and sets the identity aside. */
    public static Hamiltonian sumOf(int qubits, List<Term> summands) {
        Map<PauliString, Double> sums = new LinkedHashMap<>();
        summands.forEach(term -> sums.merge(term.string(), term.coefficient(), Double::sum));
        double constant = 0;
        List<Term> terms = new ArrayList<>();
        for (Map.Entry<PauliString, Double> sum : sums.entrySet()) {
            if (sum.getKey().weight() == 0) {
                constant = sum.getValue();
            } else if (sum.getValue() != 0) {
                terms.add(new Term(sum.getKey(), sum.getValue()));
            }
        }
        return new Hamiltonian(qubits, constant, terms, null);
    }

    public Hamiltonian inSector(ElectronSector electrons) {
        return new Hamiltonian(qubits, constant, terms, electrons);
    }

    /**
     * The sector, if it knows of orbitals and spins, and not only of a number of electrons.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public @Nullable ElectronSector molecule() {
        return sector == null || sector.spinless() ? null : sector;
    }

    /** The same operator with the qubit order flipped. */
    public Hamiltonian mirrored() {
        return new Hamiltonian(
                qubits,
                constant,
                terms.stream()
                        .map(t -> new Term(t.string().mirrored(), t.coefficient()))
                        .toList(),
                sector == null ? null : sector.mirror());
    }

    public List<PauliString> strings() {
        return terms.stream().map(Term::string).toList();
    }

    public double[] coefficients() {
        return terms.stream().mapToDouble(Term::coefficient).toArray();
    }

    /** The sum of the terms' absolute coefficients, without the constant. */
    public double l1Norm() {
        return terms.stream().mapToDouble(term -> Math.abs(term.coefficient())).sum();
    }
}
