package org.pauliscope.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * The multiplications that give some strings' ζ on one shape of diagram, to be replayed with other weights. Those that
 * lead to no ζ are left out. Not safe to share between threads.
 */
@API(status = INTERNAL)
public final class ZetaTape {
    private final int[] steps;
    private final int[] joins;
    private final int strings;
    private final double[] values;
    private final double[] adjoints;
    private final int[] newSlots;
    private int kept;
    private double[] weights = {};

    /**
     * Takes the arrays over. Slot 0 holds 1.
     *
     * @param allSteps in threes: a slot, an edge, and the later slot that their product is added to
     * @param allJoins in threes: two slots, and the string whose ζ their product is added to
     */
    public ZetaTape(int slots, int[] allSteps, int[] allJoins, int strings) {
        this.strings = strings;
        joins = allJoins;
        newSlots = new int[slots];
        for (int at = 0; at < joins.length; at += 3) {
            joins[at] = keep(joins[at]);
            joins[at + 1] = keep(joins[at + 1]);
        }
        int first = allSteps.length;
        for (int at = allSteps.length - 3; at >= 0; at -= 3) {
            if (newSlots[allSteps[at + 2]] > 0) {
                allSteps[--first] = keep(allSteps[at + 2]);
                allSteps[--first] = allSteps[at + 1];
                allSteps[--first] = keep(allSteps[at]);
            }
        }
        steps = Arrays.copyOfRange(allSteps, first, allSteps.length);
        values = new double[kept + 1];
        adjoints = new double[values.length];
    }

    /** Gives a slot that is needed the next free number, so that those lie close together. */
    private int keep(int slot) {
        if (slot > 0 && newSlots[slot] == 0) {
            newSlots[slot] = ++kept;
        }
        return newSlots[slot];
    }

    /** The weights are by edge number, and must stay as they are until {@link #gradient} is done with them. */
    public double[] zeta(double[] newWeights) {
        weights = newWeights;
        Arrays.fill(values, 0);
        values[0] = 1;
        addProducts(steps, weights, values);
        double[] zeta = new double[strings];
        addProducts(joins, values, zeta);
        return zeta;
    }

    private void addProducts(int[] triples, double[] factors, double[] sums) {
        for (int at = 0; at < triples.length; at += 3) {
            sums[triples[at + 2]] += values[triples[at]] * factors[triples[at + 1]];
        }
    }

    /** The derivative of Σ adjoint[s] ζ(s) by each edge's weight, at the weights that were given last. */
    public double[] gradient(double[] adjoint) {
        Arrays.fill(adjoints, 0);
        double[] gradient = new double[weights.length];
        pullBack(joins, values, adjoint, adjoints);
        pullBack(steps, weights, adjoints, gradient);
        return gradient;
    }

    private void pullBack(int[] triples, double[] factors, double[] bySums, double[] byFactors) {
        for (int at = triples.length - 3; at >= 0; at -= 3) {
            double pull = bySums[triples[at + 2]];
            adjoints[triples[at]] += pull * factors[triples[at + 1]];
            byFactors[triples[at + 1]] += pull * values[triples[at]];
        }
    }
}
