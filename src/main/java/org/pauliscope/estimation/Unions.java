package org.pauliscope.estimation;

import java.util.function.UnaryOperator;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.task.Progress;

/** Computes ζ of the terms and, after them, of the unions P∨Q of their pairs. Safe to share between threads. */
interface Unions {
    /** {@code gradient} is by edge number, with the other weights held still. */
    record Slope(double[] zeta, double[] gradient) {}

    /** Where each pair's union stands among the values of ζ. */
    int[] places();

    double[] zeta(Diagram diagram, Progress progress);

    /** ζ, and the derivative of a function of it. {@code adjoint} takes ζ to that function's derivatives by each ζ. */
    Slope slope(Diagram diagram, UnaryOperator<double[]> adjoint, Progress progress);
}
