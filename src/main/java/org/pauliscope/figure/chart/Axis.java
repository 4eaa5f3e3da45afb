package org.pauliscope.figure.chart;

import java.util.ArrayList;
import java.util.List;
import org.pauliscope.figure.Numbers;

/** A linear or logarithmic range, with round ticks. */
record Axis(double low, double high, boolean logarithmic) {
    /** A range that holds these values with a little air. */
    static Axis around(double least, double most, boolean logarithmic) {
        if (!(least <= most)) {
            return new Axis(0, 1, false);
        }
        if (logarithmic) {
            double air = Math.pow(Math.max(2, most / least), 0.06);
            return new Axis(least / air, most * air, true);
        }
        double air =
                most - least > 1e-9 * Math.abs(most) ? 0.08 * (most - least) : most == 0 ? 1 : 0.1 * Math.abs(most);
        return new Axis(least >= 0 ? Math.max(0, least - air) : least - air, most + air, false);
    }

    /** From 0 at the low end to 1 at the high end. */
    double fraction(double value) {
        return logarithmic
                ? (Math.log(value) - Math.log(low)) / (Math.log(high) - Math.log(low))
                : (value - low) / (high - low);
    }

    /** About this many ticks, or fewer. */
    List<Double> ticks(double room) {
        List<Double> ticks = new ArrayList<>();
        double decades = Math.log10(high) - Math.log10(low);
        if (logarithmic && decades >= 1) {
            double[] multiples = room >= 3 * decades
                    ? new double[] {1, 2, 5}
                    : room >= 2 * decades ? new double[] {1, 3} : new double[] {1};
            int stride = (int) Math.ceil(decades / Math.max(1, room));
            for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
                for (double multiple : multiples) {
                    double tick = multiple * Math.pow(10, power);
                    if (power % stride == 0 && tick >= low && tick <= high) {
                        ticks.add(tick);
                    }
                }
            }
        } else {
            double step = step(room);
            for (long i = (long) Math.ceil(low / step - 1e-9); i * step <= high + 1e-9 * step; i++) {
                ticks.add(i * step);
            }
        }
        return ticks;
    }

    private double step(double room) {
        double rough = (high - low) / Math.max(2, room);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
    }

    /** With as many digits as tell neighbouring ticks apart. */
    String label(double tick, double room) {
        double step = step(room);
        return logarithmic || step * 100 > Math.max(Math.abs(low), Math.abs(high))
                ? Numbers.trimmed(tick)
                : Numbers.fixed(tick, Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9)));
    }
}
