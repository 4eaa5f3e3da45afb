package org.pauliscope.experiment;

import java.util.List;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;

/**
 * What measured counts say of a Hamiltonian, by the averaged estimator.
 *
 * @param energy with the constant, counting unmeasured terms as 0
 * @param standardError from the counts' own scatter, with the covariances of terms that were measured together
 * @param terms in the Hamiltonian's order
 */
public record Estimate(double energy, double standardError, long shots, int circuits, List<TermEstimate> terms) {
    /** A term's ⟨P⟩. Without shots, the mean and its error are NaN; after one, the error is the largest possible, 1. */
    public record TermEstimate(Term term, long shots, double mean, double standardError) {}

    /**
     * Throws InputException, naming the cause, for counts that do not fit the Hamiltonian.
     *
     * @deprecated Call {@link org.pauliscope.api.Scenario#estimate}, which also checks the bit order and undoes readout errors.
     */
    @Deprecated
    public static Estimate of(Hamiltonian hamiltonian, Counts counts, Progress progress) {
        return Averaging.estimate(hamiltonian, Tally.of(counts), progress);
    }

    public List<Term> unmeasured() {
        return terms.stream()
                .filter(term -> term.shots() == 0)
                .map(TermEstimate::term)
                .toList();
    }

    /** The most by which the unmeasured terms can shift the energy. */
    public double biasBound() {
        return unmeasured().stream()
                .mapToDouble(term -> Math.abs(term.coefficient()))
                .sum();
    }
}
