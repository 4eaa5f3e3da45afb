package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;

/**
 * A partition of the terms into groups of compatible ones. A term is measured only when its own group is drawn.
 *
 * @param groups each group's joint string, with the weight to which its probability is proportional
 * @param groupOf each term's group
 * @param prescribed whether the shares are the point of the method, so that a schedule keeps to them
 */
public record Grouping(List<Term> groups, int[] groupOf, boolean prescribed) implements OutcomeRule {
    public Grouping(List<Term> groups, int[] groupOf) {
        this(groups, groupOf, false);
    }

    /** The basis that measures a group, with Z wherever the group leaves a qubit free. */
    public PauliString basis(int group) {
        return groups.get(group).string().completed();
    }

    /** Each group is a fragment, with its terms whole. */
    Fragments fragments(Hamiltonian hamiltonian) {
        double total = groups.stream().mapToDouble(Term::coefficient).sum();
        double[] alpha = hamiltonian.coefficients();
        int[] sizes = new int[groups.size()];
        for (int group : groupOf) {
            sizes[group]++;
        }
        List<Fragments.Fragment> list = new ArrayList<>();
        for (int group = 0; group < sizes.length; group++) {
            list.add(new Fragments.Fragment(
                    basis(group),
                    groups.get(group).coefficient() / total,
                    new int[sizes[group]],
                    new double[sizes[group]],
                    0,
                    0));
        }
        for (int term = alpha.length - 1; term >= 0; term--) {
            Fragments.Fragment fragment = list.get(groupOf[term]);
            int place = --sizes[groupOf[term]];
            fragment.members()[place] = term;
            fragment.coefficients()[place] = alpha[term];
        }
        return Fragments.ofBases(hamiltonian.strings(), alpha.length, list);
    }

    @Override
    @API(status = INTERNAL)
    public Fragments fragments(Hamiltonian hamiltonian, Diagram diagram, Progress progress) {
        return fragments(hamiltonian);
    }

    @Override
    @API(status = INTERNAL)
    public Evaluation evaluate(Diagram diagram, Variance variance, Progress progress) {
        return variance.of(this);
    }

    @Override
    @API(status = INTERNAL)
    public Map<PauliString, Long> allocate(
            Supplier<Map<PauliString, Long>> byShare, Supplier<Map<PauliString, Long>> searched, Progress progress) {
        return (prescribed ? byShare : searched).get();
    }

    @Override
    @API(status = INTERNAL)
    public OutcomeRule portable() {
        return SHARED;
    }
}
