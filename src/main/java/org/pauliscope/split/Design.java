package org.pauliscope.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

    private static final double LEAST_SHARE = 1e-12;

    /** Any less, times the inverse covariance of a badly read term, would round to 0. */
    private static final double LEAST_WEIGHED_SHARE = 1e-150;

    final SplitModel model;
    final List<BasisBlock> blocks = new ArrayList<>();
    double[] shares = new double[0];
    final double[] multipliers;

    final int longestPiece;

    /** Σ⁻¹ λ of each block. It is kept up with λ, which saves two in three passes over the blocks. */
    private final List<double[]> solved = new ArrayList<>();

    private final Preconditioner preconditioner;
    private final Progress progress;

    /** Each of the distinct bases has its share as its coefficient. */
    Design(SplitModel model, List<Term> bases, Progress progress) {
        this.model = model;
        this.progress = progress;
        multipliers = new double[model.alpha.length];
        preconditioner = new Preconditioner(model.families);
        longestPiece = model.longestPiece(bases.stream().map(Term::string).toList());
        add(bases);
        normalise();
    }

    void add(List<Term> bases) {
        List<BasisBlock> added = model.blocks(bases.stream().map(Term::string).toList(), longestPiece, progress);
        blocks.addAll(added);
        model.remember(blocks, longestPiece);
        solved.addAll(List.of(solveEach(added, multipliers)));
        shares = DoubleStream.concat(Arrays.stream(shares), bases.stream().mapToDouble(Term::coefficient))
                .toArray();
    }

    void keep(BitSet kept) {
        shares = kept.stream().mapToDouble(k -> shares[k]).toArray();
        for (int k = kept.previousClearBit(blocks.size() - 1); k >= 0; k = kept.previousClearBit(k - 1)) {
            blocks.remove(k);
            solved.remove(k);
        }
    }

    void normalise() {
        double total = Arrays.stream(shares).sum();
        Arrays.setAll(shares, k -> Math.max(LEAST_WEIGHED_SHARE, shares[k] / total));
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
        preconditioner.fit(blocks, shares, zeta);
        double[] residual = byShare(solved);
        for (int s = 0; s < zeta.length; s++) {
            multipliers[s] = zeta[s] > 0 ? multipliers[s] : 0;
            residual[s] = zeta[s] > 0 ? model.alpha[s] - residual[s] : 0;
        }
        double[] direction = preconditioner.solve(residual);
        double size = Lbfgs.dot(residual, direction);
        for (int step = 0; step < mostSteps && size > tolerance * Math.abs(value()); step++) {
            double[][] parts = solveEach(blocks, direction);
            double[] image = byShare(List.of(parts));
            double length = size / Lbfgs.dot(direction, image);
            addTo(multipliers, length, direction);
            addTo(residual, -length, image);
            for (int k = 0; k < parts.length; k++) {
                addTo(solved.get(k), length, parts[k]);
            }
            double[] next = preconditioner.solve(residual);
            double nextSize = Lbfgs.dot(residual, next);
            addTo(next, nextSize / size, direction);
            direction = next;
            size = nextSize;
        }
    }

    private static void addTo(double[] sum, double multiple, double[] vector) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += multiple * vector[i];
        }
    }

    double value() {
        return Lbfgs.dot(model.alpha, multipliers);
    }

    /** One multiplicative step towards the best shares. With the power ½ a share becomes √Var of its fragment. */
    void reshare(double power) {
        double value = value();
        for (int k = 0; k < shares.length; k++) {
            double score = blocks.get(k).dot(solved.get(k), multipliers);
            shares[k] = Math.max(LEAST_SHARE, shares[k] * StrictMath.pow(Math.max(0, score) / value, power));
        }
        normalise();
    }

    private double[][] solveEach(List<BasisBlock> some, double[] vector) {
        progress.report(Splitter.ACTIVITY, -1);
        double[][] parts = new double[some.size()][];
        Arrays.parallelSetAll(parts, k -> some.get(k).solve(vector));
        return parts;
    }

    /** The blocks' parts, added up by string in a fixed order, which gives the same digits on any machine. */
    private double[] byShare(List<double[]> parts) {
        double[] sum = new double[multipliers.length];
        for (int k = 0; k < shares.length; k++) {
            int[] members = blocks.get(k).members;
            double[] part = parts.get(k);
            for (int i = 0; i < members.length; i++) {
                sum[members[i]] += shares[k] * part[i];
            }
        }
        return sum;
    }

    /** Whatever the solver left over is dealt out by share, so each string's coefficients add up to its α exactly. */
    Fragments fragments(double[] statedShares) {
        double[] zeta = zeta();
        double[] reached = byShare(solved);
        List<Fragment> list = new ArrayList<>();
        for (int k = 0; k < shares.length; k++) {
            BasisBlock block = blocks.get(k);
            double share = shares[k];
            double[] coefficients = solved.get(k).clone();
            Arrays.setAll(
                    coefficients,
                    i -> share
                            * (coefficients[i]
                                    + (model.alpha[block.members[i]] - reached[block.members[i]])
                                            / zeta[block.members[i]]));
            double modelled = share * block.dot(coefficients, multipliers);
            list.add(model.fragment(block, statedShares[k], coefficients, modelled));
        }
        return Fragments.ofBases(model.strings, model.terms, list);
    }
}
