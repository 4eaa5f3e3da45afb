package org.pauliscope.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pauliscope.estimation.Grouping;
import org.pauliscope.pauli.CompatibilityIndex;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;

/** Groups terms by putting each into the first group that it fits. Costs terms × weight × groups / 64. */
final class FirstFit {
    private FirstFit() {}

    /** Takes the terms in this order. Each group's weight is its ℓ1 norm. */
    static Grouping group(Hamiltonian hamiltonian, List<Integer> order, Progress progress) {
        CompatibilityIndex groupIndex = new CompatibilityIndex(hamiltonian.qubits(), List.of());
        List<Term> groups = new ArrayList<>();
        int[] groupOf = new int[order.size()];
        for (int t : order) {
            progress.report("Grouping the terms", -1);
            Term term = hamiltonian.terms().get(t);
            int group = groupIndex.compatibleWith(term.string()).nextSetBit(0);
            if (group < 0) {
                group = groups.size();
                groups.add(new Term(term.string(), 0));
            }
            groups.set(
                    group,
                    new Term(
                            groups.get(group).string().union(term.string()),
                            groups.get(group).coefficient() + Math.abs(term.coefficient())));
            groupIndex.addLetters(group, term.string());
            groupOf[t] = group;
        }
        return new Grouping(List.copyOf(groups), groupOf);
    }

    /** By falling |α|, ties in file order. */
    static List<Integer> largestFirst(Hamiltonian hamiltonian) {
        double[] alpha = hamiltonian.coefficients();
        return IntStream.range(0, alpha.length)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> -Math.abs(alpha[t])))
                .toList();
    }

    /** Sorted insertion (Crawford et al., 2021), with each group weighted by its ℓ2 norm. */
    static Grouping sortedInsertion(Hamiltonian hamiltonian, Progress progress) {
        Grouping grouping = group(hamiltonian, largestFirst(hamiltonian), progress);
        double[] norms = new double[grouping.groups().size()];
        for (int t = 0; t < grouping.groupOf().length; t++) {
            norms[grouping.groupOf()[t]] = StrictMath.hypot(
                    norms[grouping.groupOf()[t]], hamiltonian.terms().get(t).coefficient());
        }
        return reweighted(grouping, group -> norms[group]);
    }

    static Grouping reweighted(Grouping grouping, IntToDoubleFunction weight) {
        return new Grouping(
                IntStream.range(0, grouping.groups().size())
                        .mapToObj(group -> new Term(grouping.groups().get(group).string(), weight.applyAsDouble(group)))
                        .toList(),
                grouping.groupOf(),
                true);
    }

    /** Each group's basis, with its weight. */
    static List<Term> bases(Grouping grouping) {
        return IntStream.range(0, grouping.groups().size())
                .mapToObj(group -> new Term(
                        grouping.basis(group), grouping.groups().get(group).coefficient()))
                .toList();
    }

    /** The groups' bases, after each term, largest first, has joined every group that it still fits. */
    static List<Term> widened(Hamiltonian hamiltonian, Grouping grouping, Progress progress) {
        List<Term> groups = new ArrayList<>(grouping.groups());
        CompatibilityIndex index = new CompatibilityIndex(
                hamiltonian.qubits(), groups.stream().map(Term::string).toList());
        for (int t : largestFirst(hamiltonian)) {
            progress.report("Grouping the terms", -1);
            PauliString string = hamiltonian.terms().get(t).string();
            index.compatibleWith(string).stream().forEach(group -> {
                index.addLetters(group, string);
                groups.set(
                        group,
                        new Term(
                                groups.get(group).string().union(string),
                                groups.get(group).coefficient()));
            });
        }
        return bases(new Grouping(groups, grouping.groupOf()));
    }
}
