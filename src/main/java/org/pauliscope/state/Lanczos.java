package org.pauliscope.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pauliscope.state.Tridiagonal.Eigenpair;

/**
 * Restarted Lanczos (Lanczos, 1950) for the lowest eigenpair of a Hermitian block. Where its vectors do not fit in memory
 * it keeps three, and runs a second time to build the result.
 */
final class Lanczos {
    /** {@code residual} is ‖Hψ − Eψ‖ where the iteration was cut off before it converged, and otherwise 0. */
    record Result(double value, double[] vector, double residual) {}

    static final int STEPS = 400;

    private static final long KEPT_ENTRIES =
            Math.min(10_000_000, Runtime.getRuntime().maxMemory() / 100);
    private static final int RESTARTS = 12;
    private static final double CONVERGED = 1e-12;
    private static final double SETTLED = 1e-5;

    private final Operator block;
    private final double scale;
    private final int mostSteps;
    private final double[] diagonal = new double[STEPS];
    private final double[] offDiagonal = new double[STEPS];
    private double[] previous = new double[0];
    private double[] current = new double[0];
    private double[] next = new double[0];

    /** {@code scale} bounds the operator's norm. */
    Lanczos(Operator block, double scale, int mostSteps) {
        this.mostSteps = mostSteps;
        this.block = block;
        this.scale = scale;
    }

    /** The lowest eigenpair, or null as soon as it is clear that it lies above {@code ceiling}. */
    @Nullable
    Result lowest(long seed, double ceiling) {
        double[] start =
                new SplittableRandom(seed).doubles(block.vectorLength(), -1, 1).toArray();
        normalise(start);
        for (int restart = 0; ; restart++) {
            begin(start);
            Eigenpair ritz;
            double residual;
            int steps = 0;
            List<double[]> kept = new ArrayList<>();
            do {
                if ((steps + 1L) * start.length <= KEPT_ENTRIES) {
                    kept.add(current.clone());
                }
                advance(steps++);
                ritz = Tridiagonal.lowest(diagonal, offDiagonal, steps, scale);
                residual = offDiagonal[steps - 1] * Math.abs(ritz.vector()[steps - 1]);
                if (residual < SETTLED * scale && ritz.value() - 100 * residual > ceiling) {
                    return null;
                }
            } while (residual > CONVERGED * scale && steps < mostSteps);
            start = combine(start, ritz.vector(), kept.size() == steps ? kept : List.of());
            if (residual <= CONVERGED * scale || restart == RESTARTS) {
                return new Result(ritz.value(), start, residual <= CONVERGED * scale ? 0 : residual);
            }
        }
    }

    private double[] combine(double[] start, double[] amounts, List<double[]> kept) {
        double[] sum = new double[start.length];
        begin(start);
        for (int step = 0; step < amounts.length; step++) {
            double[] vector = kept.isEmpty() ? current : kept.get(step);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += amounts[step] * vector[i];
            }
            if (kept.isEmpty()) {
                advance(step);
            }
        }
        normalise(sum);
        return sum;
    }

    private void begin(double[] start) {
        previous = new double[start.length];
        current = start.clone();
        next = new double[start.length];
    }

    private void advance(int step) {
        block.apply(current, next);
        double back = step > 0 ? offDiagonal[step - 1] : 0;
        double along = 0;
        for (int i = 0; i < next.length; i++) {
            next[i] -= back * previous[i];
            along += next[i] * current[i];
        }
        for (int i = 0; i < next.length; i++) {
            next[i] -= along * current[i];
        }
        diagonal[step] = along;
        offDiagonal[step] = normalise(next);
        double[] spare = previous;
        previous = current;
        current = next;
        next = spare;
    }

    /** Scales to unit length, unless zero, and returns the length it had. */
    static double normalise(double[] vector) {
        double squares = 0;
        for (double entry : vector) {
            squares += entry * entry;
        }
        // For a minute Hamiltonian the squares underflow, or those of an inverse overflow.
        double length = squares > 1e-290 && Double.isFinite(squares)
                ? Math.sqrt(squares)
                : Arrays.stream(vector).reduce(0, StrictMath::hypot);
        double factor = length > 0 ? 1 / length : 0;
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
        return length;
    }
}
