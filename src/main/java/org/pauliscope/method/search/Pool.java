package org.pauliscope.method.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pauliscope.descent.Lbfgs;
import org.pauliscope.pauli.PauliString;

/** Column generation: a set of bases with probabilities, improved by turns in its members and in their weights. */
final class Pool {
    private static final long ROUND_WORK = 300_000_000;
    private static final int ATTEMPTS_PER_TERM = 2;
    private static final double GREEDY_SHARE = 0.25;
    private static final int MEMBERS_COMPARED = 4;
    private static final int WEIGHT_STEPS = 30;

    /** A basis goes when it gives no term more than this share of its ζ. */
    private static final double NEGLIGIBLE = 0.02;

    final CostModel model;
    final List<Column> columns = new ArrayList<>();
    private final Map<PauliString, Column> byBasis = new HashMap<>();
    private final BasisFinder finder;
    private final Runnable heartbeat;
    private final SplittableRandom random = new SplittableRandom(1);
    private final BitSet allTerms = new BitSet();
    private final double[] slope;

    Pool(CostModel model, PathSpace space, Runnable heartbeat) {
        this.model = model;
        this.heartbeat = heartbeat;
        finder = new BasisFinder(model.strings, space);
        slope = new double[model.strings.size()];
        allTerms.set(0, model.terms);
    }

    /** Covers greedily, largest terms first, every term that can be covered. */
    void cover() {
        BitSet open = (BitSet) allTerms.clone();
        for (int seed : model.largestFirst()) {
            heartbeat.run();
            byte[] basis = open.get(seed) ? finder.fill(seed, open, p -> model.squares[p]) : null;
            open.clear(seed);
            if (basis != null) {
                Column column = column(basis);
                double cost = model.own[seed];
                for (int s : column.covered) {
                    cost += open.get(s) ? model.own[s] : 0;
                    open.clear(s);
                }
                column.mass = Math.sqrt(cost);
            }
        }
        normalise();
    }

    /** The pool's entry for a basis, which is added without mass if it is new. */
    Column column(byte[] letters) {
        return byBasis.computeIfAbsent(Column.spell(letters), unused -> {
            columns.add(new Column(letters, finder.coveredBy(letters)));
            return columns.get(columns.size() - 1);
        });
    }

    double[] zeta() {
        double[] zeta = new double[slope.length];
        for (Column column : columns) {
            if (column.mass > 0) {
                column.spread(column.mass, zeta);
            }
        }
        return zeta;
    }

    double cost() {
        return model.value(zeta(), slope) - model.offset;
    }

    /** The steps that one pass over the pool and the model takes. */
    long passWork() {
        return columns.stream().mapToLong(column -> column.covered.length + 8).sum() + 4L * (model.terms + model.pairs);
    }

    void improve() {
        grow();
        reweigh();
        prune();
    }

    /** Optimises the masses' square roots, in which the cost curves about equally for large and small ones. */
    void reweigh() {
        List<Column> used = columns.stream().filter(column -> column.mass > 0).toList();
        Lbfgs.Objective objective = (roots, gradient) -> {
            heartbeat.run();
            double[] zeta = new double[slope.length];
            for (int b = 0; b < roots.length; b++) {
                used.get(b).spread(roots[b] * roots[b], zeta);
            }
            double total = Lbfgs.dot(roots, roots);
            double value = model.value(zeta, slope);
            Arrays.setAll(
                    gradient, b -> 2 * roots[b] * (value - total * used.get(b).worth(slope)));
            return total * value - model.offset;
        };
        double[] start =
                used.stream().mapToDouble(column -> Math.sqrt(column.mass)).toArray();
        int steps = (int) Math.max(3, Math.min(WEIGHT_STEPS, ROUND_WORK / (2 * passWork() + 1)));
        double[] roots = new Lbfgs(objective, start).advance(steps).point();
        for (int b = 0; b < roots.length; b++) {
            used.get(b).mass = Math.max(roots[b] * roots[b], Double.MIN_NORMAL);
        }
        normalise();
    }

