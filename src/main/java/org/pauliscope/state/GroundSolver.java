package org.pauliscope.state;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** Finds the exact ground state block by block, since the lowest state may lie in any of them. */
final class GroundSolver {
    static final String ACTIVITY = "Finding the ground state";
    private static final int MAX_QUBITS = 22;
    private static final int MAX_QUBITS_IN_SECTOR = SparseState.MOST_QUBITS;
    private static final double MAX_MATRIX_WORK = 4e10;
    private static final double SAME_LEVEL = 1e-10;

    private final FlipGroups groups;
    private final int[] rowOf;
    private final Block block;
    private final Lanczos lanczos;
    private final double tie;
    private double lowest = Double.POSITIVE_INFINITY;
    private int[] support = new int[0];
    private double[] amplitudes = new double[0];
    private boolean degenerate;
    private double residual;
    private double fractionDone;

    private GroundSolver(Hamiltonian hamiltonian, long storageBytes, int mostSteps, Progress progress) {
        double scale = hamiltonian.terms().isEmpty() ? 1 : hamiltonian.l1Norm();
        groups = new FlipGroups(hamiltonian);
        rowOf = new int[1 << hamiltonian.qubits()];
        block = new Block(groups, rowOf, storageBytes, (activity, unknown) -> progress.report(activity, fractionDone));
        lanczos = new Lanczos(block, scale, mostSteps);
        tie = SAME_LEVEL * scale;
    }

    static SparseState solve(Hamiltonian hamiltonian, Progress progress) {
        return solve(hamiltonian, Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 4), progress);
    }

    static SparseState solve(Hamiltonian hamiltonian, long storageBytes, Progress progress) {
        return solve(hamiltonian, storageBytes, Lanczos.STEPS, progress);
    }

    static SparseState solve(Hamiltonian hamiltonian, long storageBytes, int mostSteps, Progress progress) {
        requireWithinReach(hamiltonian);
        return new GroundSolver(hamiltonian, storageBytes, mostSteps, progress).run(hamiltonian);
    }

    private static void requireWithinReach(Hamiltonian hamiltonian) {
        int qubits = hamiltonian.qubits();
        ElectronSector sector = hamiltonian.sector();
        int limit = sector == null ? MAX_QUBITS : MAX_QUBITS_IN_SECTOR;
        if (qubits > limit) {
            throw new TooLargeException(
                    "An exact ground state on " + qubits + " qubits is out of reach (the limit is " + limit + ").");
        }
        double states = sector == null ? 1 << qubits : Bits.statesOf(sector).length;
        if (states * hamiltonian.terms().size() > MAX_MATRIX_WORK) {
            throw new TooLargeException(String.format(
                    Locale.ROOT,
                    "An exact ground state of %,d terms on %d qubits would take too long.",
                    hamiltonian.terms().size(),
                    qubits));
        }
        double bytes = 16.0 * (1 << qubits) + 110 * states;
        if (bytes > 0.7 * Runtime.getRuntime().maxMemory()) {
            throw new TooLargeException(String.format(
                    Locale.ROOT, "An exact ground state on %d qubits needs a heap of %.0f MB.", qubits, bytes / 7e5));
        }
    }

    private SparseState run(Hamiltonian hamiltonian) {
        ElectronSector sector = hamiltonian.sector();
        int total = rowOf.length;
        Arrays.fill(rowOf, sector == null ? Block.UNVISITED : Block.EXCLUDED);
        if (sector != null) {
            int[] allowed = Bits.statesOf(sector);
            total = allowed.length;
            Arrays.stream(allowed).forEach(state -> rowOf[state] = Block.UNVISITED);
        }
        // The reference state's block usually wins, and its energy then rules out most others early.
        consider(ReferenceSearch.enumerate(hamiltonian), total);
        for (int state = 0; state < rowOf.length; state++) {
            if (rowOf[state] == Block.UNVISITED) {
                consider(state, total);
            }
        }
        return new SparseState(StateChoice.GROUND, hamiltonian.qubits(), support, amplitudes, degenerate, notes());
    }

    private List<Note> notes() {
        if (residual > 0) {
            return List.of(Note.caveat(String.format(
                    Locale.ROOT,
                    "The ground state did not fully converge (residual %.1e), as happens when levels lie very close. Its energy and variances are approximate.",
                    residual)));
        }
        return degenerate
                ? List.of(
                        Note.caveat(
                                "The ground level is degenerate. One of its states was picked; another may give other variances."))
                : List.of();
    }

    private void consider(int seed, int totalStates) {
        block.explore(seed);
        double ceiling = degenerate ? lowest - tie : lowest + tie;
        Lanczos.Result found =
                block.lowerBound() > ceiling || Exclusion.liesAbove(block, ceiling) ? null : lanczos.lowest(1, ceiling);
        // A block that did not converge may hide a lower state, even if it seems to lose.
        residual = found == null ? residual : Math.max(residual, found.residual());
        if (found != null && found.value() < lowest - tie) {
            lowest = found.value();
            support = block.states();
            amplitudes = found.vector();
            // Another start ends at the same vector unless the level is degenerate within the block.
            Lanczos.Result again = lanczos.lowest(2, Double.POSITIVE_INFINITY);
            degenerate = again != null && fidelity(again.vector()) < 1 - 1e-6;
        } else if (found != null && found.value() <= lowest + tie) {
            degenerate = true;
        }
        fractionDone += block.size() / (double) totalStates;
    }

    private double fidelity(double[] other) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < other.length; i++) {
            real += amplitudes[i] * other[i];
            imaginary += groups.complex ? Bits.sign(i & 1) * amplitudes[i] * other[i ^ 1] : 0;
        }
        return real * real + imaginary * imaginary;
    }
}
