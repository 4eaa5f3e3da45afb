package org.pauliscope.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.TermSweep.Window;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.Progress;

/**
 * For long chains, whose unions are too many and too long to spell out. The diagram is swept once for each term, and
 * each of its shorter partners then costs only the few levels that it spans.
 */
final class LocalUnions implements Unions {
    /** Covers the pair, its product and place, and the values of ζ that an edit keeps. */
    static final long BYTES_PER_PAIR = 100;

    private static final int TASKS = 4;

    private final List<Window> windows;

    /** The pairs in which term p is the longer one run from start[p] to start[p + 1], in the order of their ζ. */
    private final int[] start;

    private final int[] shorter;
    private final int[] places;

    /** Term p's partners run from pairStart[p] to pairStart[p + 1]. */
    LocalUnions(Hamiltonian hamiltonian, int[] pairStart, int[] partner) {
        windows = hamiltonian.strings().stream().map(Window::of).toList();
        int terms = windows.size();
        start = new int[terms + 1];
        for (int p = 0; p < terms; p++) {
            for (int pair = pairStart[p]; pair < pairStart[p + 1]; pair++) {
                start[longerOf(p, partner[pair])]++;
            }
        }
        Arrays.parallelPrefix(start, Integer::sum);
        shorter = new int[partner.length];
        places = new int[partner.length];
        for (int p = 0; p < terms; p++) {
            for (int pair = pairStart[p]; pair < pairStart[p + 1]; pair++) {
                int longer = longerOf(p, partner[pair]);
                int at = --start[longer];
                shorter[at] = p + partner[pair] - longer;
                places[pair] = terms + at;
            }
        }
    }

    private int longerOf(int p, int q) {
        return windows.get(p).span() >= windows.get(q).span() ? p : q;
    }

    /** Whether the shorter of two terms spans, on average, only a small part of the qubits. */
    static boolean suit(Hamiltonian hamiltonian) {
        int[] spans = hamiltonian.strings().stream()
                .mapToInt(string -> Window.of(string).span())
                .sorted()
                .toArray();
        double levels = IntStream.range(0, spans.length)
                .mapToDouble(i -> spans[i] * (spans.length - 1.0 - i))
                .sum();
        return 16 * levels <= hamiltonian.qubits() * (spans.length * (spans.length - 1.0) / 2);
    }

    @Override
    public int[] places() {
        return places;
    }

    @Override
    public double[] zeta(Diagram diagram, Progress progress) {
        double[] zeta = new double[windows.size() + shorter.length];
        sweepEachTerm(diagram, progress, (sweep, p) -> {
            zeta[p] = sweep.zeta();
            for (int at = start[p]; at < start[p + 1]; at++) {
                zeta[windows.size() + at] = sweep.zetaWith(windows.get(shorter[at]));
            }
        });
        return zeta;
    }

    @Override
    public Slope slope(Diagram diagram, UnaryOperator<double[]> adjoint, Progress progress) {
        double[] zeta = zeta(diagram, progress);
        double[] factors = adjoint.apply(zeta);
        List<TermSweep> sweeps = sweepEachTerm(diagram, progress, (sweep, p) -> {
            for (int at = start[p]; at < start[p + 1]; at++) {
                sweep.differentiateWith(windows.get(shorter[at]), factors[windows.size() + at]);
            }
            sweep.finishDerivative(factors[p]);
        });
        double[] gradient = new double[diagram.edgeSlots()];
        sweeps.forEach(sweep -> Arrays.setAll(gradient, edge -> gradient[edge] + sweep.gradient[edge]));
        return new Slope(zeta, gradient);
    }

    /** A fixed number of tasks gives the same digits on any machine. */
    private List<TermSweep> sweepEachTerm(Diagram diagram, Progress progress, ObjIntConsumer<TermSweep> use) {
        return IntStream.range(0, TASKS)
                .parallel()
                .mapToObj(task -> {
                    TermSweep sweep = new TermSweep(diagram);
                    for (int p = task; p < windows.size(); p += TASKS) {
                        progress.report("Computing ζ", -1);
                        sweep.follow(windows.get(p));
                        use.accept(sweep, p);
                    }
                    return sweep;
                })
                .toList();
    }
}
