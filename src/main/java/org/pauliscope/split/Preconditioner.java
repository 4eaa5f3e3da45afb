package org.pauliscope.split;

import java.util.Arrays;
import java.util.List;

/** The part of M = Σ p Σ⁻¹ within each family of strings, which is quick to invert and holds what makes M hard. */
final class Preconditioner {
    /** A fixed number, added up in a fixed order, gives the same digits on any machine. */
    private static final int TASKS = 4;

    private final int[] familyOf;
    private final int[][] families;
    /** The families' lower triangles stand one after another, from these places on. */
    private final int[] starts;

    private final int[] rowOf;
    private final int[] columnOf;
    private final double[][] factors;

    /** Families are numbered from 0 without gaps. */
    Preconditioner(int[] familyOf) {
        this.familyOf = familyOf;
        int[] sizes = new int[Arrays.stream(familyOf).max().orElse(-1) + 1];
        columnOf = new int[familyOf.length];
        Arrays.setAll(columnOf, s -> sizes[familyOf[s]]++);
        families = new int[sizes.length][];
        starts = new int[sizes.length + 1];
        for (int f = 0; f < sizes.length; f++) {
            families[f] = new int[sizes[f]];
            starts[f + 1] = starts[f] + Cholesky.start(sizes[f]);
        }
        rowOf = new int[familyOf.length];
        for (int s = 0; s < familyOf.length; s++) {
            families[familyOf[s]][columnOf[s]] = s;
            rowOf[s] = starts[familyOf[s]] + Cholesky.start(columnOf[s]);
        }
        factors = new double[sizes.length][];
    }

    /** {@code zeta} is each string's total share. */
    void fit(List<BasisBlock> blocks, double[] shares, double[] zeta) {
        double[][] sums = new double[TASKS][];
        Arrays.parallelSetAll(sums, task -> {
            double[] sum = new double[starts[families.length]];
            for (int k = task; k < shares.length; k += TASKS) {
                blocks.get(k).addWithinFamilies(shares[k], familyOf, rowOf, columnOf, sum);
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
            total[rowOf[s] + columnOf[s]] = zeta[s] > 0 ? total[rowOf[s] + columnOf[s]] * (1 + 1e-12) : 1;
        }
        for (int f = 0; f < families.length; f++) {
            factors[f] = Arrays.copyOfRange(total, starts[f], starts[f + 1]);
            if (!Cholesky.factor(factors[f], families[f].length)) {
                throw new IllegalStateException("The design is not positive definite");
            }
        }
    }

    double[] solve(double[] residual) {
        double[] result = new double[residual.length];
        for (int f = 0; f < families.length; f++) {
            int[] family = families[f];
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
