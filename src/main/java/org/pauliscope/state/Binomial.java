package org.pauliscope.state;

import java.util.random.RandomGenerator;

/** Draws how many of any number of trials succeed, in a time that grows with the logarithm of that number. */
final class Binomial {
    private static final int FEW = 24;

    private Binomial() {}

    /**
     * A trial succeeds if its uniform number is below the probability. The median of those numbers follows a beta
     * distribution, and drawing it settles half of the trials at once.
     */
    static long draw(long trials, double probability, RandomGenerator random) {
        long successes = 0;
        long open = trials;
        double below = probability;
        while (open > FEW && below > 0 && below < 1) {
            long rank = (open + 1) / 2;
            double lower = gamma(rank, random);
            double median = lower / (lower + gamma(open + 1 - rank, random));
            if (median < below) {
                successes += rank;
                open -= rank;
                below = (below - median) / (1 - median);
            } else {
                open = rank - 1;
                below /= median;
            }
        }
        if (!(below > 0 && below < 1)) {
            return successes + (below >= 1 ? open : 0);
        }
        for (long trial = 0; trial < open; trial++) {
            successes += random.nextDouble() < below ? 1 : 0;
        }
        return successes;
    }

    /** By Marsaglia and Tsang's method (2000), for a shape of at least 1. */
    private static double gamma(long shape, RandomGenerator random) {
        double centre = shape - 1.0 / 3;
        while (true) {
            double normal = random.nextGaussian();
            double step = normal / Math.sqrt(9 * centre);
            // (1 + step)³ − 1, without the rounding that a large shape would magnify.
            double growth = step * (3 + step * (3 + step));
            if (step > -1
                    && StrictMath.log(random.nextDouble())
                            < normal * normal / 2 + centre * (StrictMath.log1p(growth) - growth)) {
                return centre * (1 + growth);
            }
        }
    }
}
