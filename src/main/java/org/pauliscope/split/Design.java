package org.pauliscope.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.pauliscope.descent.Lbfgs;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.Fragments.Fragment;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;

/**
 * Bases with their shares p, and the multipliers λ that solve M λ = α for M = Σ p Σ⁻¹. The modelled variance is α·λ, and
 * a basis's coefficients are p Σ⁻¹ λ. M is never formed: conjugate gradients (Hestenes and Stiefel, 1952) apply it block
 * by block, preconditioned by its part within each family.
 */
final class Design {
    private static final int TASKS = 4;
    private static final double LEAST_SHARE = 1e-12;

    final SplitModel model;
    final List<BasisBlock> blocks = new ArrayList<>();
    double[] shares = new double[0];
    final double[] multipliers;

    final int longestPiece;

    private final int[][] families;
    private final int[] placeInFamily;
    private final Progress progress;

    /** Each of the distinct bases has its share as its coefficient. */
    Design(SplitModel model, List<Term> bases, Progress progress) {
        this.model = model;
        this.progress = progress;
        multipliers = new double[model.alpha.length];
        families = IntStream.range(0, multipliers.length)
                .boxed()
                .collect(Collectors.groupingBy(s -> model.family[s], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(family -> family.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        placeInFamily = new int[multipliers.length];
        for (int[] family : families) {
            for (int i = 0; i < family.length; i++) {
                placeInFamily[family[i]] = i;
            }
        }
        longestPiece = model.longestPiece(bases.stream().map(Term::string).toList());
        add(bases);
        normalise();
    }

    void add(List<Term> bases) {
        blocks.addAll(model.blocks(bases.stream().map(Term::string).toList(), longestPiece, progress));
        shares = DoubleStream.concat(Arrays.stream(shares), bases.stream().mapToDouble(Term::coefficient))
                .toArray();
    }

    void keep(BitSet kept) {
        List<BasisBlock> remaining = kept.stream().mapToObj(blocks::get).toList();
        shares = kept.stream().mapToDouble(k -> shares[k]).toArray();
        blocks.clear();
        blocks.addAll(remaining);
    }

    void normalise() {
        double total = Arrays.stream(shares).sum();
        Arrays.setAll(shares, k -> shares[k] / total);
    }

    List<Term> bases() {
        return IntStream.range(0, shares.length)
                .mapToObj(k -> new Term(blocks.get(k).basis, shares[k]))
                .toList();
    }

    /** Each string's total share. */
    double[] zeta() {
        double[] zeta = new double[multipliers.length];
        for (int k = 0; k < shares.length; k++) {
            for (int s : blocks.get(k).members) {
                zeta[s] += shares[k];
            }
        }
        return zeta;
    }

    /** Improves the multipliers from where they stand, until the error in α·λ is about this share of it. */
    void solve(double tolerance, int mostSteps) {
        double[] zeta = zeta();
        List<DMatrixRMaj> preconditioner = preconditioner(zeta);
        Arrays.setAll(multipliers, s -> zeta[s] > 0 ? multipliers[s] : 0);
        double[] residual = times(multipliers);
        Arrays.setAll(residual, s -> zeta[s] > 0 ? model.alpha[s] - residual[s] : 0);
        double[] direction = precondition(preconditioner, residual);
        double size = Lbfgs.dot(residual, direction);
        for (int step = 0; step < mostSteps && size > tolerance * Math.abs(value()); step++) {
            double[] image = times(direction);
            double length = size / Lbfgs.dot(direction, image);
            for (int s = 0; s < image.length; s++) {
                multipliers[s] += length * direction[s];
                residual[s] -= length * image[s];
            }
            double[] next = precondition(preconditioner, residual);
            double nextSize = Lbfgs.dot(residual, next);
            for (int s = 0; s < next.length; s++) {
                direction[s] = next[s] + nextSize / size * direction[s];
            }
            size = nextSize;
        }
    }

    double value() {
        return Lbfgs.dot(model.alpha, multipliers);
    }

    /** One multiplicative step towards the best shares. With the power ½ a share becomes √Var of its fragment. */
    void reshare(double power) {
        double[] scores = scores();
        double value = value();
        Arrays.setAll(
                shares, k -> Math.max(LEAST_SHARE, shares[k] * StrictMath.pow(Math.max(0, scores[k]) / value, power)));
        normalise();
    }

    private double[] scores() {
        return blocks.parallelStream()
                .mapToDouble(block -> block.score(multipliers))
                .toArray();
    }

    /** A fixed number of tasks, added up in a fixed order, gives the same digits on any machine. */
    private double[] times(double[] vector) {
        progress.report(Splitter.ACTIVITY, -1);

        List<double[]> parts = IntStream.range(0, TASKS)
                .parallel()
                .mapToObj(task -> {
                    double[] part = new double[vector.length];
                    for (int k = task; k < shares.length; k += TASKS) {
                        int[] members = blocks.get(k).members;
                        double[] solved = blocks.get(k).solve(vector);
                        for (int i = 0; i < members.length; i++) {
                            part[members[i]] += shares[k] * solved[i];
                        }
                    }
                    return part;
                })
                .toList();
        double[] sum = new double[vector.length];
        parts.forEach(part -> Arrays.setAll(sum, s -> sum[s] + part[s]));
        return sum;
    }

    private List<DMatrixRMaj> preconditioner(double[] zeta) {
        List<DMatrixRMaj> parts = Arrays.stream(families)
                .map(family -> new DMatrixRMaj(family.length, family.length))
                .toList();
        for (int k = 0; k < shares.length; k++) {
            BasisBlock block = blocks.get(k);
            for (int i = 0; i < block.members.length; i++) {
                int family = model.family[block.members[i]];
                DMatrixRMaj part = parts.get(family);
                int row = placeInFamily[block.members[i]] * part.numCols;
                for (int j = i; j >= 0 && model.family[block.members[j]] == family; j--) {
                    part.data[row + placeInFamily[block.members[j]]] += shares[k] * block.entry(i, j);
                }
            }
        }
        IntStream.range(0, families.length).parallel().forEach(f -> {
            DMatrixRMaj part = parts.get(f);
            for (int i = 0; i < part.numRows; i++) {
                part.set(i, i, zeta[families[f][i]] > 0 ? part.get(i, i) * (1 + 1e-12) : 1);
                for (int j = 0; j < i; j++) {
                    part.set(j, i, part.get(i, j));
                }
            }
            if (!new CholeskyDecompositionInner_DDRM(true).decompose(part)) {
                throw new IllegalStateException("The design is not positive definite");
            }
        });
        return parts;
    }

    private double[] precondition(List<DMatrixRMaj> factors, double[] residual) {
        double[] result = new double[residual.length];
        for (int f = 0; f < families.length; f++) {
            int[] family = families[f];
            double[] part = new double[family.length];
            Arrays.setAll(part, i -> residual[family[i]]);
            TriangularSolver_DDRM.solveL(factors.get(f).data, part, part.length);
            TriangularSolver_DDRM.solveTranL(factors.get(f).data, part, part.length);
            for (int i = 0; i < family.length; i++) {
                result[family[i]] = part[i];
            }
        }
        return result;
    }

    /** Whatever the solver left over is dealt out by share, so each string's coefficients add up to its α exactly. */
    Fragments fragments(double[] statedShares) {
        double[] zeta = zeta();
        double[] reached = times(multipliers);
        List<Fragment> list = new ArrayList<>();
        for (int k = 0; k < shares.length; k++) {
            BasisBlock block = blocks.get(k);
            double share = shares[k];
            double[] coefficients = block.solve(multipliers);
            Arrays.setAll(
                    coefficients,
                    i -> share
                            * (coefficients[i]
                                    + (model.alpha[block.members[i]] - reached[block.members[i]])
                                            / zeta[block.members[i]]));
            double modelled = share
                    * IntStream.range(0, coefficients.length)
                            .mapToDouble(i -> coefficients[i] * multipliers[block.members[i]])
                            .sum();
            list.add(model.fragment(block, statedShares[k], coefficients, modelled));
        }
        return Fragments.ofBases(model.strings, model.terms, list);
    }
}
