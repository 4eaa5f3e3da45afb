package org.pauliscope.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;

/** Product distributions: the uniform one, and the locally biased one that minimises the diagonal cost. */
final class Lbcs {
    private static final int MAX_SWEEPS = 2000;
    private static final double CONVERGED = 1e-10;

    private Lbcs() {}

    static Diagram uniform(int qubits) {
        return Diagram.product(thirds(qubits));
    }

    /** Minimises exactly over one qubit at a time. Costs are kept as logarithms, since 3^weight can overflow. */
    static Diagram optimal(Hamiltonian hamiltonian, Progress progress) {
        List<Term> terms = hamiltonian.terms();
        List<List<Integer>> users = new ArrayList<>();
        for (int i = 0; i < 3 * hamiltonian.qubits(); i++) {
            users.add(new ArrayList<>());
        }
        double[] logCost = new double[terms.size()];
        for (int t = 0; t < logCost.length; t++) {
            Term term = terms.get(t);
            logCost[t] =
                    2 * Math.log(Math.abs(term.coefficient())) + term.string().weight() * Math.log(3);
            for (int k : term.string().support()) {
                users.get(3 * k + term.string().code(k) - 1).add(t);
            }
        }
        int[][] termsWith = users.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        double[][] probabilities = thirds(hamiltonian.qubits());
        double change = 1;
        for (int sweep = 0; sweep < MAX_SWEEPS && change > CONVERGED; sweep++) {
            change = 0;
            for (int k = 0; k < probabilities.length; k++) {
                progress.report("Biasing each qubit", -1);
                int[][] byLetter = Arrays.copyOfRange(termsWith, 3 * k, 3 * k + 3);
                change = Math.max(change, minimiseQubit(probabilities[k], byLetter, logCost));
            }
        }
        return Diagram.product(probabilities);
    }

    /** The cost is Σ A_l / β_l plus a constant, which is least for β_l ∝ √A_l. Returns the largest change. */
    private static double minimiseQubit(double[] probabilities, int[][] termsByLetter, double[] logCost) {
        double peak = Double.NEGATIVE_INFINITY;
        for (int[] terms : termsByLetter) {
            for (int t : terms) {
                peak = Math.max(peak, logCost[t]);
            }
        }
        double[] best = new double[3];
        for (int letter = 0; letter < 3; letter++) {
            for (int t : termsByLetter[letter]) {
                best[letter] += Math.exp(Math.max(-200, logCost[t] - peak));
            }
            best[letter] = Math.sqrt(best[letter] * probabilities[letter]);
        }
        if (peak == Double.NEGATIVE_INFINITY) {
            // An idle qubit: Z needs no rotation.
            best[2] = 1;
        }
        double total = best[0] + best[1] + best[2];
        double change = 0;
        for (int letter = 0; letter < 3; letter++) {
            double updated = best[letter] / total;
            double shift = Math.log(probabilities[letter] / updated);
            for (int t : termsByLetter[letter]) {
                logCost[t] += shift;
            }
            change = Math.max(change, Math.abs(updated - probabilities[letter]));
            probabilities[letter] = updated;
        }
        return change;
    }

    private static double[][] thirds(int qubits) {
        double[][] probabilities = new double[qubits][];
        Arrays.setAll(probabilities, k -> new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3});
        return probabilities;
    }
}
