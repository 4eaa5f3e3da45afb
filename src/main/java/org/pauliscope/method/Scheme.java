package org.pauliscope.method;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Construction;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.FragmentVariance;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.Grouping;
import org.pauliscope.estimation.Variance;
import org.pauliscope.split.Splitter;
import org.pauliscope.state.BasisState;
import org.pauliscope.task.Progress;

/**
 * A method's answer to how bases should be drawn.
 *
 * @param construction the steps that gave the diagram its shape, if it came from the paper's construction
 * @param grouping present when a term counts only in its own group
 * @param reference the basis state that the method was told, which its schedules may use as well
 * @param splitter present when each coefficient is shared among the paths, in a way that is fitted anew to any diagram
 * @param notes what the user should know of how the method fared
 */
public record Scheme(
        Diagram diagram,
        @Nullable Construction construction,
        @Nullable Grouping grouping,
        @Nullable BasisState reference,
        @Nullable Splitter splitter,
        List<String> notes) {
    public Scheme(
            Diagram diagram,
            @Nullable Construction construction,
            @Nullable Grouping grouping,
            @Nullable BasisState reference) {
        this(diagram, construction, grouping, reference, null, List.of());
    }

    public Scheme(Diagram diagram, @Nullable Construction construction, @Nullable Grouping grouping) {
        this(diagram, construction, grouping, null);
    }

    public static Scheme of(Diagram diagram) {
        return new Scheme(diagram, null, null);
    }

    public Evaluation evaluate(Variance variance, Progress progress) {
        return fragments(progress)
                .map(fragments ->
                        new FragmentVariance(fragments, variance.table(), progress).evaluation(variance.estimator()))
                .orElseGet(() -> grouping == null ? variance.of(diagram, progress) : variance.of(grouping));
    }

    /** Absent unless coefficients are split. */
    public Optional<Fragments> fragments(Progress progress) {
        return splitter == null ? Optional.empty() : splitter.fit(diagram, progress);
    }

    /** The diagram as it is drawn, in which a basis counts for every term that it covers. */
    public Scheme ungrouped() {
        return new Scheme(diagram, construction, null, reference, splitter, notes);
    }

    /** Another diagram from the same knowledge. Unless it is the same, a basis counts for every term that it covers. */
    public Scheme with(Diagram changed) {
        return changed.isSameAs(diagram) ? this : new Scheme(changed, construction, null, reference, splitter, notes);
    }
}
