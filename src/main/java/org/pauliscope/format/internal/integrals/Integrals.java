package org.pauliscope.format.internal.integrals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.model.FermionSum;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;

/** A molecule's integrals over spin orbitals. Copies that symmetry makes equal are kept once, however many are given. */
final class Integrals {
    /** Programs that print every integral give about this much for those that symmetry makes zero. */
    private static final double NOISE = 1e-12;

    private static final double AGREEMENT = 1e-7;
    private static final int BITS = 12;
    private static final long TWO_BODY = 1L << (4 * BITS);

    private record Integral(long indices, int at, double value) {}

    private final ParseContext parse;
    private final int orbitals;

    private final Map<Long, Integral> byIndices = new HashMap<>();

    private @Nullable Integral core;
    private int significant;

    Integrals(ParseContext parse, int orbitals) {
        this.parse = parse;
        this.orbitals = orbitals;
    }

    static String tooMany(int qubits) {
        return "There are too many integrals. " + Limits.tooManyTerms(qubits) + " Choose a smaller active space.";
    }

    void setCore(int at, double value) {
        if (core != null && core.value() != 0 && value != 0 && core.value() != value) {
            throw parse.fault(at, "This is a second core energy, and differs from the first.");
        }
        core = value == 0 && core != null ? core : new Integral(0, at, value);
    }

    void setOneBody(int at, int p, int q, double value) {
        set(new Integral(pair(p, q), at, value));
    }

    /** The integral (pq|rs), in chemists' notation. */
    void setTwoBody(int at, int p, int q, int r, int s, double value) {
        long first = pair(p, q);
        long second = pair(r, s);
        set(new Integral(TWO_BODY | Math.min(first, second) << (2 * BITS) | Math.max(first, second), at, value));
    }

    private static long pair(int p, int q) {
        return (long) Math.min(p, q) << BITS | Math.max(p, q);
    }

    private void set(Integral integral) {
        // An odd multiplier keeps keys distinct and spreads their hashes.
        Integral earlier = byIndices.putIfAbsent(integral.indices() * 0x9E3779B97F4A7C15L, integral);
        if (earlier != null && Math.abs(earlier.value() - integral.value()) > AGREEMENT) {
            throw parse.fault(
                    integral.at(),
                    "This integral differs from its symmetric copy on line " + parse.source.lineOf(earlier.at())
                            + ". Only real integrals (pq|rs) in chemists' notation, with eightfold symmetry, can be read.");
        }
        if (earlier == null && Math.abs(integral.value()) >= NOISE && ++significant > Limits.TERMS) {
            throw parse.fault(integral.at(), tooMany(1));
        }
    }

    Hamiltonian mapped(Encoding encoding, int up, int down) {
        FermionSum sum = new FermionSum(encoding, orbitals);
        if (core == null) {
            parse.warn("The file has no core energy, the row with four zero indices. It was taken as 0.");
        } else {
            sum.addConstant(core.value());
        }
        // Sorted, so that the order of the terms does not depend on the order of the rows.
        Integral[] sorted = byIndices.values().toArray(new Integral[0]);
        Arrays.sort(sorted, Comparator.comparingLong(Integral::indices));
        for (Integral integral : sorted) {
            if (Math.abs(integral.value()) >= NOISE) {
                add(sum, integral.indices(), integral.value());
            } else if (integral.value() != 0) {
                parse.warn("Dropped the integrals smaller than 1e-12, as rounding.");
            }
            if (sum.strings() > Limits.termsOn(2 * orbitals)) {
                throw parse.fault(integral.at(), tooMany(2 * orbitals));
            }
        }
        return sum.inSector(up, down);
    }

    private static void add(FermionSum sum, long indices, double value) {
        int[] mode = new int[4];
        for (int k = 0; k < mode.length; k++) {
            mode[k] = (int) (indices >> (k * BITS)) & ((1 << BITS) - 1);
        }
        if (indices < TWO_BODY) {
            sum.addOneBody(mode[1], mode[0], value);
        } else {
            boolean samePair = mode[0] == mode[2] && mode[1] == mode[3];
            sum.addTwoBody(mode[3], mode[2], mode[1], mode[0], samePair ? value / 2 : value);
        }
    }
}
