package org.pauliscope.construction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Event.LetterWeight;
import org.pauliscope.pauli.Pauli;

/** A vertex of a diagram under construction, with its outgoing edges in letter order. */
record Vertex(int level, List<Branch> branches) {
    record Branch(Pauli letter, int target, double weight, boolean virtual) {
        Branch weighing(double newWeight) {
            return new Branch(letter, target, newWeight, virtual);
        }

        Branch leadingTo(int newTarget) {
            return new Branch(letter, newTarget, weight, virtual);
        }

        LetterWeight summary() {
            return new LetterWeight(letter, weight);
        }
    }

    @Nullable
    Branch branch(Pauli letter) {
        for (Branch branch : branches) {
            if (branch.letter() == letter) {
                return branch;
            }
        }
        return null;
    }

    /** Adds the branch, in place of any with its letter. */
    Vertex with(Branch added) {
        List<Branch> all = new ArrayList<>(branches);
        all.removeIf(branch -> branch.letter() == added.letter());
        all.add(added);
        all.sort(Comparator.comparing(Branch::letter));
        return new Vertex(level, List.copyOf(all));
    }

    Vertex without(Pauli letter) {
        return new Vertex(
                level, branches.stream().filter(b -> b.letter() != letter).toList());
    }

    Vertex map(UnaryOperator<Branch> change) {
        // Most vertices of a tree have one edge.
        if (branches.size() == 1) {
            return new Vertex(level, List.of(change.apply(branches.get(0))));
        }
        List<Branch> changed = new ArrayList<>(branches);
        changed.replaceAll(change);
        return new Vertex(level, List.copyOf(changed));
    }

    double weightSum() {
        double sum = 0;
        for (Branch branch : branches) {
            sum += branch.weight();
        }
        return sum;
    }

    Vertex normalised() {
        double sum = weightSum();
        return map(branch -> branch.weighing(branch.weight() / sum));
    }

    List<LetterWeight> summary() {
        return branches.size() == 1
                ? List.of(branches.get(0).summary())
                : branches.stream().map(Branch::summary).toList();
    }
}
