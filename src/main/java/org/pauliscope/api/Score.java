package org.pauliscope.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.estimation.VarianceSources;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.Traits;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.pauli.TermNames;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/** The exact variance of a plan, on one state and device and with one estimator. */
public final class Score {
    /** What {@link #byBasis} calls the row for all the bases that are too many to list. */
    public static final String REST = "rest";

    /** A term, and its part of the variance. The part is negative where the term cancels more noise than it adds. */
    public record TermPart(String label, double coefficient, double variance) {}

    /** A basis, with its share of the shots and its part of the variance. */
    public record BasisPart(String basis, double share, double variance) {}

    private final Plan plan;
    private final Variance variance;
    private final Evaluation evaluation;

    Score(Plan plan, Variance variance, Evaluation evaluation) {
        this.plan = plan;
        this.variance = variance;
        this.evaluation = evaluation;
    }

    /** The variance of one shot. It is NaN if the plan is biased, and infinite if it exceeds what a double holds. */
    public double variance() {
        return evaluation.variance();
    }

    /** The paper's diagonal cost, which needs no state. */
    public double cost() {
        return evaluation.cost();
    }

    /** The shots that bring the standard error down to this. */
    public double shotsFor(double error) {
        if (!(error > 0)) {
            throw new InputException("The error must be a number above 0.");
        }
        return evaluation.shotsFor(error);
    }

    /** The estimator, and the state that was really used. One that is out of reach gives way to a simpler one. */
    public Conditions conditions() {
        return variance.conditions();
    }

    /** Whether some term is measured by no basis. */
    public boolean isBiased() {
        return evaluation.isBiased();
    }

    /** The terms that no basis measures. */
    public List<Term> uncovered() {
        return Arrays.stream(evaluation.uncovered()).mapToObj(terms()::get).toList();
    }

    /** The terms in the Hamiltonian's order. Their parts add up to the variance, and there are none unless that is finite. */
    public List<TermPart> byTerm() {
        return IntStream.range(0, Double.isFinite(variance()) ? terms().size() : 0)
                .mapToObj(t -> new TermPart(
                        terms().get(t).string().toString(),
                        terms().get(t).coefficient(),
                        evaluation.contributions()[t]))
                .toList();
    }

    /** The bases, likeliest first, and then any {@link #REST}. Their parts add up to the variance, and there are none unless that is finite. */
    public List<BasisPart> byBasis() {
        if (!Double.isFinite(variance())) {
            return List.of();
        }
        Scheme scheme = plan.scoredScheme();
        Progress progress = plan.scenario().progress();
        BasisMap map = BasisMap.of(scheme.diagram());
        Map<PauliString, Double> parts = scheme.grouping() != null
                ? VarianceSources.byGroup(scheme.grouping(), variance, progress)
                : Objects.requireNonNull(map.scored(scheme, variance, evaluation, progress)
                                .scores())
                        .parts();
        List<BasisPart> rows = new ArrayList<>();
        map.rows()
                .forEach(row -> rows.add(new BasisPart(
                        row.basis().toString(), row.probability(), parts.getOrDefault(row.basis(), 0.0))));
        if (map.rest() != null) {
            rows.add(new BasisPart(
                    REST,
                    map.rest().share(),
                    Math.max(
                            0,
                            variance()
                                    - rows.stream()
                                            .mapToDouble(BasisPart::variance)
                                            .sum())));
        }
        return List.copyOf(rows);
    }

    /** What to know of the state and the plan before trusting the variance. For "split" this runs a search to compare with. */
    public List<Note> notes() {
        return Stream.of(plan.scenario().prepare().notes(), plan.notes(), plan.cautions(() -> evaluation), ownNotes())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /**
     * The values by term, for the window's tables.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Evaluation evaluation() {
        return evaluation;
    }

    private List<Note> ownNotes() {
        String name = plan.variantName().orElse(plan.method().id());
        if (isBiased()) {
            return List.of(Note.caveat("The estimate of " + name
                    + " is biased, so it has no variance. It does not cover " + TermNames.abridged(uncovered()) + "."));
        }
        if (!Double.isFinite(variance())) {
            return List.of(Note.caveat("The variance of " + name + " is too large to compute."));
        }
        return plan.variantName().isPresent() && plan.method().traits().family() == Traits.Family.GROUPING
                ? List.of(Note.caveat("In the variant " + name + " a basis counts for every term it covers. The method "
                        + plan.method().id() + " counts only the group's own, so its variance differs."))
                : List.of();
    }

    @Override
    public String toString() {
        return "variance " + variance() + ", " + conditions().description();
    }

    private List<Term> terms() {
        return plan.scenario().hamiltonian().terms();
    }
}
