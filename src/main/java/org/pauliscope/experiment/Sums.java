package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import org.apiguardian.api.API;
import org.pauliscope.descent.Lbfgs;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Fragments;

/** The running sums of an experiment, simulated or real, by fragment and by string. Not safe to share between threads. */
@API(status = INTERNAL)
public final class Sums {
    private final Fragments fragments;
    final Correction correction;
    private final double[] fragmentShots;

    /** By fragment and member. Without readout errors these are sums of ±1, so a value that never varies has an exact mean. */
    private final double[][] memberSums;

    final double[] stringShots;
    final double[] stringSums;
    final double[] stringSquares;

    /** The device's readout errors are undone in every outcome. */
    Sums(Fragments fragments, Device device) {
        this.fragments = fragments;
        correction = new Correction(fragments.strings(), device);
        fragmentShots = new double[fragments.list().size()];
        memberSums = fragments.list().stream()
                .map(fragment -> new double[fragment.members().length])
                .toArray(double[][]::new);
        stringShots = new double[fragments.strings().size()];
        stringSquares = new double[stringShots.length];
        stringSums = new double[fragments.strings().size()];
    }

    /** {@code read} are the fragments of the outcome's basis. Bit k of the outcome is set where letter k gave −1. */
    void add(BitSet read, long[] outcome, double count) {
        for (int k = read.nextSetBit(0); k >= 0; k = read.nextSetBit(k + 1)) {
            int[] members = fragments.list().get(k).members();
            fragmentShots[k] += count;
            for (int i = 0; i < members.length; i++) {
                double value = correction.value(members[i], outcome);
                memberSums[k][i] += count * value;
                stringSums[members[i]] += count * value;
                stringSquares[members[i]] += count * value * value;
                stringShots[members[i]] += count;
            }
        }
    }

    public Fragments fragments() {
        return fragments;
    }

    public double shots(int k) {
        return fragmentShots[k];
    }

    /** The sum of a fragment's values. */
    public double sum(int k) {
        return Lbfgs.dot(fragments.list().get(k).coefficients(), memberSums[k]);
    }

    /** How far a fragment's value in one outcome lies from its mean. */
    double deviation(int k, long[] outcome) {
        Fragments.Fragment fragment = fragments.list().get(k);
        double deviation = 0;
        for (int i = 0; i < memberSums[k].length; i++) {
            deviation += fragment.coefficients()[i]
                    * (correction.value(fragment.members()[i], outcome) - memberSums[k][i] / fragmentShots[k]);
        }
        return deviation;
    }
}
