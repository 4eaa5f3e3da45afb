package org.pauliscope.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Mixture;
import org.pauliscope.estimation.Grouping;
import org.pauliscope.pauli.CompatibilityIndex;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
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
        CompatibilityIndex groupIndex = new CompatibilityIndex(hamiltonian.qubits(), List.of());
        List<Term> groups = new ArrayList<>();
        int[] groupOf = new int[compatible.length];
        for (int i = 0; i < groupOf.length; i++) {
            progress.report(ACTIVITY, 0.5 + 0.5 * i / groupOf.length);
            PauliString string = terms.get(order.get(i)).string();
            int group = groupIndex.compatibleWith(string).nextSetBit(0);
            if (group < 0) {
                group = groups.size();
                groups.add(new Term(string, 0));
            }
            double norm = groups.get(group).coefficient()
                    + Math.abs(terms.get(order.get(i)).coefficient());
            groups.set(group, new Term(groups.get(group).string().union(string), norm));
            groupIndex.addLetters(group, string);
            groupOf[order.get(i)] = group;
        }
        return new Grouping(List.copyOf(groups), groupOf);
    }

    /** One path per group. */
    static Diagram diagram(int qubits, Grouping grouping) {
        List<Term> bases = IntStream.range(0, grouping.groups().size())
                .mapToObj(group -> new Term(
                        grouping.basis(group), grouping.groups().get(group).coefficient()))
                .toList();
        return Mixture.of(qubits, bases);
    }
}
