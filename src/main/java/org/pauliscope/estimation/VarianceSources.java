package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/**
 * Where a diagram's variance comes from. A shot in the basis B gives a value f, and B's part is its probability times
 * Var f if averaged, and times ⟨(f − E)²⟩ if weighted. No part is negative, and together they are the variance.
 */
@API(status = INTERNAL)
public record VarianceSources(Diagram diagram, Fragments fragments, Variance variance) {
    /** For a diagram that covers every term, under a rule that reads a term in every basis that covers it. */
    public static VarianceSources of(Diagram diagram, OutcomeRule rule, Variance variance, Progress progress) {
        return new VarianceSources(
                diagram, rule.fragments(variance.table().hamiltonian(), diagram, progress), variance);
    }

    public double[] byBasis(List<Walks.Path> paths, Progress progress) {
        List<Fragments.Fragment> values =
                paths.stream().map(path -> fragments.partOf(path.basis(), 1)).toList();
        FragmentVariance noise = new FragmentVariance(
                Fragments.ofBases(fragments.strings(), fragments.terms(), values), variance, progress);
        double energy = variance.estimator() == Estimator.WEIGHTED ? variance.measuredEnergy() : 0;
        return IntStream.range(0, paths.size())
                .mapToDouble(k -> paths.get(k).probability()
                        * Math.max(0, noise.moment(k) - energy * (2 * noise.mean(k) - energy)))
                .toArray();
    }

    /** By basis, the parts under a grouping, where a basis reads only the group that it was drawn for. */
    public static Map<PauliString, Double> byGroup(Grouping grouping, Variance variance, Progress progress) {
        Fragments groups = grouping.fragments(variance.table().hamiltonian());
        FragmentVariance noise = new FragmentVariance(groups, variance, progress);
        double energy = variance.estimator() == Estimator.WEIGHTED ? variance.measuredEnergy() : 0;
        Map<PauliString, Double> parts = new HashMap<>();
        for (int k = 0; k < groups.list().size(); k++) {
            double share = groups.list().get(k).share();
            parts.merge(
                    groups.list().get(k).label(),
                    Math.max(0, noise.moment(k) / share - energy * (2 * noise.mean(k) - share * energy)),
                    Double::sum);
        }
        return parts;
    }

    /** By edge number, the parts of the bases that take the edge. Those of any one level add up to the variance. */
    public double[] byEdge(Progress progress) {
        if (fragments.whole()) {
            return variance.byEdge(diagram, progress);
        }
        List<Walks.Path> paths = fragments.list().stream()
                .map(own -> new Walks.Path(own.label(), own.share()))
                .toList();
        double[] byBasis = byBasis(paths, progress);
        double[] parts = new double[diagram.edgeSlots()];
        for (int k = 0; k < byBasis.length; k++) {
            for (int edge : Walks.spelling(diagram, paths.get(k).basis())) {
                parts[edge] += byBasis[k];
            }
        }
        return parts;
    }
}
