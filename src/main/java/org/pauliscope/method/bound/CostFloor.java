package org.pauliscope.method.bound;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Coverage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.task.Progress;

/**
 * A diagonal cost that no distribution over bases can go below. Take any ζ with its cost C, weigh each term by α²/ζ², and
 * let S be the most weight that one basis covers: by Cauchy-Schwarz, no cost is below C²/S.
 *
 * @param exact whether S was found exactly; an upper bound on it gives a weaker floor that still holds
 */
@API(status = INTERNAL)
public record CostFloor(double cost, boolean exact) {
    private static final int ALWAYS_EXACT_QUBITS = 16;
    private static final int MOST_BRANCHED_QUBITS = 64;
    private static final long WORK = 300_000_000;
    private static final int REFINEMENTS = 30;

    /** Close enough that refining it is not worth the time. */
    private static final double TIGHT = 0.985;

    /** The diagram must cover every term. The nearer it is to the best, the higher the floor. */
    public static CostFloor of(Hamiltonian hamiltonian, Diagram diagram, Progress progress) {
        double scale =
                Arrays.stream(hamiltonian.coefficients()).map(Math::abs).max().orElse(1);
        double[] squares = Arrays.stream(hamiltonian.coefficients())
                .map(alpha -> alpha / scale * (alpha / scale))
                .toArray();
        double[] zeta =
                new Coverage(PackedStrings.of(hamiltonian.qubits(), hamiltonian.strings())).zeta(diagram, progress);
        // No ζ is above 1.
        double floor = Arrays.stream(squares).sum();
        boolean exact = squares.length == 0;
        for (int round = 0; round <= REFINEMENTS && squares.length > 0; round++) {
            double cost = cost(squares, zeta);
            BestBasis.Found found = mostCovered(
                    hamiltonian,
                    IntStream.range(0, zeta.length)
                            .mapToDouble(t -> squares[t] / zeta[t] / zeta[t])
                            .toArray(),
                    progress);
            if (!Double.isFinite(cost * cost / found.most())) {
                break;
            }
            floor = Math.max(floor, cost * cost / found.most());
            exact |= found.exact();
            if (floor > TIGHT * cost || !found.exact() || found.covered().length == 0) {
                break;
            }
            mixIn(found.covered(), squares, zeta);
        }
        return new CostFloor(floor * scale * scale * (1 - 1e-12), exact);
    }

    private static BestBasis.Found mostCovered(Hamiltonian hamiltonian, double[] weights, Progress progress) {
        if (!Arrays.stream(weights).allMatch(Double::isFinite)) {
            return new BestBasis.Found(Double.NaN, false, new int[0]);
        }
        if (hamiltonian.qubits() <= ALWAYS_EXACT_QUBITS) {
            return new BestBasis(hamiltonian, weights, progress).find(Long.MAX_VALUE);
        }
        BestBasis.Found chain = ChainBound.of(hamiltonian, weights, progress);
        BestBasis.Found branched = chain.exact() || hamiltonian.qubits() > MOST_BRANCHED_QUBITS
                ? chain
                : new BestBasis(hamiltonian, weights, progress).find(WORK);
        return branched.most() < chain.most() ? branched : chain;
    }

    private static double cost(double[] squares, double[] zeta) {
        return IntStream.range(0, zeta.length)
                .mapToDouble(t -> squares[t] / zeta[t])
                .sum();
    }

    /** One Newton step of probability for the basis that stood out, so that the next S is smaller. */
    private static void mixIn(int[] covered, double[] squares, double[] zeta) {
        double worth = Arrays.stream(covered)
                .mapToDouble(t -> squares[t] / zeta[t] / zeta[t])
                .sum();
        double curvature = Arrays.stream(covered)
                .mapToDouble(t -> 2 * squares[t] / zeta[t] / zeta[t] / zeta[t])
                .sum();
        double step = Math.min(0.5, 1.5 * (worth - cost(squares, zeta)) / curvature);
        Arrays.stream(covered).forEach(t -> zeta[t] += step);
        Arrays.setAll(zeta, t -> zeta[t] / (1 + step));
    }
}
