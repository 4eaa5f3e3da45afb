package org.pauliscope.diagram;

import java.util.Arrays;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/** The distinct prefixes, or suffixes, of a set of strings, layer by layer. */
final class LetterTrie {
    /** For each layer and node: 4 × its parent in the layer before + its letter code. */
    final int[][] layers;

    /** Each string's node in the last layer. */
    final int[] leafOf;

    final int leafCount;

    LetterTrie(PackedStrings strings, int depth, boolean fromLeft, Progress progress) {
        layers = new int[depth][];
        leafOf = new int[strings.size()];
        int nodes = 1;
        // The words being read, side by side: long strings lie too far apart for the cache.
        long[] flips = new long[leafOf.length];
        long[] phases = new long[leafOf.length];
        int loaded = -1;
        for (int layer = 0; layer < depth; layer++) {
            int position = fromLeft ? layer : strings.length() - 1 - layer;
            if (position >> 6 != loaded) {
                int word = position >> 6;
                loaded = word;
                Arrays.setAll(flips, s -> strings.flipWord(s, word));
                Arrays.setAll(phases, s -> strings.phaseWord(s, word));
            }
            progress.report("Sorting the strings", -1);
            int[] childOf = new int[4 * nodes];
            for (int s = 0; s < leafOf.length; s++) {
                leafOf[s] = 4 * leafOf[s] + PauliString.codeOf(flips[s], phases[s], position);
                childOf[leafOf[s]] = 1;
            }
            // Numbering children in their parents' order keeps the sweeps' reads sequential.
            int[] links = new int[childOf.length];
            nodes = 0;
            for (int link = 0; link < childOf.length; link++) {
                if (childOf[link] != 0) {
                    links[nodes] = link;
                    childOf[link] = nodes++;
                }
            }
            for (int s = 0; s < leafOf.length; s++) {
                leafOf[s] = childOf[leafOf[s]];
            }
            layers[layer] = Arrays.copyOf(links, nodes);
        }
        leafCount = nodes;
    }
}
