package org.pauliscope.descent;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** Limited-memory BFGS (Liu and Nocedal, 1989) with a backtracking line search, a step at a time. */
@API(status = INTERNAL)
public final class Lbfgs {
    /** Returns the value at {@code x} and fills in the gradient. */
    @FunctionalInterface
    public interface Objective {
        double evaluate(double[] x, double[] gradient);
    }

    private record Move(double[] step, double[] change, double curvature) {}

    private static final int MEMORY = 8;
    private static final int BACKTRACKS = 20;

    private final Objective objective;
    private final List<Move> moves = new ArrayList<>();
    private double[] x;
    private double[] gradient;
    private double value;
    private boolean settled;

    public Lbfgs(Objective objective, double[] start) {
        this.objective = objective;
        x = start;
        gradient = new double[x.length];
        value = objective.evaluate(x, gradient);
    }

    public double[] point() {
        return x;
    }

    public double value() {
        return value;
    }

    public boolean isSettled() {
        return settled;
    }

    /** Takes up to this many steps, none of which raises the value. */
    public Lbfgs advance(int steps) {
        for (int i = 0; i < steps && !settled; i++) {
            settled = !step();
        }
        return this;
    }

    private boolean step() {
        double[] uphill = newtonStep();
        double slope = dot(uphill, gradient);
        double length = 1;
        for (int trial = 0; trial < BACKTRACKS && slope > 1e-12 * Math.abs(value); trial++) {
            double[] next = x.clone();
            addScaled(next, -length, uphill);
            double[] nextGradient = new double[x.length];
            double nextValue = objective.evaluate(next, nextGradient);
            if (nextValue <= value - 1e-4 * length * slope) {
                remember(next, nextGradient);
                x = next;
                gradient = nextGradient;
                value = nextValue;
                return true;
            }
            length *= 0.3;
        }
        return false;
    }

    private void remember(double[] next, double[] nextGradient) {
        double[] step = next.clone();
        double[] change = nextGradient.clone();
        addScaled(step, -1, x);
        addScaled(change, -1, gradient);
        if (dot(step, change) > 0) {
            moves.add(new Move(step, change, dot(step, change)));
        }
        if (moves.size() > MEMORY) {
            moves.remove(0);
        }
    }

    private double[] newtonStep() {
        double[] direction = gradient.clone();
        double[] shares = new double[moves.size()];
        for (int i = shares.length - 1; i >= 0; i--) {
            shares[i] = dot(moves.get(i).step(), direction) / moves.get(i).curvature();
            addScaled(direction, -shares[i], moves.get(i).change());
        }
        double scale;
        if (moves.isEmpty()) {
            scale = 0.01 * Math.sqrt(dot(x, x) / dot(gradient, gradient));
        } else {
            Move last = moves.get(moves.size() - 1);
            scale = last.curvature() / dot(last.change(), last.change());
        }
        for (int i = 0; i < direction.length; i++) {
            direction[i] *= scale;
        }
        for (int i = 0; i < shares.length; i++) {
            Move move = moves.get(i);
            addScaled(direction, shares[i] - dot(move.change(), direction) / move.curvature(), move.step());
        }
        return direction;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void addScaled(double[] target, double factor, double[] other) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * other[i];
        }
    }
}
