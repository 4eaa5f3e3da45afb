package org.pauliscope.diagram;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pauliscope.diagram.HalfSweep.Layer;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.task.Progress;

/**
 * Computes ζ, the probability that a drawn basis covers a string, for a fixed set of strings and any diagram.
 *
 * <p>The strings' distinct left halves are swept down from the root and their distinct right halves up from the
 * terminal. Each ζ is then one sparse dot product at the middle level. Safe to share between threads.
 */
public final class Coverage {
    private static final int PARALLEL_FROM = 20_000;
    private static final int CHUNKS = 16;

    private final LetterTrie prefixes;
    private final LetterTrie suffixes;
    private final int[] byPrefix;
    private final int[] prefixStart;

    public Coverage(PackedStrings strings) {
        this(strings, Progress.NONE);
    }

    public Coverage(PackedStrings strings, Progress progress) {
        int half = strings.length() / 2;
        prefixes = new LetterTrie(strings, half, true, progress);
        suffixes = new LetterTrie(strings, strings.length() - half, false, progress);
        prefixStart = new int[prefixes.leafCount + 1];
        byPrefix = new int[strings.size()];
        for (int leaf : prefixes.leafOf) {
            prefixStart[leaf]++;
        }
        for (int leaf = 1; leaf < prefixStart.length; leaf++) {
            prefixStart[leaf] += prefixStart[leaf - 1];
        }
        for (int s = byPrefix.length - 1; s >= 0; s--) {
            byPrefix[--prefixStart[prefixes.leafOf[s]]] = s;
        }
    }

    public double[] zeta(Diagram diagram, Progress progress) {
        return walk(diagram, false, progress).zeta();
    }

    /** Like {@link #zeta}, but keeps what is needed to differentiate. */
    public Sweep sweep(Diagram diagram, Progress progress) {
        return walk(diagram, true, progress);
    }

    /** For many sweeps of diagrams that differ from this one only in their weights. */
    public ZetaTape tape(Diagram shape, Progress progress) {
        return sweep(shape, progress).tape();
    }

    private Sweep walk(Diagram diagram, boolean taped, Progress progress) {
        Stream<Boolean> directions = Stream.of(true, false);
        List<HalfSweep> halves = (byPrefix.length >= PARALLEL_FROM ? directions.parallel() : directions)
                .map(top -> new HalfSweep(diagram, top ? prefixes : suffixes, top, taped, progress))
                .toList();
        return new Sweep(diagram.vertexCount(), halves.get(0), halves.get(1), progress);
    }

    /** Every string's ζ on one diagram. */
    public final class Sweep {
        private final int vertices;
        private final HalfSweep down;
        private final HalfSweep up;
        private final double[] zeta = new double[byPrefix.length];

        private Sweep(int vertices, HalfSweep down, HalfSweep up, Progress progress) {
            this.vertices = vertices;
            this.down = down;
            this.up = up;
            if (byPrefix.length >= PARALLEL_FROM) {
                IntStream.range(0, CHUNKS).parallel().forEach(chunk -> {
                    progress.report("Computing ζ", -1);
                    join(chunk, CHUNKS);
                });
            } else {
                join(0, 1);
            }
        }

        private ZetaTape tape() {
            Layer top = down.middle();
            Layer bottom = up.middle();
            IntStream.Builder steps = IntStream.builder();
            int topSlot = down.listSteps(1, steps);
            int bottomSlot = up.listSteps(topSlot + top.value().length, steps);
            IntStream.Builder joins = IntStream.builder();
            int[] entryAt = new int[vertices];
            for (int string : byPrefix) {
                int prefix = prefixes.leafOf[string];
                int suffix = suffixes.leafOf[string];
                for (int i = top.start()[prefix]; i < top.start()[prefix + 1]; i++) {
                    entryAt[top.vertex()[i]] = i + 1;
                }
                for (int i = bottom.start()[suffix]; i < bottom.start()[suffix + 1]; i++) {
                    // Entries of earlier prefixes are lower.
                    if (entryAt[bottom.vertex()[i]] > top.start()[prefix]) {
                        joins.add(topSlot + entryAt[bottom.vertex()[i]] - 1)
                                .add(bottomSlot + i)
                                .add(string);
                    }
                }
            }
            return new ZetaTape(
                    bottomSlot + bottom.value().length,
                    steps.build().toArray(),
                    joins.build().toArray(),
                    zeta.length);
        }

        public double[] zeta() {
            return zeta;
        }

        private void join(int firstPrefix, int stride) {
            Layer top = down.middle();
            int[] start = up.middle().start();
            int[] vertex = up.middle().vertex();
            double[] value = up.middle().value();
            double[] dense = new double[vertices];
            for (int prefix = firstPrefix; prefix < prefixes.leafCount; prefix += stride) {
                scatter(top, prefix, dense, 1);
                for (int at = prefixStart[prefix]; at < prefixStart[prefix + 1]; at++) {
                    int suffix = suffixes.leafOf[byPrefix[at]];
                    double sum = 0;
                    for (int i = start[suffix]; i < start[suffix + 1]; i++) {
                        sum += dense[vertex[i]] * value[i];
                    }
                    zeta[byPrefix[at]] = sum;
                }
                scatter(top, prefix, dense, 0);
            }
        }

        /** The derivative of Σ adjoint[s] ζ(s) by each edge's weight, with the other weights held still. */
        public double[] gradient(double[] adjoint) {
            Layer top = down.middle();
            Layer bottom = up.middle();
            double[] topAdjoint = new double[top.value().length];
            double[] bottomAdjoint = new double[bottom.value().length];
            double[] dense = new double[vertices];
            double[] denseAdjoint = new double[vertices];
            for (int prefix = 0; prefix < prefixes.leafCount; prefix++) {
                scatter(top, prefix, dense, 1);
                scatter(top, prefix, denseAdjoint, 0);
                for (int at = prefixStart[prefix]; at < prefixStart[prefix + 1]; at++) {
                    exchange(suffixes.leafOf[byPrefix[at]], adjoint[byPrefix[at]], dense, denseAdjoint, bottomAdjoint);
                }
                for (int i = top.start()[prefix]; i < top.start()[prefix + 1]; i++) {
                    topAdjoint[i] = denseAdjoint[top.vertex()[i]];
                }
                scatter(top, prefix, dense, 0);
            }
            double[] gradient = new double[4 * vertices];
            down.pullBack(topAdjoint, gradient);
            up.pullBack(bottomAdjoint, gradient);
            return gradient;
        }

        private void exchange(
                int suffix, double factor, double[] dense, double[] denseAdjoint, double[] bottomAdjoint) {
            Layer bottom = up.middle();
            for (int i = bottom.start()[suffix]; i < bottom.start()[suffix + 1]; i++) {
                bottomAdjoint[i] += factor * dense[bottom.vertex()[i]];
                denseAdjoint[bottom.vertex()[i]] += factor * bottom.value()[i];
            }
        }

        private static void scatter(Layer layer, int node, double[] dense, double factor) {
            for (int i = layer.start()[node]; i < layer.start()[node + 1]; i++) {
                dense[layer.vertex()[i]] = factor * layer.value()[i];
            }
        }
    }
}
