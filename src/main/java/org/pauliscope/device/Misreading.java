package org.pauliscope.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;

/** How often one qubit is read wrongly, as probabilities. */
@API(status = INTERNAL)
public record Misreading(double zeroAsOne, double oneAsZero) {

    public static Misreading even(double rate) {
        return new Misreading(rate, rate);
    }

    /** In decimals, so that 0.7 % is the same number as a typed 0.007. */
    public static double rateOfPercent(double percent) {
        return BigDecimal.valueOf(percent).movePointLeft(2).doubleValue();
    }

    public double mean() {
        return (zeroAsOne + oneAsZero) / 2;
    }

    /** f: what is left of the difference between the two outcomes. */
    public double contrast() {
        return 1 - zeroAsOne - oneAsZero;
    }

    /** The mean outcome of a qubit that is 0 and 1 equally often. */
    public double lean() {
        return oneAsZero - zeroAsOne;
    }

    public boolean canBeUndone() {
        return zeroAsOne >= 0 && oneAsZero >= 0 && contrast() > 1e-9;
    }

    /** What stands in for an outcome of +1 or −1, so that its mean is the true one. */
    public double corrected(int outcome) {
        return (outcome - lean()) / contrast();
    }

    /** Whether a qubit that is or is not 1 is read as 1. */
    public boolean read(boolean one, RandomGenerator random) {
        return one != (random.nextDouble() < (one ? oneAsZero : zeroAsOne));
    }
}
