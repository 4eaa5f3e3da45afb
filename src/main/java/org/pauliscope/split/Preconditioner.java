package org.pauliscope.split;

import java.util.Arrays;
import java.util.List;

/** The part of M = Σ p Σ⁻¹ within each family of strings, which is quick to invert and holds what makes M hard. */
final class Preconditioner {
    /** A fixed number, added up in a fixed order, gives the same digits on any machine. */
    private static final int TASKS = 4;

    private final Families families;
    private final double[][] factors;

    Preconditioner(Families families) {
        this.families = families;
        factors = new double[families.members.length][];
    }

    /** {@code zeta} is each string's total share. */
    void fit(List<BasisBlock> blocks, double[] shares, double[] zeta) {
        double[][] sums = new double[TASKS][];
        Arrays.parallelSetAll(sums, task -> {
            double[] sum = new double[families.starts[factors.length]];
            for (int k = task; k < shares.length; k += TASKS) {
                blocks.get(k).addWithinFamilies(shares[k], sum);
            }
            return sum;
        });
        double[] total = sums[0];
        for (int task = 1; task < TASKS; task++) {
            for (int at = 0; at < total.length; at++) {
                total[at] += sums[task][at];
            }
        }
        for (int s = 0; s < zeta.length; s++) {
            total[families.place(s, s)] = zeta[s] > 0 ? total[families.place(s, s)] * (1 + 1e-12) : 1;
        }
        for (int f = 0; f < factors.length; f++) {
            factors[f] = Arrays.copyOfRange(total, families.starts[f], families.starts[f + 1]);
            if (!Cholesky.factor(factors[f], families.members[f].length)) {
                throw Splitter.beyondPrecision();
            }
        }
    }

    double[] solve(double[] residual) {
        double[] result = new double[residual.length];
        for (int f = 0; f < factors.length; f++) {
            int[] family = families.members[f];
            double[] part = new double[family.length];
            for (int i = 0; i < family.length; i++) {
                part[i] = residual[family[i]];
            }
            Cholesky.solveLower(factors[f], part);
            Cholesky.solveUpper(factors[f], part);
            for (int i = 0; i < family.length; i++) {
                result[family[i]] = part[i];
            }
        }
        return result;
    }
}
