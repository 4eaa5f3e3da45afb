package org.pauliscope.cli;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.PreparedState;
import org.pauliscope.api.Scenario;
import org.pauliscope.api.Score;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.method.bound.CostFloor;

/**
 * What {@code report} found. All slow work is done before it is printed, so no line of progress lands among the results.
 *
 * @param state absent when none was asked for
 * @param variants absent unless the input is a workspace
 * @param parts whether each variance is to be divided by term and by basis
 */
record Report(
        Scenario scenario,
        Warnings warnings,
        @Nullable PreparedState state,
        OptionalDouble readoutBias,
        List<Row> methods,
        @Nullable Variants variants,
        @Nullable CostFloor floor,
        boolean parts) {
    /**
     * One method or variant.
     *
     * @param untuned the variance before the weights were tuned, if they were
     * @param byBasis empty unless the parts were asked for
     */
    record Row(String name, Diagram diagram, Score score, OptionalDouble untuned, List<Score.BasisPart> byBasis) {}

    /** {@code chosen} is the one on whose Hamiltonian the methods were run. */
    record Variants(String chosen, List<Row> rows) {}
}
