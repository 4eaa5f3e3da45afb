package org.pauliscope.method.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.BasisState;
import org.pauliscope.task.Progress;

/**
 * The reference state, blurred into a classical mixture of basis states. Each set of qubits that the Hamiltonian flips
 * is flipped independently, with the probability it would have if those two basis states were all there is. Taken
 * literally, the reference state would say that no diagonal term needs measuring at all.
 */
final class SoftenedReference {
    private record Flip(long[] qubits, double probability) {}

    /** Weighted by the squared couplings. */
    private static final class MeanMixing {
        private double sum;
        private double weight;

        void add(double gap, double coupling) {
            sum += coupling > 0 ? coupling * coupling * mixing(gap, coupling) : 0;
            weight += coupling * coupling;
        }

        double value() {
            return weight > 0 ? sum / weight : 0;
        }
    }

    private static final int MAX_FLIPS = 2000;

    /**
     * From 0 to 1: how far the flips mix the reference state, plus how far they would at their typical strength. The
     * second exposes a state that nothing couples to but that has others just as low beside it, such as an empty lattice.
     */
    final double instability;

    private final long[] ones;
    private final List<Flip> flips;

    /** {@code classes} lists the terms that share each flip mask. */
    SoftenedReference(Hamiltonian hamiltonian, BasisState reference, List<List<Integer>> classes, Progress progress) {
        ones = Outcomes.words(reference.bits());
        List<Term> diagonal = hamiltonian.terms().stream()
                .filter(term -> term.string().isDiagonal())
                .toList();
        List<Flip> found = new ArrayList<>();
        double norm = hamiltonian.l1Norm();
        MeanMixing actual = new MeanMixing();
        MeanMixing typical = new MeanMixing();
        for (List<Integer> members : classes) {
            progress.report(Search.ACTIVITY, 0);
            List<Term> terms = members.stream().map(hamiltonian.terms()::get).toList();
            if (terms.get(0).string().isDiagonal()) {
                continue;
            }
            long[] qubits = new long[ones.length];
            Arrays.setAll(qubits, terms.get(0).string()::flipWord);
            double gap = gap(qubits, diagonal) / norm;
            double coupling = coupling(terms) / norm;
            if (coupling > 1e-12) {
                found.add(new Flip(qubits, mixing(gap, coupling) / 2));
                actual.add(gap, coupling);
            }
            double squares = terms.stream()
                    .mapToDouble(term -> term.coefficient() / norm)
                    .map(alpha -> alpha * alpha)
                    .sum();
            typical.add(gap, Math.sqrt(squares));
        }
        instability = Math.min(1, actual.value() + typical.value());
        found.sort(Comparator.comparingDouble(Flip::probability).reversed());
        flips = found.subList(0, Math.min(found.size(), MAX_FLIPS));
    }

    double mean(PauliString term) {
        long[] phase = new long[ones.length];
        for (int w = 0; w < phase.length; w++) {
            phase[w] = term.phaseWord(w);
        }
        return term.isDiagonal() ? meanOfZs(phase) : 0;
    }

    /** ⟨PQ⟩ of two compatible terms with equal flip masks. */
    double product(PauliString p, PauliString q) {
        long[] phase = new long[ones.length];
        for (int w = 0; w < phase.length; w++) {
            phase[w] = p.phaseWord(w) ^ q.phaseWord(w);
        }
        return meanOfZs(phase);
    }

    private double meanOfZs(long[] phase) {
        double mean = isOdd(phase, ones) ? -1 : 1;
        for (Flip flip : flips) {
            mean *= isOdd(phase, flip.qubits()) ? 1 - 2 * flip.probability() : 1;
        }
        return mean;
    }

    /** The size of the matrix element between the reference state and its flipped partner. */
    private double coupling(List<Term> terms) {
        double[] byPowerOfI = new double[4];
        for (Term term : terms) {
            int ys = 0;
            for (int w = 0; w < ones.length; w++) {
                ys += Long.bitCount(term.string().flipWord(w) & term.string().phaseWord(w));
            }
            byPowerOfI[ys % 4] += sign(term.string(), ones) * term.coefficient();
        }
        return StrictMath.hypot(byPowerOfI[0] - byPowerOfI[2], byPowerOfI[1] - byPowerOfI[3]);
    }

    private double gap(long[] flipped, List<Term> diagonal) {
        double gap = 0;
        for (Term term : diagonal) {
            gap += (sign(term.string(), flipped) - 1) * sign(term.string(), ones) * term.coefficient();
        }
        return gap;
    }

    /** How far the lower of two coupled levels is from either: 0 for a wide gap, and 1 for none. */
    private static double mixing(double gap, double coupling) {
        return 1 - Math.abs(gap) / StrictMath.hypot(gap, 2 * coupling);
    }

    private static int sign(PauliString string, long[] bits) {
        long overlap = 0;
        for (int w = 0; w < bits.length; w++) {
            overlap ^= string.phaseWord(w) & bits[w];
        }
        return 1 - 2 * (Long.bitCount(overlap) & 1);
    }

    private static boolean isOdd(long[] a, long[] b) {
        long overlap = 0;
        for (int w = 0; w < a.length; w++) {
            overlap ^= a[w] & b[w];
        }
        return (Long.bitCount(overlap) & 1) == 1;
    }
}
