package org.pauliscope.format.internal.integrals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The additive quantum numbers, such as Lz or momentum, that a set of integrals conserves. An integral moves electrons
 * along the vector p − q + r − s, so a conserved number forbids exactly the moves outside the integer lattice that the
 * known moves span. The lattice is kept in echelon form.
 */
final class ConservationLaws {
    private final Map<Integer, BigInteger[]> rowByPivot = new HashMap<>();
    private final int orbitals;

    ConservationLaws(List<Integral> integrals) {
        orbitals = 1
                + integrals.stream()
                        .mapToInt(each -> Math.max(Math.max(each.p(), each.q()), Math.max(each.r(), each.s())))
                        .max()
                        .orElse(0);
        integrals.forEach(integral -> reduce(moveOf(integral), true));
    }

    boolean forbid(Integral integral) {
        return !reduce(moveOf(integral), false);
    }

    private BigInteger[] moveOf(Integral integral) {
        BigInteger[] move = new BigInteger[orbitals];
        Arrays.fill(move, BigInteger.ZERO);
        int[] indices = {integral.p(), integral.q(), integral.r(), integral.s()};
        for (int k = 0; k < (integral.isOneBody() ? 2 : 4); k++) {
            move[indices[k]] = move[indices[k]].add(BigInteger.valueOf(k % 2 == 0 ? 1 : -1));
        }
        return move;
    }

    /** Euclid's algorithm, column by column. Without {@code extend}, says whether the lattice holds the vector. */
    private boolean reduce(BigInteger[] vector, boolean extend) {
        BigInteger[] rest = vector;
        for (int column = 0; column < orbitals; column++) {
            while (rest[column].signum() != 0) {
                BigInteger[] row = rowByPivot.get(column);
                if (row != null) {
                    subtract(rest, rest[column].divide(row[column]), row);
                }
                if (rest[column].signum() != 0) {
                    if (!extend) {
                        return false;
                    }
                    rowByPivot.put(column, rest);
                    if (row == null) {
                        return true;
                    }
                    rest = row;
                }
            }
        }
        return true;
    }

    private static void subtract(BigInteger[] vector, BigInteger times, BigInteger[] row) {
        for (int k = 0; k < row.length; k++) {
            if (row[k].signum() != 0) {
                vector[k] = vector[k].subtract(times.multiply(row[k]));
            }
        }
    }
}
