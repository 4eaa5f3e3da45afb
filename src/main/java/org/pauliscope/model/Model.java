package org.pauliscope.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;

/** Families of Hamiltonians that are built from a size and a few couplings. Qubit 0 is leftmost. */
public enum Model {
    ISING("Transverse-field Ising", "A spin chain in a field: −J Σ ZZ − h Σ X.", "Spins", 6),
    HEISENBERG("Heisenberg", "A spin chain with exchange: Σ (Jx XX + Jy YY + Jz ZZ) + h Σ Z.", "Spins", 6),
    HUBBARD(
            "Fermi-Hubbard",
            "Electrons that hop (t) and repel (U) on a half-filled chain, by Jordan-Wigner.",
            "Sites",
            3),
    XX_ZZ("X…X + Z…Z", "Two strings across all qubits: a X…X + b Z…Z.", "Qubits", 6),
    STAR_BELL("Star-graph Bell", "A Bell test for the star graph state: a X₀Z₁…Zₙ + (b/n) Σ Z₀Xᵢ.", "Qubits", 5);

    /** A number that a model depends on. */
    public record Coupling(String name, double defaultValue) {}

    private final String title;
    private final String description;
    private final String sizeLabel;
    private final int defaultSize;

    Model(String title, String description, String sizeLabel, int defaultSize) {
        this.title = title;
        this.description = description;
        this.sizeLabel = sizeLabel;
        this.defaultSize = defaultSize;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** What the size counts. */
    public String sizeLabel() {
        return sizeLabel;
    }

    public int minSize() {
        return 2;
    }

    public int maxSize() {
        return this == HUBBARD ? 500 : 1000;
    }

    public int defaultSize() {
        return defaultSize;
    }

    /** Whether the model is a chain that can be closed into a ring. The others ignore {@code periodic}. */
    public boolean canBePeriodic() {
        return this == ISING || this == HEISENBERG || this == HUBBARD;
    }

    public List<Coupling> couplings() {
        return switch (this) {
            case ISING -> List.of(new Coupling("J", 1), new Coupling("h", 1));
            case HEISENBERG ->
                List.of(new Coupling("Jx", 1), new Coupling("Jy", 1), new Coupling("Jz", 1), new Coupling("h", 0));
            case HUBBARD -> List.of(new Coupling("t", 1), new Coupling("U", 4));
            case XX_ZZ, STAR_BELL -> List.of(new Coupling("a", 1), new Coupling("b", 1));
        };
    }

    /**
     * Builds the model. A ring of two sites has one bond.
     *
     * @param couplings in the order of {@link #couplings()}, or none for the defaults
     */
    public Hamiltonian build(int size, boolean periodic, double... couplings) {
        if (size < minSize() || size > maxSize()) {
            throw new InputException(
                    sizeLabel + " must be from " + minSize() + " to " + maxSize() + ", not " + size + ".");
        }
        double[] values = checked(couplings);
        int bonds = periodic && size > 2 ? size : size - 1;
        Hamiltonian built = switch (this) {
            case ISING -> chain(size, bonds, new double[] {0, 0, -values[0]}, Pauli.X, -values[1]);
            case HEISENBERG -> chain(size, bonds, values, Pauli.Z, values[3]);
            case HUBBARD -> hubbard(size, bonds, values[0], values[1]);
            case XX_ZZ ->
                Hamiltonian.sumOf(
                        size, List.of(Term.of("X".repeat(size), values[0]), Term.of("Z".repeat(size), values[1])));
            case STAR_BELL -> starBell(size, values[0], values[1]);
        };
        if (built.terms().isEmpty()) {
            throw new InputException("Every coupling is zero, so the operator is zero.");
        }
        return built;
    }

    private double[] checked(double[] given) {
        List<Coupling> couplings = couplings();
        if (given.length == 0) {
            return couplings.stream().mapToDouble(Coupling::defaultValue).toArray();
        }
        if (given.length != couplings.size()) {
            throw new InputException(title + " takes " + couplings.size() + " couplings, not " + given.length + ".");
        }
        for (int i = 0; i < given.length; i++) {
            if (!(Math.abs(given[i]) <= 1e100)) {
                throw new InputException(couplings.get(i).name() + " must be a number of at most 1e100 in size.");
            }
        }
        return given;
    }

    private static Hamiltonian chain(int spins, int bonds, double[] exchange, Pauli fieldAxis, double field) {
        List<Term> terms = new ArrayList<>();
        for (int bond = 0; bond < bonds; bond++) {
            for (int axis = 0; axis < 3; axis++) {
                terms.add(new Term(on(spins, Pauli.ofCode(axis + 1), bond, (bond + 1) % spins), exchange[axis]));
            }
        }
        for (int spin = 0; spin < spins; spin++) {
            terms.add(new Term(on(spins, fieldAxis, spin, spin), field));
        }
        terms.removeIf(term -> term.coefficient() == 0);
        return Hamiltonian.sumOf(spins, terms);
    }

    private static PauliString on(int qubits, Pauli letter, int first, int second) {
        IntUnaryOperator codeAt = k -> k == first || k == second ? letter.ordinal() : 0;
        return PauliString.of(qubits, codeAt);
    }

    private static Hamiltonian hubbard(int sites, int bonds, double hopping, double repulsion) {
        FermionSum sum = new FermionSum(Encoding.JW, sites);
        for (int spin = 0; spin < 2 * sites; spin += sites) {
            for (int bond = 0; bond < bonds; bond++) {
                sum.addOneBody(spin + bond, spin + (bond + 1) % sites, -hopping);
            }
        }
        for (int site = 0; site < sites; site++) {
            sum.addTwoBody(site, site, sites + site, sites + site, repulsion);
        }
        return sum.inSector((sites + 1) / 2, sites / 2);
    }

    private static Hamiltonian starBell(int qubits, double centre, double leaves) {
        List<Term> terms = new ArrayList<>();
        terms.add(Term.of("X" + "Z".repeat(qubits - 1), centre));
        for (int leaf = 1; leaf < qubits; leaf++) {
            terms.add(Term.of("Z" + "I".repeat(leaf - 1) + "X" + "I".repeat(qubits - 1 - leaf), leaves / (qubits - 1)));
        }
        return Hamiltonian.sumOf(qubits, terms);
    }
}
