package org.pauliscope.split;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.pauli.Words;
import org.pauliscope.task.Progress;

/**
 * Column generation for the split variance, which is convex in the shares over all bases (c-optimal design). Each round
 * finds bases that score above α·λ, shares the shots out again, and drops what carries nothing. Deterministic.
 */
final class SplitSearch {
    private static final int ROUNDS = 8;
    private static final int RESHARES = 12;
    private static final double POWER = 0.6;
    private static final double ROUGH = 1e-4;
    private static final int ROUGH_STEPS = 30;
    private static final int MOST_ATTEMPTS = 200;
    private static final int TRIALS_PER_ATTEMPT = 25;
    private static final int STRINGS_COMPARED = 24;

    /** Of the average share, what a new basis starts with. */
    private static final double NEWCOMERS_SHARE = 0.3;

    private static final double ROUND_WORK = 2.5e9;

    /** A basis goes when it gives no term more than this share of its shots. */
    private static final double NEGLIGIBLE = 0.04;

    private final SplitModel model;
    private final Design design;
    private final Progress progress;
    private volatile double done;

    SplitSearch(SplitModel model, List<Term> start, Progress progress) {
        this.model = model;
        this.progress = (activity, unknown) -> progress.report("Searching for bases and coefficients", done);
        design = new Design(model, start, this.progress);
    }

    /** The listener hears of each round's bases. */
    List<Term> run(Consumer<List<Term>> listener) {
        settle(RESHARES);
        for (int round = 1; round <= ROUNDS; round++) {
            listener.accept(design.bases());
            done = round / (ROUNDS + 1.0);
            if (!grow(round)) {
                break;
            }
            settle(RESHARES);
        }
        settle(2 * RESHARES);
        return design.bases();
    }

    private void settle(int reshares) {
        for (int i = 0; i < reshares; i++) {
            design.solve(ROUGH, ROUGH_STEPS);
            design.reshare(POWER);
        }
        prune();
        design.solve(ROUGH / 10, ROUGH_STEPS);
    }

    private boolean grow(int round) {
        double price = design.value();
        double size = design.blocks.stream()
                .mapToDouble(block -> block.work() * (30 + block.members.length / 3.0))
                .average()
                .orElse(1);
        int attempts =
                (int) Math.min(Math.min(MOST_ATTEMPTS, 8 + model.terms), ROUND_WORK / (TRIALS_PER_ATTEMPT * size));
        Set<PauliString> known =
                design.blocks.stream().map(block -> block.basis).collect(Collectors.toSet());
        Map<PauliString, Double> scores = new ConcurrentHashMap<>();
        List<PauliString> found = IntStream.range(0, attempts)
                .parallel()
                .mapToObj(attempt -> climb(new SplittableRandom((long) round << 32 | attempt), scores))
                .filter(best -> best.coefficient() > price * (1 + 1e-3))
                .map(Term::string)
                .filter(basis -> !known.contains(basis))
                .distinct()
                .toList();
        double share = NEWCOMERS_SHARE / (design.shares.length + found.size());
        design.add(found.stream().map(basis -> new Term(basis, share)).toList());
        design.normalise();
        return !found.isEmpty();
    }

    /** From one of the bases, takes on the letters of strings in need for as long as that pays. Returns it with its score. */
    private Term climb(SplittableRandom random, Map<PauliString, Double> scores) {
        PauliString basis = design.blocks.get(random.nextInt(design.blocks.size())).basis;
        Term best = new Term(basis, 0);
        for (int trial = 0; trial < TRIALS_PER_ATTEMPT; trial++) {
            progress.report("", -1);
            PauliString from = best.string();
            PauliString wanted = model.strings.get(needy(from, random));
            PauliString bent = PauliString.of(from.length(), k -> wanted.code(k) == 0 ? from.code(k) : wanted.code(k));
            // Not computeIfAbsent, which would hold up the other threads.
            Double known = scores.get(bent);
            double score = known != null ? known : model.score(bent, design.longestPiece, design.multipliers);
            scores.put(bent, score);
            best = score > best.coefficient() ? new Term(bent, score) : best;
        }
        return best;
    }

    /** Of a few strings that the basis misses, the one that offers most for the fewest changed letters. */
    private int needy(PauliString basis, SplittableRandom random) {
        int best = 0;
        double highest = -1;
        for (int draw = 0; draw < STRINGS_COMPARED; draw++) {
            int s = random.nextInt(model.strings.size());
            int changes = clashes(basis, model.strings.get(s));
            double worth = changes == 0
                    ? 0
                    : design.multipliers[s] * design.multipliers[s] / model.ownVariance(s) / (changes * changes);
            if (worth > highest) {
                best = s;
                highest = worth;
            }
        }
        return best;
    }

    private static int clashes(PauliString basis, PauliString string) {
        int clashes = 0;
        for (int w = 0; w < PauliString.wordsFor(basis.length()); w++) {
            clashes += Long.bitCount(
                    Words.clashes(basis.flipWord(w), basis.phaseWord(w), string.flipWord(w), string.phaseWord(w)));
        }
        return clashes;
    }

    /** A term's only basis gives all of its shots, so no term loses its cover. */
    private void prune() {
        double[] zeta = design.zeta();
        double[] lost = new double[zeta.length];
        BitSet kept = new BitSet();
        for (int k : IntStream.range(0, design.shares.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> design.shares[k]))
                .toList()) {
            double share = design.shares[k];
            int[] members = design.blocks.get(k).members;
            kept.set(
                    k,
                    Arrays.stream(members)
                            .anyMatch(s -> s < model.terms
                                    && (share > NEGLIGIBLE * zeta[s] || lost[s] > 5 * NEGLIGIBLE * zeta[s])));
            if (!kept.get(k)) {
                Arrays.stream(members).forEach(s -> lost[s] += share);
            }
        }
        design.keep(kept);
        design.normalise();
    }
}
