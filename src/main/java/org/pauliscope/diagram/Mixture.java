package org.pauliscope.diagram;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;

/** Compiles a weighted list of bases into a diagram, sharing prefixes and equal suffixes. */
public final class Mixture {
    private record Shape(int x, int y, int z, float xWeight, float yWeight, float zWeight) {}

    private Mixture() {}

    /**
     * The reduced diagram that draws each of these distinct full bases in proportion to its positive weight. With no
     * bases it draws Z…Z.
     */
    public static Diagram of(int qubits, List<Term> weightedBases) {
        List<Term> bases = weightedBases.isEmpty() ? List.of(Term.of("Z".repeat(qubits), 1)) : weightedBases;
        LetterTrie trie = new LetterTrie(
                PackedStrings.of(qubits, bases.stream().map(Term::string).toList()), qubits, true, Progress.NONE);
        double[] masses = new double[bases.size()];
        for (int b = 0; b < masses.length; b++) {
            masses[trie.leafOf[b]] = bases.get(b).coefficient();
        }
        DiagramBuilder builder = new DiagramBuilder(qubits).vertex(0, qubits);
        int[] ids = new int[masses.length];
        int nextId = 1;
        for (int level = qubits - 1; level >= 0; level--) {
            int[] links = trie.layers[level];
            int parents = (links[links.length - 1] >> 2) + 1;
            int[] targets = new int[4 * parents];
            Arrays.fill(targets, -1);
            double[] weights = new double[targets.length];
            double[] parentMasses = new double[parents];
            for (int node = 0; node < links.length; node++) {
                parentMasses[links[node] >> 2] += masses[node];
            }
            for (int node = 0; node < links.length; node++) {
                targets[links[node]] = ids[node];
                weights[links[node]] = masses[node] / parentMasses[links[node] >> 2];
            }
            masses = parentMasses;
            ids = new int[parents];
            Map<Shape, Integer> known = new HashMap<>();
            for (int parent = 0; parent < parents; parent++) {
                ids[parent] = known.merge(shapeAt(4 * parent, targets, weights), nextId, (first, later) -> first);
                if (ids[parent] == nextId) {
                    builder.vertex(nextId++, level);
                    for (int link = 4 * parent + 1; link < 4 * parent + 4; link++) {
                        if (targets[link] >= 0) {
                            builder.edge(ids[parent], Pauli.ofCode(link & 3), targets[link], weights[link], false);
                        }
                    }
                }
            }
        }
        return builder.build();
    }

    /** Single precision is the tolerance within which two vertices count as equal. */
    private static Shape shapeAt(int first, int[] targets, double[] weights) {
        return new Shape(
                targets[first + 1],
                targets[first + 2],
                targets[first + 3],
                (float) weights[first + 1],
                (float) weights[first + 2],
                (float) weights[first + 3]);
    }
}
