package org.pauliscope.scoring;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Method;
import org.pauliscope.method.Problem;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** The variance of a method, for a chart that goes on without those that are too large. */
@API(status = INTERNAL)
public final class MethodVariance {
    private MethodVariance() {}

    /** It is NaN when the method is too large to build. */
    public static double of(Problem problem, Method method, Variance variance, Progress progress) {
        try {
            return problem.scheme(method, progress).evaluate(variance, progress).variance();
        } catch (TooLargeException | OutOfMemoryError e) {
            return Double.NaN;
        }
    }
}
