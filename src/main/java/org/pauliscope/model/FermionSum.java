package org.pauliscope.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;

/**
 * A real fermionic operator, mapped to qubits as its parts are added. Orbital k is mode k with spin up and mode
 * {@code orbitals + k} with spin down. Qubit 0 is leftmost.
 */
public final class FermionSum {
    /** A sum this far below its largest summand is what rounding left of an exact cancellation. */
    private static final double CANCELLED = 1e-13;

    private final Encoding encoding;
    private final int orbitals;
    private final int modes;
    private final boolean interleaved;

    /** Mode k is (γ(2k) + i γ(2k+1)) / 2. */
    private final Product[] majoranas;

    private final Map<PauliString, Sum> sums = new LinkedHashMap<>();
    private double constant;

    public FermionSum(Encoding encoding, int orbitals) {
        this(encoding, orbitals, false);
    }

    /** With {@code interleaved}, the modes keep their numbers here but are encoded with the spins alternating. */
    public FermionSum(Encoding encoding, int orbitals, boolean interleaved) {
        this.encoding = encoding;
        this.orbitals = orbitals;
        this.interleaved = interleaved;
        modes = 2 * orbitals;
        majoranas = new Product[2 * modes];
        ElectronSector layout = sector(0, 0);
        for (int mode = 0; mode < modes; mode++) {
            int place = layout.placeOf(mode);
            long[] flip = words(encoding.qubitsHolding(place, modes));
            majoranas[2 * mode] = new Product(flip, parityBelow(place), 0);
            majoranas[2 * mode + 1] = new Product(flip, parityBelow(place + 1), 1);
        }
    }

    public void addConstant(double value) {
        constant += value;
    }

    /** Adds value · E(p,q), where E(p,q) is p†q + q†p, and E(p,p) is p†p. */
    public void addOneBody(int p, int q, double value) {
        for (Part part : excitation(p, q)) {
            add(part.product(), part.factor() * value);
        }
    }

    /**
     * Adds value · E(p,q) E(r,s) in normal order. That is all the terms that the real integral (pq|rs) and its
     * symmetric copies give, for (p,q) other than (r,s); for equal pairs it is twice as much.
     */
    public void addTwoBody(int p, int q, int r, int s, double value) {
        for (Part left : excitation(p, q)) {
            for (Part right : excitation(r, s)) {
                add(left.product().times(right.product()), left.factor() * right.factor() * value);
            }
        }
        // Normal order takes a†d away from a†b c†d wherever b = c. Only the Hermitian half counts.
        for (int[] left : orderings(p, q)) {
            for (int[] right : orderings(r, s)) {
                if (left[1] == right[0]) {
                    addHop(left[0], right[1], -value);
                }
            }
        }
    }

    /** Adds the Hermitian part of value · p†r†sq, the term of one copy of the integral (pq|rs). */
    public void addScattering(int p, int q, int r, int s, double value) {
        for (Product left : hop(p, q)) {
            for (Product right : hop(r, s)) {
                add(left.times(right), value / 16);
            }
        }
        if (q == r) {
            addHop(p, s, -value);
        }
    }

    /** Adds the Hermitian part of value · p†q. */
    public void addHop(int p, int q, double value) {
        addOneBody(p, q, p == q ? value : value / 2);
    }

    /** The number of distinct strings so far, including those that have cancelled. */
    public int strings() {
        return sums.size();
    }

    /** The operator, with its ground state sought among the states that have these numbers of electrons. */
    public Hamiltonian inSector(int up, int down) {
        List<Term> terms = new ArrayList<>();
        terms.add(new Term(PauliString.of(modes, k -> 0), constant));
        sums.forEach((string, sum) -> {
            if (Math.abs(sum.total) > CANCELLED * sum.largest) {
                terms.add(new Term(string, sum.total));
            }
        });
        return Hamiltonian.sumOf(modes, terms).inSector(sector(up, down));
    }

    private ElectronSector sector(int up, int down) {
        return new ElectronSector(encoding, orbitals, up, down, false, interleaved);
    }

    /** The four products that add up to 4 p†q = (γ(2p) − i γ(2p+1)) (γ(2q) + i γ(2q+1)). */
    private List<Product> hop(int p, int q) {
        List<Product> products = new ArrayList<>();
        for (int left = 0; left < 2; left++) {
            for (int right = 0; right < 2; right++) {
                products.add(
                        majoranas[2 * p + left].times(majoranas[2 * q + right]).turned(3 * left + right));
            }
        }
        return products;
    }

    private static int[][] orderings(int p, int q) {
        return p == q ? new int[][] {{p, p}} : new int[][] {{p, q}, {q, p}};
    }

    private List<Part> excitation(int p, int q) {
        if (p == q) {
            long[] none = new long[PauliString.wordsFor(modes)];
            return List.of(new Part(new Product(none, none, 0), 0.5), new Part(pair(p, p), 0.5));
        }
        return List.of(new Part(pair(p, q), 0.5), new Part(pair(q, p), 0.5));
    }

    /** i γ(2p) γ(2q+1), which is Hermitian. */
    private Product pair(int p, int q) {
        return majoranas[2 * p].times(majoranas[2 * q + 1]).turned(1);
    }

    /** Adds the Hermitian part: a product with an imaginary factor cancels against its adjoint. */
    private void add(Product product, double value) {
        int turns = (product.turns() - overlap(product.flip(), product.phase())) & 3;
        if (turns % 2 == 0 && value != 0) {
            Sum sum = sums.computeIfAbsent(PauliString.ofMasks(modes, product.flip(), product.phase()), k -> new Sum());
            sum.total += turns == 0 ? value : -value;
            sum.largest = Math.max(sum.largest, Math.abs(value));
        }
    }

    /** The qubits that together hold the parity of all modes below this one. */
    private long[] parityBelow(int mode) {
        BitSet qubits = new BitSet(modes);
        for (int qubit = mode - 1; qubit >= 0; qubit = encoding.firstMode(qubit) - 1) {
            qubits.set(qubit);
        }
        return words(qubits);
    }

    private long[] words(BitSet qubits) {
        return Arrays.copyOf(qubits.toLongArray(), PauliString.wordsFor(modes));
    }

    private static int overlap(long[] first, long[] second) {
        int count = 0;
        for (int w = 0; w < first.length; w++) {
            count += Long.bitCount(first[w] & second[w]);
        }
        return count;
    }

    /** i^turns · X^flip · Z^phase. */
    private record Product(long[] flip, long[] phase, int turns) {
        Product turned(int quarters) {
            return new Product(flip, phase, turns + quarters);
        }

        Product times(Product other) {
            long[] newFlip = flip.clone();
            long[] newPhase = phase.clone();
            for (int w = 0; w < flip.length; w++) {
                newFlip[w] ^= other.flip[w];
                newPhase[w] ^= other.phase[w];
            }
            return new Product(newFlip, newPhase, turns + other.turns + 2 * overlap(phase, other.flip));
        }
    }

    private record Part(Product product, double factor) {}

    private static final class Sum {
        double total;
        double largest;
    }
}
