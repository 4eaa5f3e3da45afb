package org.pauliscope.method;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pauliscope.estimation.Grouping;
import org.pauliscope.pauli.CompatibilityIndex;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;

/**
 * Largest-degree-first colouring of the conflict graph, ties in file order. The graph is never built: it is dense, and
 * a term conflicts with a colour exactly when it conflicts with the colour's joint string.
 */
final class Ldf {
    private static final String ACTIVITY = "Grouping the terms";

    private Ldf() {}

    static Grouping group(Hamiltonian hamiltonian, Progress progress) {
        List<Term> terms = hamiltonian.terms();
        CompatibilityIndex termIndex = new CompatibilityIndex(hamiltonian.qubits(), hamiltonian.strings());
        int[] compatible = new int[terms.size()];
        for (int t = 0; t < compatible.length; t++) {
            progress.report(ACTIVITY, 0.5 * t / compatible.length);
            compatible[t] = termIndex.compatibleWith(terms.get(t).string()).cardinality();
        }
        List<Integer> order = IntStream.range(0, compatible.length)
                .boxed()
                .sorted(Comparator.comparingInt(t -> compatible[t]))
                .toList();
        return FirstFit.group(hamiltonian, order, progress);
    }
}
