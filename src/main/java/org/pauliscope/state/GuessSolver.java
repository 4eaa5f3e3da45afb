package org.pauliscope.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/**
 * The lowest state in the span of the reference state and the bit strings that one term takes it to, as far as H connects
 * them. For a molecule that is CISD, in any encoding. It costs the span times the distinct flip masks.
 */
final class GuessSolver implements Operator {
    private static final String ACTIVITY = "Finding the guess";
    private static final double MOST_WORK = 3e8;

    private record Entry(int column, double real, double imaginary) {}

    private final List<long[]> states = new ArrayList<>();
    private final List<Entry[]> rows = new ArrayList<>();
    private final int stride;
    private final Progress progress;

    private GuessSolver(Couplings couplings, long[] reference, Progress progress) {
        this.progress = progress;
        List<long[]> near = new ArrayList<>(List.of(reference));
        couplings.flips.stream()
                .map(flip -> Couplings.flipped(reference, flip))
                .filter(couplings::allows)
                .forEach(near::add);
        MaskIndex candidates = new MaskIndex(couplings.words, near.size(), (i, w) -> near.get(i)[w]);
        MaskIndex flips = new MaskIndex(
                couplings.words,
                couplings.flips.size(),
                (i, w) -> couplings.flips.get(i)[w]);
        List<Integer> found = new ArrayList<>(List.of(0));
        int[] rowOf = new int[near.size()];
        for (int row = 0; row < found.size(); row++) {
            progress.report(ACTIVITY, -1);
            if ((double) found.size() * couplings.flips.size() > MOST_WORK) {
                throw new TooLargeException("The guess spans too many bit strings to be found.");
            }
            long[] state = near.get(found.get(row));
            List<Entry> entries = new ArrayList<>(List.of(new Entry(row, couplings.energy(state), 0)));
            for (int flip = 0; flip < couplings.flips.size(); flip++) {
                int other = candidates.find(candidates, found.get(row), flips, flip);
                double[] element = other < 0 ? null : couplings.element(flip, state);
                if (element != null && element.length > 0) {
                    if (other > 0 && rowOf[other] == 0) {
                        rowOf[other] = found.size();
                        found.add(other);
                    }
                    entries.add(new Entry(rowOf[other], element[0], -element[1]));
                }
            }
            states.add(state);
            rows.add(entries.toArray(Entry[]::new));
        }
        stride = rows.stream().flatMap(Arrays::stream).anyMatch(entry -> entry.imaginary() != 0) ? 2 : 1;
    }

    /** {@code energy} leaves out the constant, and lies {@code correlation} below that of the lowest bit string in the span. */
    record Solution(Amplitudes amplitudes, double energy, double correlation) {}

    static Solution solve(Hamiltonian hamiltonian, String referenceBits, Progress progress) {
        Couplings couplings = new Couplings(hamiltonian);
        return solve(hamiltonian, couplings, Outcomes.words(referenceBits), progress);
    }

    static Solution solve(Hamiltonian hamiltonian, Couplings couplings, long[] reference, Progress progress) {
        double norm = hamiltonian.terms().isEmpty() ? 1 : hamiltonian.l1Norm();
        GuessSolver span = new GuessSolver(couplings, reference, progress);
        Lanczos.Result lowest =
                Objects.requireNonNull(new Lanczos(span, norm, Lanczos.STEPS).lowest(1, Double.POSITIVE_INFINITY));
        Amplitudes.Builder amplitudes = new Amplitudes.Builder(hamiltonian.qubits());
        for (int i = 0; i < span.states.size(); i++) {
            amplitudes.add(
                    BitSet.valueOf(span.states.get(i)),
                    lowest.vector()[span.stride * i],
                    span.stride == 1 ? 0 : lowest.vector()[2 * i + 1]);
        }
        return new Solution(
                amplitudes.normalised(
                        "guess",
                        lowest.residual() > 0
                                ? List.of(Note.caveat(
                                        "The guess did not fully converge, so its energy is a little too high."))
                                : List.of()),
                lowest.value(),
                Math.max(
                        0,
                        span.rows.stream()
                                        .mapToDouble(row -> row[0].real())
                                        .min()
                                        .orElseThrow()
                                - lowest.value()));
    }

    @Override
    public int vectorLength() {
        return stride * states.size();
    }

    @Override
    public void apply(double[] in, double[] out) {
        progress.report(ACTIVITY, -1);
        Arrays.fill(out, 0);
        for (int row = 0; row < rows.size(); row++) {
            for (Entry entry : rows.get(row)) {
                int at = stride * entry.column();
                out[stride * row] += entry.real() * in[at];
                if (stride == 2) {
                    out[2 * row] -= entry.imaginary() * in[at + 1];
                    out[2 * row + 1] += entry.real() * in[at + 1] + entry.imaginary() * in[at];
                }
            }
        }
    }
}
