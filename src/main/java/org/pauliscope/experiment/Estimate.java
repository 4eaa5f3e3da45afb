package org.pauliscope.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pauliscope.pauli.CompatibilityIndex;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;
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

    @FunctionalInterface
    private interface OutcomeVisitor {
        void visit(int[] covered, long[] outcome, long count);
    }

    /** Throws InputException, naming the cause, for counts that do not fit the Hamiltonian. */
    public static Estimate of(Hamiltonian hamiltonian, Counts counts, Progress progress) {
        requireFit(hamiltonian, counts);
        List<PauliString> strings = hamiltonian.strings();
        long[] shots = new long[strings.size()];
        long[] sums = new long[strings.size()];
        forEachOutcome(hamiltonian, counts, progress, (covered, outcome, count) -> {
            for (int p : covered) {
                shots[p] += count;
                sums[p] += count * Outcomes.value(strings.get(p), outcome);
            }
        });
        List<TermEstimate> terms = new ArrayList<>();
        double energy = hamiltonian.constant();
        double[] variance = {0};
        double[] leverage = new double[shots.length];
        for (int p = 0; p < shots.length; p++) {
            Term term = hamiltonian.terms().get(p);
            double mean = sums[p] / (double) shots[p];
            double error = shots[p] == 1 ? 1 : Math.sqrt((1 - mean * mean) / (shots[p] - 1));
            terms.add(new TermEstimate(term, shots[p], mean, error));
            energy += shots[p] == 0 ? 0 : term.coefficient() * mean;
            // One shot shows no scatter, so the worst case stands in for it.
            variance[0] += shots[p] == 1 ? term.coefficient() * term.coefficient() : 0;
            leverage[p] = shots[p] < 2 ? 0 : term.coefficient() / Math.sqrt(shots[p] * (shots[p] - 1.0));
        }
        if (!terms.isEmpty() && terms.stream().allMatch(term -> term.shots() == 0)) {
            throw new InputException("None of the measured bases covers a term of this Hamiltonian.");
        }
        forEachOutcome(hamiltonian, counts, progress, (covered, outcome, count) -> {
            double deviation = 0;
            for (int p : covered) {
                deviation += leverage[p]
                        * (Outcomes.value(strings.get(p), outcome)
                                - terms.get(p).mean());
            }
            variance[0] += count * deviation * deviation;
        });
        return new Estimate(
                energy, Math.sqrt(variance[0]), counts.shots(), counts.byBasis().size(), List.copyOf(terms));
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

    private static void requireFit(Hamiltonian hamiltonian, Counts counts) {
        for (PauliString basis : counts.byBasis().keySet()) {
            if (basis.length() != hamiltonian.qubits()) {
                throw new InputException("The basis " + basis + " has " + basis.length()
                        + " letters, but the Hamiltonian has " + hamiltonian.qubits() + " qubits.");
            }
        }
        if (counts.shots() == 0) {
            throw new InputException("The counts hold no shots.");
        }
    }

    private static void forEachOutcome(
            Hamiltonian hamiltonian, Counts counts, Progress progress, OutcomeVisitor visitor) {
        CompatibilityIndex index = new CompatibilityIndex(hamiltonian.qubits(), hamiltonian.strings());
        for (Map.Entry<PauliString, Map<String, Long>> circuit :
                counts.byBasis().entrySet()) {
            int[] covered = index.compatibleWith(circuit.getKey()).stream().toArray();
            circuit.getValue().forEach((bits, count) -> {
                progress.report("Estimating", -1);
                if (count > 0) {
                    visitor.visit(covered, Outcomes.words(bits), count);
                }
            });
        }
    }
}
