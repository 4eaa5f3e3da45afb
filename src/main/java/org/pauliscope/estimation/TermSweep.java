package org.pauliscope.estimation;

import java.util.Arrays;
import java.util.stream.Stream;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.PauliString;

/** The walks of a diagram that cover one term, from which ζ of its union with a short string follows quickly. */
final class TermSweep {
    /** A string's letter codes, from the first level at which it is not I to the last. */
    record Window(int from, byte[] codes) {
        static Window of(PauliString string) {
            int[] support = string.weight() == 0 ? new int[1] : string.support();
            byte[] codes = new byte[support[support.length - 1] + 1 - support[0]];
            for (int k : support) {
                codes[k - support[0]] = (byte) string.code(k);
            }
            return new Window(support[0], codes);
        }

        int span() {
            return codes.length;
        }

        int to() {
            return from + codes.length;
        }
    }

    /** By edge number, the sum of all derivatives that were asked for. */
    final double[] gradient;

    private final Diagram diagram;
    private final byte[] termCodes;

    /** The term's letters, and for a moment its partner's too. */
    private final byte[] codes;

    /** By vertex, the weight of the part-walks that cover the term: from the root to it, and from it to the terminal. */
    private final double[] above;

    private final double[] below;

    /** The same within a partner's window, for the walks that cover both. */
    private final double[] jointAbove;

    private final double[] jointBelow;

    /** The same beyond the partners' windows, summed with their factors, so that one sweep serves them all. */
    private final double[] pendingAbove;

    private final double[] pendingBelow;

    TermSweep(Diagram diagram) {
        this.diagram = diagram;
        gradient = new double[diagram.edgeSlots()];
        termCodes = new byte[diagram.qubits()];
        codes = new byte[diagram.qubits()];
        above = new double[diagram.vertexCount()];
        below = new double[above.length];
        jointAbove = new double[above.length];
        jointBelow = new double[above.length];
        pendingAbove = new double[above.length];
        pendingBelow = new double[above.length];
    }

    void follow(Window term) {
        Arrays.fill(termCodes, (byte) 0);
        System.arraycopy(term.codes(), 0, termCodes, term.from(), term.span());
        System.arraycopy(termCodes, 0, codes, 0, codes.length);
        Stream.of(above, below, pendingAbove, pendingBelow).forEach(values -> Arrays.fill(values, 0));
        above[0] = 1;
        below[diagram.terminal()] = 1;
        descend(above, 0, codes.length);
        ascend(below, 0, codes.length);
    }

    double zeta() {
        return below[0];
    }

    /** The partner must be compatible with the term. */
    double zetaWith(Window partner) {
        enter(partner);
        double zeta = 0;
        for (int v = diagram.firstVertex(partner.to()); v < diagram.firstVertex(partner.to() + 1); v++) {
            zeta += jointAbove[v] * below[v];
        }
        leave(partner);
        return zeta;
    }

    /** Adds this multiple of the derivative of {@link #zetaWith}, in part only at {@link #finishDerivative}. */
    void differentiateWith(Window partner, double factor) {
        enter(partner);
        Arrays.fill(jointBelow, diagram.firstVertex(partner.from()), diagram.firstVertex(partner.to()), 0);
        for (int v = diagram.firstVertex(partner.to()); v < diagram.firstVertex(partner.to() + 1); v++) {
            jointBelow[v] = factor * below[v];
            pendingAbove[v] += factor * jointAbove[v];
        }
        ascend(jointBelow, partner.from(), partner.to());
        for (int v = diagram.firstVertex(partner.from()); v < diagram.firstVertex(partner.from() + 1); v++) {
            pendingBelow[v] += jointBelow[v];
        }
        collect(jointAbove, jointBelow, partner.from(), partner.to());
        leave(partner);
    }

    /** Adds this multiple of the derivative of the term's own ζ, with what is pending of its partners'. */
    void finishDerivative(double factor) {
        pendingAbove[0] += factor;
        descend(pendingAbove, 0, codes.length);
        ascend(pendingBelow, 0, codes.length);
        collect(pendingAbove, below, 0, codes.length);
        collect(above, pendingBelow, 0, codes.length);
    }

    private void enter(Window partner) {
        for (int i = 0; i < partner.span(); i++) {
            codes[partner.from() + i] |= partner.codes()[i];
        }
        int first = diagram.firstVertex(partner.from());
        int next = diagram.firstVertex(partner.from() + 1);
        System.arraycopy(above, first, jointAbove, first, next - first);
        Arrays.fill(jointAbove, next, diagram.firstVertex(partner.to() + 1), 0);
        descend(jointAbove, partner.from(), partner.to());
    }

    private void leave(Window partner) {
        System.arraycopy(termCodes, partner.from(), codes, partner.from(), partner.span());
    }

    private void descend(double[] values, int from, int to) {
        for (int v = diagram.firstVertex(from); v < diagram.firstVertex(to); v++) {
            for (int edge = firstEdge(v); edge <= lastEdge(v); edge++) {
                if (diagram.hasEdge(edge)) {
                    values[diagram.target(edge)] += values[v] * diagram.weight(edge);
                }
            }
        }
    }

    private void ascend(double[] values, int from, int to) {
        for (int v = diagram.firstVertex(to) - 1; v >= diagram.firstVertex(from); v--) {
            for (int edge = firstEdge(v); edge <= lastEdge(v); edge++) {
                if (diagram.hasEdge(edge)) {
                    values[v] += values[diagram.target(edge)] * diagram.weight(edge);
                }
            }
        }
    }

    private void collect(double[] before, double[] after, int from, int to) {
        for (int v = diagram.firstVertex(from); v < diagram.firstVertex(to); v++) {
            for (int edge = firstEdge(v); edge <= lastEdge(v); edge++) {
                if (diagram.hasEdge(edge)) {
                    gradient[edge] += before[v] * after[diagram.target(edge)];
                }
            }
        }
    }

    /** Under I every edge of a vertex will do, and under another letter only its own. */
    private int firstEdge(int vertex) {
        return 4 * vertex + codes[diagram.level(vertex)];
    }

    private int lastEdge(int vertex) {
        int code = codes[diagram.level(vertex)];
        return 4 * vertex + (code == 0 ? 3 : code);
    }
}
