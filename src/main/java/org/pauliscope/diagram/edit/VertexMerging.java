package org.pauliscope.diagram.edit;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.diagram.edit.Scaffold.Branch;
import org.pauliscope.diagram.edit.Scaffold.Vertex;

/** Merges two vertices and, level by level, the pairs of vertices that the same letters lead to from them. */
final class VertexMerging {
    /** A vertex that no shot reaches still counts for this much, so that its paths keep a weight. */
    private static final double LEAST_SHARE = 1e-9;

    /** A vertex that stands for two, with the probability that comes to it from each. */
    private record Blend(Vertex vertex, List<Vertex> sides, double[] masses) {}

    private final Diagram diagram;
    private final Scaffold scaffold;
    private Map<List<Vertex>, Blend> level = new LinkedHashMap<>();

    VertexMerging(Diagram diagram) {
        this.diagram = diagram;
        scaffold = new Scaffold(diagram);
    }

    Diagram merge(int moved, int onto) {
        double[] flow = Walks.flow(diagram);
        Blend top = blendOf(scaffold.vertex(moved), scaffold.vertex(onto));
        for (int side = 0; side < 2; side++) {
            for (int edge : Reshaping.edgesInto(diagram, side == 0 ? moved : onto)) {
                top.masses()[side] += flow[edge];
                scaffold.vertex(Diagram.source(edge))
                        .edges
                        .put(Diagram.letter(edge).ordinal(), new Branch(top.vertex(), diagram.weight(edge)));
            }
        }
        while (!level.isEmpty()) {
            Collection<Blend> blends = level.values();
            level = new LinkedHashMap<>();
            blends.forEach(this::fill);
        }
        return scaffold.assemble(scaffold.vertex(0));
    }

    private Blend blendOf(Vertex first, Vertex second) {
        return level.computeIfAbsent(List.of(first, second), sides -> new Blend(second.copy(), sides, new double[2]));
    }

    private void fill(Blend blend) {
        double total = blend.masses()[0] + blend.masses()[1];
        double[] masses = Arrays.stream(blend.masses())
                .map(mass -> Math.max(mass, Math.max(LEAST_SHARE * total, LEAST_SHARE * LEAST_SHARE)))
                .toArray();
        for (int code = 1; code <= 3; code++) {
            Branch first = blend.sides().get(0).edges.get(code);
            Branch second = blend.sides().get(1).edges.get(code);
            double fromFirst = first == null ? 0 : masses[0] * first.weight();
            double fromSecond = second == null ? 0 : masses[1] * second.weight();
            Vertex target = first != null ? first.target() : second != null ? second.target() : null;
            if (first != null && second != null && !first.target().equals(second.target())) {
                Blend below = blendOf(first.target(), second.target());
                below.masses()[0] += fromFirst;
                below.masses()[1] += fromSecond;
                target = below.vertex();
            }
            if (target != null) {
                blend.vertex().edges.put(code, new Branch(target, fromFirst + fromSecond));
            }
        }
    }
}
