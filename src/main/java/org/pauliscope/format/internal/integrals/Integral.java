package org.pauliscope.format.internal.integrals;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.text.Source;

/**
 * The integral (pq|rs) in chemists' notation, or h(p,q) when r and s are {@link #NONE}. Indices count from 0.
 *
 * @param at where its row starts in the text
 */
record Integral(int at, double value, int p, int q, int r, int s) {
    static final int NONE = -1;

    /** Copies that differ by less are equal, and a smaller integral is no evidence of a symmetry. */
    static final double AGREEMENT = 1e-7;

    private static final int BITS = 12;

    boolean isOneBody() {
        return r == NONE;
    }

    boolean isSignificant() {
        return Math.abs(value) > AGREEMENT;
    }

    boolean agreesWith(Integral other) {
        return Math.abs(value - other.value) <= AGREEMENT;
    }

    Integral with(int newP, int newQ, int newR, int newS) {
        return new Integral(at, value, newP, newQ, newR, newS);
    }

    /** (qp|sr), which the Hamiltonian's being Hermitian makes equal. */
    Integral conjugate() {
        return with(q, p, s, r);
    }

    /** (rs|pq), which the electrons' being alike makes equal. */
    Integral swapped() {
        return with(r, s, p, q);
    }

    /** (qp|rs), which only real orbitals make equal. */
    Integral twisted() {
        return with(q, p, r, s);
    }

    /** Orders one-body integrals first, and then by their indices. */
    long key() {
        long pair = (long) p << BITS | q;
        return isOneBody() ? pair : ((1L << (2 * BITS) | pair) << BITS | r) << BITS | s;
    }

    /** The distinct copies that a fourfold or eightfold symmetry makes equal, this one included. */
    List<Integral> copies(int symmetry) {
        List<Integral> copies = new ArrayList<>(symmetry);
        for (Integral half : symmetry == 8 ? List.of(this, twisted()) : List.of(this)) {
            for (Integral side : isOneBody() ? List.of(half) : List.of(half, half.swapped())) {
                for (Integral copy : List.of(side, side.conjugate())) {
                    if (!copies.contains(copy)) {
                        copies.add(copy);
                    }
                }
            }
        }
        return copies;
    }

    /** The copy that stands for all: the one of least key. */
    Integral canonical(int symmetry) {
        Integral least = lesser(this, conjugate());
        if (!isOneBody()) {
            least = lesser(least, lesser(swapped(), swapped().conjugate()));
        }
        return symmetry == 8 ? lesser(least, twisted().canonical(4)) : least;
    }

    private static Integral lesser(Integral first, Integral second) {
        return first.key() <= second.key() ? first : second;
    }

    /** Refuses a value that differs from an earlier one which symmetry makes equal. */
    void requireAgreement(@Nullable Integral earlier, Source source) {
        if (earlier != null && !agreesWith(earlier)) {
            throw source.fault(
                    at,
                    "This integral differs from its symmetric copy on line " + source.lineOf(earlier.at)
                            + ". Only a Hermitian operator, with real values (pq|rs) in chemists' notation, can be read.");
        }
    }
}
