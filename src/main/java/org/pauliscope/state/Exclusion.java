package org.pauliscope.state;

import java.util.SplittableRandom;

/**
 * Shows in a few steps that a block has no level at or below some energy. Conjugate gradients on H − E, scaled by its
 * diagonal, cannot shrink the residual along such a level while every curvature is positive. So if a random residual all
 * but vanishes there is none, unless its start missed that level, which has a chance of about 1e-8 × √size.
 */
final class Exclusion {
    private static final double VANISHED = 1e-16;
    private static final int MOST_STEPS = 60;

    private Exclusion() {}

    /** False says nothing. */
    static boolean liesAbove(Block block, double energy) {
        double[] gaps = new double[block.vectorLength()];
        double[] residual = new double[gaps.length];
        double[] direction = new double[gaps.length];
        SplittableRandom random = new SplittableRandom(3);
        double size = 0;
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = block.diagonal(i) - energy;
            if (!(gaps[i] > 0)) {
                return false;
            }
            residual[i] = random.nextDouble(-1, 1) * Math.sqrt(gaps[i]);
            direction[i] = residual[i] / gaps[i];
            size += residual[i] * direction[i];
        }
        double goal = VANISHED * size;
        double[] image = new double[gaps.length];
        for (int step = 0; step < MOST_STEPS && size > goal; step++) {
            block.apply(direction, image);
            double curvature = 0;
            for (int i = 0; i < gaps.length; i++) {
                image[i] -= energy * direction[i];
                curvature += image[i] * direction[i];
            }
            if (!(curvature > 0)) {
                return false;
            }
            double next = 0;
            for (int i = 0; i < gaps.length; i++) {
                residual[i] -= size / curvature * image[i];
                next += residual[i] * residual[i] / gaps[i];
            }
            for (int i = 0; i < gaps.length; i++) {
                direction[i] = residual[i] / gaps[i] + next / size * direction[i];
            }
            size = next;
        }
        return size <= goal;
    }
}
