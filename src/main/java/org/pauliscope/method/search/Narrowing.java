package org.pauliscope.method.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.DiagramBuilder;
import org.pauliscope.pauli.Pauli;

/**
 * Compiles a pool into a diagram of limited size. Going down the levels, a vertex stands for the bases that pass it, and
 * the two vertices whose merging raises the cost least are merged until the level is narrow enough. Every basis stays a
 * path, so every term stays covered.
 */
final class Narrowing {
    private record Entry(int parent, int code, double weight) {}

    /** Only the costliest terms steer the merging, and levels have a greatest width, which bounds the work. */
    private static final int MAX_TERMS = 4096;

    private static final double MAX_PAIRS = 1e6;

    /** Keeps every loss finite. */
    private static final double LEAST_ZETA = 1e-100;

    private final class Vertex {
        final List<Column> bases = new ArrayList<>();
        final List<Entry> entries = new ArrayList<>();

        /** By term: the probability of arriving here with it covered so far, and of covering the rest from here. */
        final double[] above = new double[terms.length];

        final double[] below = new double[terms.length];
        int[] served = new int[0];
        double mass;

        boolean serves(int t) {
            return above[t] * below[t] > 1e-3 * zeta[t];
        }

        void findServed() {
            served = IntStream.range(0, terms.length).filter(this::serves).toArray();
        }
    }

    private final Pool pool;
    private final Runnable heartbeat;
    private final int qubits;
    private final int[] terms;
    private final double[] zeta;
    private final byte[][] lettersAt;

    Narrowing(Pool pool, Runnable heartbeat) {
        this.pool = pool;
        this.heartbeat = heartbeat;
        qubits = pool.model.strings.length();
        double[] all = pool.zeta();
        terms = IntStream.range(0, pool.model.terms)
                .boxed()
                .sorted(Comparator.comparingDouble(p -> -pool.model.own[p] / all[p]))
                .limit(Math.min(MAX_TERMS, 16 + 500_000_000L / qubits / pool.columns.size()))
                .mapToInt(Integer::intValue)
                .toArray();
        zeta = Arrays.stream(terms)
                .mapToDouble(p -> Math.max(all[p], LEAST_ZETA))
                .toArray();
        lettersAt = new byte[qubits][terms.length];
        for (int k = 0; k < qubits; k++) {
            for (int t = 0; t < terms.length; t++) {
                lettersAt[k][t] = (byte) pool.model.strings.code(terms[t], k);
            }
        }
    }

    Diagram to(int vertices) {
        DiagramBuilder builder = new DiagramBuilder(qubits).vertex(0, 0);
        Vertex root = new Vertex();
        root.bases.addAll(pool.columns);
        root.mass = 1;
        Arrays.fill(root.above, 1);
        List<Vertex> level = List.of(root);
        int used = 1;
        for (int k = 1; k <= qubits; k++) {
            List<Vertex> next = children(level, used - level.size(), k);
            mergeDown(next, width(k, vertices - used));
            for (Vertex vertex : next) {
                builder.vertex(used, k);
                for (Entry entry : vertex.entries) {
                    builder.edge(entry.parent(), Pauli.ofCode(entry.code()), used, entry.weight(), false);
                }
                used++;
            }
            level = next;
        }
        return builder.build();
    }

    /** An equal share of what is left, except that the last levels have few distinct endings to tell apart. */
    private int width(int level, int remaining) {
        int width = (int) Math.sqrt(MAX_PAIRS / qubits) + 1;
        while (width > 1 && verticesFrom(level, width) > remaining) {
            width--;
        }
        return Math.min(width, endings(level));
    }

    private int verticesFrom(int level, int width) {
        return IntStream.rangeClosed(level, qubits)
                .map(k -> Math.min(width, endings(k)))
                .sum();
    }

    private int endings(int level) {
        return 1 << Math.min(20, 2 * (qubits - level));
    }

    private List<Vertex> children(List<Vertex> parents, int firstId, int level) {
        List<Vertex> children = new ArrayList<>();
        for (int v = 0; v < parents.size(); v++) {
            Vertex parent = parents.get(v);
            for (int code = 1; code <= 3; code++) {
                Vertex child = new Vertex();
                for (Column column : parent.bases) {
                    if (column.letters[level - 1] == code) {
                        child.bases.add(column);
                        child.mass += column.mass;
                        addEnding(column, level, child.below);
                    }
                }
                if (!child.bases.isEmpty()) {
                    double weight = child.mass / parent.mass;
                    for (int t = 0; t < terms.length; t++) {
                        int wanted = lettersAt[level - 1][t];
                        child.above[t] = wanted == 0 || wanted == code ? parent.above[t] * weight : 0;
                        child.below[t] /= child.mass;
                    }
                    child.entries.add(new Entry(firstId + v, code, weight));
                    child.findServed();
                    children.add(child);
                }
            }
        }
        return children;
    }

