package org.pauliscope.construction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Vertex.Branch;

/** Merges vertices that have the same outgoing edges, from the bottom up. */
final class TwinMerging {
    /** Weights are compared to nine decimals, since equal ratios rarely give equal doubles. */
    private static final double RESOLUTION = 1e9;

    private TwinMerging() {}

    /** A vertex's edges, as what equal vertices have in common. */
    private record Likeness(long[] edges) {
        static Likeness of(Vertex vertex) {
            long[] edges = new long[2 * vertex.branches().size()];
            for (int i = 0; i < edges.length; i += 2) {
                Branch branch = vertex.branches().get(i / 2);
                edges[i] = 8L * branch.target() + 2L * branch.letter().ordinal() + (branch.virtual() ? 1 : 0);
                edges[i + 1] = Math.round(branch.weight() * RESOLUTION);
            }
            return new Likeness(edges);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Likeness that && Arrays.equals(edges, that.edges);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(edges);
        }
    }

    static void run(Draft draft) {
        // The edges into a vertex are a linked list: link 0 ends it, and the others index the level's own arrays.
        int[] firstLink = new int[draft.idLimit()];
        for (int level = draft.qubits() - 1; level > 0; level--) {
            List<Integer> above = draft.level(level - 1);
            int[] parents = new int[4 * above.size() + 1];
            int[] nextLink = new int[parents.length];
            int links = 0;
            for (int parent : above) {
                for (Branch branch : draft.get(parent).branches()) {
                    parents[++links] = parent;
                    nextLink[links] = firstLink[branch.target()];
                    firstLink[branch.target()] = links;
                }
            }
            Map<Likeness, Integer> firstLike = new HashMap<>();
            for (int id : draft.level(level)) {
                Vertex vertex = draft.get(id);
                Integer twin = firstLike.putIfAbsent(Likeness.of(vertex), id);
                if (twin != null) {
                    for (int link = firstLink[id]; link > 0; link = nextLink[link]) {
                        draft.set(
                                parents[link],
                                draft.get(parents[link]).map(b -> b.target() == id ? b.leadingTo(twin) : b));
                    }
                    draft.record(() -> new Event.Merged(twin, vertex.level(), vertex.summary()));
                }
            }
        }
    }
}
