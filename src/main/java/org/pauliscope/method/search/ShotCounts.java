package org.pauliscope.method.search;

import java.util.Arrays;

/** The cost model for whole numbers of shots, where a term may go unmeasured and then costs a bias instead. */
final class ShotCounts {
    /** In units of α². An unmeasured term errs by |α| at most; 1.5 is the least that keeps the cost convex. */
    private static final double UNMEASURED = 1.5;

    private final CostModel model;
    private final double[] counts;
    private final double[] scratch;
    private final double[] change;
    private final long block;
    private final double surcharge;

    /** {@code counts} is taken over, and is of blocks, which lower the scatter but not a bias. Each unmeasured term costs {@code surcharge} on top of its bias. */
    ShotCounts(CostModel model, double[] counts, long block, double surcharge) {
        this.block = block;
        this.model = model;
        this.counts = counts;
        this.surcharge = surcharge;
        scratch = new double[counts.length];
        change = new double[model.terms];
    }

    void give(Column column, double shots) {
        column.mass += shots;
        column.spread(shots, counts);
    }

    double cost() {
        double cost = model.value(counts, scratch);
        for (int p = 0; p < model.terms; p++) {
            cost += counts[p] > 0 ? 0 : ownCost(p, 0);
        }
        return cost;
    }

    /** The rise in the terms' own costs if a basis lost all its shots. */
    double lossWithout(Column column) {
        double loss = 0;
        for (int i = 0; i < column.covered.length && column.covered[i] < model.terms; i++) {
            int p = column.covered[i];
            double left = counts[p] - column.mass;
            loss += ownCost(p, left > 1e-9 * counts[p] ? left : 0) - ownCost(p, counts[p]);
        }
        return loss;
    }

    /** By string, so that a basis's worth is exactly the fall in cost if it gained these shots, or lost them. */
    double[] gains(double shots) {
        double[] gains = scratch;
        Arrays.fill(gains, 0);
        for (int p = 0; p < model.terms; p++) {
            gains[p] = ownCost(p, counts[p]) - ownCost(p, counts[p] + shots);
            change[p] = inverse(counts[p] + shots);
        }
        for (int pair = 0; pair < model.pairs; pair++) {
            int p = model.first[pair];
            int q = model.second[pair];
            double together = counts[model.union[pair]];
            double now = together > 0 ? together / (counts[p] * counts[q]) : 0;
            double onlyP = now * (1 - counts[p] * change[p]);
            double onlyQ = now * (1 - counts[q] * change[q]);
            double both = now - (together + shots) * change[p] * change[q];
            gains[p] += model.cross[pair] * onlyP;
            gains[q] += model.cross[pair] * onlyQ;
            gains[model.union[pair]] += model.cross[pair] * (both - onlyP - onlyQ);
        }
        return gains;
    }

    private double ownCost(int p, double count) {
        return count > 0
                ? model.own[p] / count
                : UNMEASURED * Math.max(block * model.squares[p], model.own[p]) + surcharge;
    }

    private static double inverse(double count) {
        return count > 0 ? 1 / count : 0;
    }
}
