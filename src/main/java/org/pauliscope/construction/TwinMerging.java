package org.pauliscope.construction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pauliscope.construction.Vertex.Branch;

/** Merges vertices that have the same outgoing edges, from the bottom up. */
final class TwinMerging {
    /** Weights are compared to nine decimals, since equal ratios rarely give equal doubles. */
    private static final double RESOLUTION = 1e9;

    private TwinMerging() {}

    static void run(Draft draft) {
        for (int level = draft.qubits() - 1; level > 0; level--) {
            Map<Integer, List<Integer>> parentsOf = new HashMap<>();
            for (int parent : draft.level(level - 1)) {
                for (Branch branch : draft.get(parent).branches()) {
                    parentsOf
                            .computeIfAbsent(branch.target(), unused -> new ArrayList<>())
                            .add(parent);
                }
            }
            Map<Vertex, Integer> firstLike = new HashMap<>();
            for (int id : draft.level(level)) {
                Vertex vertex = draft.get(id);
                Integer twin =
                        firstLike.putIfAbsent(vertex.map(b -> b.weighing(Math.rint(b.weight() * RESOLUTION))), id);
                if (twin != null) {
                    for (int parent : parentsOf.getOrDefault(id, List.of())) {
                        draft.set(parent, draft.get(parent).map(b -> b.target() == id ? b.leadingTo(twin) : b));
                    }
                    draft.record(new Event.Merged(twin, level, vertex.summary()));
                }
            }
        }
    }
}
