package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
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

    /** Each term's chance of being measured. */
    double[] zeta() {
        double total = groups.stream().mapToDouble(Term::coefficient).sum();
        return Arrays.stream(groupOf)
                .mapToDouble(group -> groups.get(group).coefficient() / total)
                .toArray();
    }

    @Override
    @API(status = INTERNAL)
    public Fragments fragments(Hamiltonian hamiltonian, Diagram diagram, Progress progress) {
        Map<PauliString, BitSet> members = new HashMap<>();
        for (int term = 0; term < groupOf.length; term++) {
            members.computeIfAbsent(basis(groupOf[term]), unused -> new BitSet())
                    .set(term);
        }
        return Fragments.ofTerms(hamiltonian, zeta(), basis -> members.getOrDefault(basis, new BitSet()));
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