    /** Adds bases that are worth more than their mass costs. Each gets mass at once, so the next looks elsewhere. */
    private void grow() {
        double[] zeta = zeta();
        double price = model.value(zeta, slope);
        double[] need = new double[model.terms];
        Arrays.setAll(need, p -> zeta[p] > 0 ? model.own[p] / (zeta[p] * zeta[p]) : 0);
        long limit = finder.work() + ROUND_WORK;
        for (int attempt = 0; attempt < attempts() && finder.work() < limit; attempt++) {
            byte[] basis = propose(need, slope, price * (1 + 1e-6));
            if (basis == null) {
                continue;
            }
            Column column = column(basis);
            double curvature = 0;
            for (int s : column.covered) {
                curvature += s < model.terms && zeta[s] > 0 ? 2 * need[s] / zeta[s] : 0;
            }
            double step = Math.min(0.1, (column.worth(slope) - price) / curvature);
            column.mass += step;
            column.spread(step, zeta);
            model.value(zeta, slope);
            for (int s : column.covered) {
                if (s < model.terms) {
                    need[s] = model.own[s] / (zeta[s] * zeta[s]);
                }
            }
            limit -= 4L * (model.terms + model.pairs);
        }
        normalise();
    }

    /** Adds, without mass, bases worth more than the price. */
    void explore(double[] worth, double price) {
        long limit = finder.work() + ROUND_WORK / 4;
        for (int attempt = 0; attempt < attempts() / 4 && finder.work() < limit; attempt++) {
            byte[] basis = propose(worth, worth, price);
            if (basis != null) {
                column(basis);
            }
        }
    }

    private int attempts() {
        return ATTEMPTS_PER_TERM * model.terms + 64;
    }

    /** One local search, from a greedy basis or from a member that is bent to cover a term in need. */
    private byte @Nullable [] propose(double[] need, double[] worth, double price) {
        heartbeat.run();
        int seed = random.nextInt(model.terms);
        int rival = random.nextInt(model.terms);
        seed = need[rival] > need[seed] ? rival : seed;
        byte[] fixed = finder.letters(seed);
        byte[] basis = random.nextDouble() < GREEDY_SHARE
                ? finder.fill(seed, allTerms, p -> need[p] * random.nextDouble())
                : finder.bend(nearMember(fixed), fixed);
        if (basis == null) {
            return null;
        }
        finder.climb(basis, fixed, worth);
        return finder.climb(basis, new byte[fixed.length], worth) > price ? basis : null;
    }

    private byte[] nearMember(byte[] term) {
        byte[] nearest = term;
        int fewest = Integer.MAX_VALUE;
        for (int draw = 0; draw < MEMBERS_COMPARED; draw++) {
            byte[] letters = columns.get(random.nextInt(columns.size())).letters;
            int conflicts = 0;
            for (int k = 0; k < term.length; k++) {
                conflicts += term[k] != 0 && term[k] != letters[k] ? 1 : 0;
            }
            if (conflicts < fewest) {
                nearest = letters;
                fewest = conflicts;
            }
        }
        return nearest;
    }

    /** A term's only basis gives all of its ζ, so no term loses its cover. */
    private void prune() {
        double[] zeta = zeta();
        double[] lost = new double[zeta.length];
        columns.sort(Comparator.comparingDouble(column -> column.mass));
        for (Column column : columns) {
            boolean negligible = true;
            for (int i = 0; negligible && i < column.covered.length && column.covered[i] < model.terms; i++) {
                int p = column.covered[i];
                negligible = column.mass <= NEGLIGIBLE * zeta[p] && lost[p] <= 10 * NEGLIGIBLE * zeta[p];
            }
            if (negligible) {
                column.spread(column.mass, lost);
                column.mass = 0;
                byBasis.remove(column.basis);
            }
        }
        columns.removeIf(column -> column.mass == 0);
        normalise();
    }

    void normalise() {
        double total = columns.stream().mapToDouble(column -> column.mass).sum();
        columns.forEach(column -> column.mass /= total);
    }
}
