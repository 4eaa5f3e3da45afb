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
 * What {@code report} found.
 *
 * @param state absent when none was asked for
 * @param variants absent unless the input is a workspace
 * @param parts whether each variance is to be divided by term and by basis
 */
record Report(
        Scenario scenario,
        Warnings warnings,
        @Nullable PreparedState state,
        List<Row> methods,
        @Nullable Variants variants,
        @Nullable CostFloor floor,
        boolean parts) {
    /** {@code untuned} is the variance before the weights were tuned, if they were. */
    record Row(String name, Diagram diagram, Score score, OptionalDouble untuned) {}

    /** {@code chosen} is the one on whose Hamiltonian the methods were run. */
    record Variants(String chosen, List<Row> rows) {}

    OptionalDouble readoutBias() {
        return state == null ? OptionalDouble.empty() : state.readoutBias();
    }
}
