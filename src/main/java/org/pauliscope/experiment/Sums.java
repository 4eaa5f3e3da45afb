package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import org.apiguardian.api.API;
import org.pauliscope.descent.Lbfgs;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;

/** The running sums of an experiment, simulated or real, by fragment and by string. Not safe to share between threads. */
@API(status = INTERNAL)
public final class Sums {
    private final Fragments fragments;
    private final PauliString[] strings;
    private final double[] fragmentShots;

    /** By fragment and member. These are sums of ±1, so a value that never varies has an exact mean. */
    private final double[][] memberSums;

    final double[] stringShots;
    final double[] stringSums;

    Sums(Fragments fragments) {
        this.fragments = fragments;
        strings = fragments.strings().toArray(PauliString[]::new);
        fragmentShots = new double[fragments.list().size()];
        memberSums = fragments.list().stream()
                .map(fragment -> new double[fragment.members().length])
                .toArray(double[][]::new);
        stringShots = new double[strings.length];
        stringSums = new double[strings.length];
    }

    /** {@code read} are the fragments of the outcome's basis. Bit k of the outcome is set where letter k gave −1. */
    void add(BitSet read, long[] outcome, double count) {
        for (int k = read.nextSetBit(0); k >= 0; k = read.nextSetBit(k + 1)) {
            int[] members = fragments.list().get(k).members();
            fragmentShots[k] += count;
            for (int i = 0; i < members.length; i++) {
                double value = count * Outcomes.value(strings[members[i]], outcome);
                memberSums[k][i] += value;
                stringSums[members[i]] += value;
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
                    * (Outcomes.value(strings[fragment.members()[i]], outcome) - memberSums[k][i] / fragmentShots[k]);
        }
        return deviation;
    }
}
