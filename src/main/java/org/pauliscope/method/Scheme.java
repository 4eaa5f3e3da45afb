package org.pauliscope.method;

import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Construction;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Grouping;
import org.pauliscope.estimation.Variance;
import org.pauliscope.state.BasisState;
import org.pauliscope.task.Progress;

/**
 * A method's answer to how bases should be drawn.
 *
 * @param construction the steps that gave the diagram its shape, if it came from the paper's construction
 * @param grouping present when a term counts only in its own group
 * @param reference the basis state that the method was told, which its schedules may use as well
 */
public record Scheme(
        Diagram diagram,
        @Nullable Construction construction,
        @Nullable Grouping grouping,
        @Nullable BasisState reference) {
    public Scheme(Diagram diagram, @Nullable Construction construction, @Nullable Grouping grouping) {
        this(diagram, construction, grouping, null);
    }

    public static Scheme of(Diagram diagram) {
        return new Scheme(diagram, null, null);
    }

    public Evaluation evaluate(Variance variance, Progress progress) {
        return grouping == null ? variance.of(diagram, progress) : variance.of(grouping);
    }

    /** Another diagram from the same knowledge. Unless it is the same, a basis counts for every term that it covers. */
    public Scheme with(Diagram changed) {
        return changed.isSameAs(diagram) ? this : new Scheme(changed, construction, null, reference);
    }
}
