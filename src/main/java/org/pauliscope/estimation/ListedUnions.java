package org.pauliscope.estimation;

import java.util.function.UnaryOperator;
import org.pauliscope.diagram.Coverage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.task.Progress;

/** Spells every distinct union out, so that those with equal halves share their work. */
final class ListedUnions implements Unions {
    private final int[] places;
    private final Coverage coverage;

    /** Term p's partners run from pairStart[p] to pairStart[p + 1]. */
    ListedUnions(Hamiltonian hamiltonian, int[] pairStart, int[] partner, Progress progress) {
        PackedStrings strings = PackedStrings.of(hamiltonian.qubits(), hamiltonian.strings());
        places = new int[partner.length];
        for (int p = 0; p + 1 < pairStart.length; p++) {
            progress.report(PairTable.ACTIVITY, 0.5 + 0.5 * pairStart[p] / Math.max(1, partner.length));
            for (int pair = pairStart[p]; pair < pairStart[p + 1]; pair++) {
                places[pair] = strings.addUnion(strings, p, partner[pair]);
            }
        }
        coverage = new Coverage(strings, progress);
    }

    /** Covers the pair, its product and union, the tries over the unions, and a sweep. */
    static long bytesPerPair(int qubits) {
        return 200 + 6L * qubits;
    }

    @Override
    public int[] places() {
        return places;
    }

    @Override
    public double[] zeta(Diagram diagram, Progress progress) {
        return coverage.zeta(diagram, progress);
    }

    @Override
    public Slope slope(Diagram diagram, UnaryOperator<double[]> adjoint, Progress progress) {
        Coverage.Sweep sweep = coverage.sweep(diagram, progress);
        return new Slope(sweep.zeta(), sweep.gradient(adjoint.apply(sweep.zeta())));
    }
}