    private void addEnding(Column column, int level, double[] below) {
        heartbeat.run();
        for (int t = 0; t < terms.length; t++) {
            long conflicts = 0;
            for (int w = level >> 6; w << 6 < qubits; w++) {
                long flip = pool.model.strings.flipWord(terms[t], w);
                long phase = pool.model.strings.phaseWord(terms[t], w);
                long differing = (flip ^ column.basis.flipWord(w)) | (phase ^ column.basis.phaseWord(w));
                conflicts |= (flip | phase) & differing & (w == level >> 6 ? -1L << level : -1L);
            }
            below[t] += conflicts == 0 ? column.mass : 0;
        }
    }

    /** Losses are recomputed only for a vertex that has changed, though every merge moves some ζ a little. */
    private void mergeDown(List<Vertex> level, int width) {
        if (level.size() <= width) {
            return;
        }
        List<Vertex> all = List.copyOf(level);
        double[][] losses = new double[all.size()][all.size()];
        int[] partner = new int[all.size()];
        for (int u = 0; u < partner.length; u++) {
            heartbeat.run();
            losses[u][u] = Double.POSITIVE_INFINITY;
            for (int v = 0; v < u; v++) {
                losses[u][v] = loss(all.get(u), all.get(v));
                losses[v][u] = losses[u][v];
            }
        }
        Arrays.setAll(partner, u -> least(partner.length, v -> losses[u][v]));
        while (level.size() > width) {
            heartbeat.run();
            int kept = least(partner.length, u -> losses[u][partner[u]]);
            int gone = partner[kept];
            absorb(all.get(kept), all.get(gone));
            level.remove(all.get(gone));
            Arrays.fill(losses[gone], Double.POSITIVE_INFINITY);
            for (int v = 0; v < partner.length; v++) {
                losses[v][gone] = Double.POSITIVE_INFINITY;
                if (losses[v][kept] < Double.POSITIVE_INFINITY) {
                    losses[v][kept] = loss(all.get(kept), all.get(v));
                    losses[kept][v] = losses[v][kept];
                }
            }
            for (int u = 0; u < partner.length; u++) {
                double[] row = losses[u];
                if (u == kept || partner[u] == kept || partner[u] == gone || row[kept] < row[partner[u]]) {
                    partner[u] = least(row.length, v -> row[v]);
                }
            }
        }
    }

    private static int least(int count, IntToDoubleFunction value) {
        int least = 0;
        for (int i = 1; i < count; i++) {
            least = value.applyAsDouble(i) < value.applyAsDouble(least) ? i : least;
        }
        return least;
    }

    private double loss(Vertex u, Vertex v) {
        double share = u.mass / (u.mass + v.mass);
        double loss = 0;
        for (int t : u.served) {
            loss += lossOn(t, shift(u, v, share, t));
        }
        for (int t : v.served) {
            if (!u.serves(t)) {
                loss += lossOn(t, shift(u, v, share, t));
            }
        }
        return loss;
    }

    private double lossOn(int t, double shift) {
        return -pool.model.own[terms[t]] * shift / (zeta[t] * Math.max(zeta[t] + shift, 1e-9 * zeta[t]));
    }

    /** What merging does to a term's ζ, where u has this share of the two's mass. */
    private static double shift(Vertex u, Vertex v, double share, int t) {
        return (v.above[t] * share - u.above[t] * (1 - share)) * (u.below[t] - v.below[t]);
    }

    private void absorb(Vertex u, Vertex v) {
        double share = u.mass / (u.mass + v.mass);
        for (int t = 0; t < terms.length; t++) {
            zeta[t] = Math.max(zeta[t] + shift(u, v, share, t), Math.max(1e-9 * zeta[t], LEAST_ZETA));
            u.above[t] += v.above[t];
            u.below[t] = share * u.below[t] + (1 - share) * v.below[t];
        }
        u.mass += v.mass;
        u.bases.addAll(v.bases);
        u.entries.addAll(v.entries);
        u.findServed();
    }
}
