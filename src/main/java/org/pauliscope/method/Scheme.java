package org.pauliscope.method;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Construction;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Grouping;
import org.pauliscope.estimation.OutcomeRule;
import org.pauliscope.estimation.Variance;
import org.pauliscope.state.BasisState;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/**
 * A method's answer to how bases should be drawn, and how their outcomes count.
 *
 * @param construction the steps that gave the diagram its shape, if it came from the paper's construction
 * @param reference the basis state that the method was told, which its schedules may use as well
 * @param remarks what the user should know of how the method fared
 */
public record Scheme(
        Diagram diagram,
        @Nullable Construction construction,
        OutcomeRule rule,
        @Nullable BasisState reference,
        List<Note> remarks) {
    /** With a grouping, a term counts only in its own group. */
    public Scheme(
            Diagram diagram,
            @Nullable Construction construction,
            @Nullable Grouping grouping,
            @Nullable BasisState reference) {
        this(diagram, construction, grouping == null ? OutcomeRule.SHARED : grouping, reference, List.of());
    }

    public Scheme(Diagram diagram, @Nullable Construction construction, @Nullable Grouping grouping) {
        this(diagram, construction, grouping, null);
    }

    public static Scheme of(Diagram diagram) {
        return new Scheme(diagram, null, null);
    }

    /** The text of each remark. */
    public List<String> notes() {
        return Note.texts(remarks);
    }

    /** Present when a term counts only in its own group. */
    public @Nullable Grouping grouping() {
        return rule instanceof Grouping groups ? groups : null;
    }

    public Evaluation evaluate(Variance variance, Progress progress) {
        return rule.evaluate(diagram, variance, progress);
    }

    /** The diagram as it is drawn, in which a basis counts for every term that it covers. */
    public Scheme ungrouped() {
        return new Scheme(diagram, construction, rule.portable(), reference, remarks);
    }

    /** Another diagram from the same knowledge. Unless it is the same, a basis counts for every term that it covers. */
    public Scheme with(Diagram changed) {
        return changed.isSameAs(diagram)
                ? this
                : new Scheme(changed, construction, rule.portable(), reference, remarks);
    }
}
