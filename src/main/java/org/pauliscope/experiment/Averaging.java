package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.pauliscope.pauli.CompatibilityIndex;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/** The averaged estimator on measured outcomes: each term is its mean over the shots that covered it. */
@API(status = INTERNAL)
public final class Averaging {
    @FunctionalInterface
    private interface OutcomeVisitor {
        void visit(int[] covered, long[] outcome, double count);
    }

    /** Probabilities times shots leave a single shot a little off 1. */
    static final double ONE_SHOT = 1 + 1e-9;

    private Averaging() {}

    /** Throws InputException, naming the cause, for outcomes that do not fit the Hamiltonian. */
    public static Estimate estimate(Hamiltonian hamiltonian, Tally tally, Progress progress) {
        requireFit(hamiltonian, tally);
        List<PauliString> strings = hamiltonian.strings();
        double[] shots = new double[strings.size()];
        double[] sums = new double[strings.size()];
        forEachOutcome(hamiltonian, tally, progress, (covered, outcome, count) -> {
            for (int p : covered) {
                shots[p] += count;
                sums[p] += count * Outcomes.value(strings.get(p), outcome);
            }
        });
        List<Estimate.TermEstimate> terms = new ArrayList<>();
        double energy = hamiltonian.constant();
        double[] variance = {0};
        double[] leverage = new double[shots.length];
        for (int p = 0; p < shots.length; p++) {
            Term term = hamiltonian.terms().get(p);
            double mean = sums[p] / shots[p];
            // One shot shows no scatter, so the worst case stands in for it.
            boolean single = shots[p] > 0 && shots[p] <= ONE_SHOT;
            double error = single ? 1 : Math.sqrt(Math.abs(1 - mean * mean) / (shots[p] - 1));
            terms.add(new Estimate.TermEstimate(term, Math.round(shots[p]), mean, error));
            energy += shots[p] == 0 ? 0 : term.coefficient() * mean;
            variance[0] += single ? term.coefficient() * term.coefficient() : 0;
            leverage[p] = shots[p] <= ONE_SHOT ? 0 : term.coefficient() / Math.sqrt(shots[p] * (shots[p] - 1));
        }
        if (!terms.isEmpty() && terms.stream().allMatch(term -> term.shots() == 0)) {
            throw new InputException("None of the measured bases covers a term of this Hamiltonian.");
        }
        forEachOutcome(hamiltonian, tally, progress, (covered, outcome, count) -> {
            double deviation = 0;
            for (int p : covered) {
                deviation += leverage[p]
                        * (Outcomes.value(strings.get(p), outcome)
                                - terms.get(p).mean());
            }
            // A negative count scatters as much as a positive one.
            variance[0] += Math.abs(count) * deviation * deviation;
        });
        return new Estimate(
                energy,
                Math.sqrt(variance[0]),
                Math.round(tally.shots()),
                tally.byBasis().size(),
                List.copyOf(terms));
    }

    private static void requireFit(Hamiltonian hamiltonian, Tally tally) {
        for (PauliString basis : tally.byBasis().keySet()) {
            if (basis.length() != hamiltonian.qubits()) {
                throw new InputException("The basis " + basis + " has " + basis.length()
                        + " letters, but the Hamiltonian has " + hamiltonian.qubits() + " qubits.");
            }
        }
        if (tally.shots() == 0) {
            throw new InputException("The counts hold no shots.");
        }
    }

    /** The terms that a basis measures. A qubit under I counts for none. */
    static int[] covered(CompatibilityIndex index, List<Term> terms, PauliString basis) {
        boolean full = basis.weight() == basis.length();
        return index.compatibleWith(basis).stream()
                .filter(p -> full || terms.get(p).string().beyond(basis).weight() == 0)
                .toArray();
    }

    private static void forEachOutcome(
            Hamiltonian hamiltonian, Tally tally, Progress progress, OutcomeVisitor visitor) {
        CompatibilityIndex index = new CompatibilityIndex(hamiltonian.qubits(), hamiltonian.strings());
        tally.byBasis().forEach((basis, outcomes) -> {
            int[] covered = covered(index, hamiltonian.terms(), basis);
            outcomes.forEach((bits, count) -> {
                progress.report("Estimating", -1);
                if (count != 0) {
                    visitor.visit(covered, Outcomes.words(bits), count);
                }
            });
        });
    }
}
