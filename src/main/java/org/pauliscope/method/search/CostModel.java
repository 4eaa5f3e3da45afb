package org.pauliscope.method.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.device.Device;
import org.pauliscope.device.NoisyMoments;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.BasisState;
import org.pauliscope.state.States;
import org.pauliscope.task.Progress;

/**
 * What a search minimises: Σ own(P) / ζ(P) + Σ cross(P, Q) ζ(P∨Q) / (ζ(P) ζ(Q)) − offset. Without a reference state this
 * is the diagonal cost, less a discount under the averaged estimator. With one it is the variance on the {@link
 * SoftenedReference}, blended with the state-free cost as far as that state is in doubt. Moments are those on the device.
 */
final class CostModel {
    /** The least share of the state-free cost, which stands for what the softened state does not foresee. */
    private static final double LEAST_DOUBT = 0.001;

    private static final double MAX_DISCOUNT = 0.95;
    private static final int MAX_PAIRS = 100_000;
    private static final int MAX_RIVALS = 4096;

    /** Keeps the square of a minute coefficient, and so its ζ, from underflowing. */
    private static final double SMALLEST_SQUARE = 1e-24;

    final int terms;

    /** The terms, then the unions of the pairs. Arrays of ζ and of slopes are indexed like this. */
    final PackedStrings strings;

    /** α², with the largest scaled to 1. */
    final double[] squares;

    final double[] own;
    int pairs;
    int[] first = new int[0];
    int[] second = new int[0];
    int[] union = new int[0];
    double[] cross = new double[0];
    double offset;

    private final NoisyMoments noise;
    private final double[] coefficients;
    private final double[] inverse;
    private final double[] rows;

    CostModel(
            Hamiltonian hamiltonian,
            @Nullable BasisState reference,
            Estimator estimator,
            Device device,
            Progress progress) {
        noise = new NoisyMoments(device, hamiltonian.qubits(), hamiltonian.strings()).forPlanning();
        terms = hamiltonian.terms().size();
        strings = PackedStrings.of(hamiltonian.qubits(), hamiltonian.strings());
        double[] given = hamiltonian.coefficients();
        double largest = Arrays.stream(given).map(Math::abs).max().orElse(1);
        coefficients = Arrays.stream(given).map(alpha -> alpha / largest).toArray();
        squares = Arrays.stream(coefficients)
                .map(alpha -> Math.max(alpha * alpha, SMALLEST_SQUARE))
                .toArray();
        own = squares.clone();
        inverse = new double[terms];
        rows = new double[terms];
        if (estimator == Estimator.AVERAGED) {
            discountDominantTerms(progress);
        }
        if (reference != null) {
            correlate(hamiltonian, reference, estimator, progress);
        }
        Arrays.setAll(own, p -> own[p] + squares[p] * (noise.square(p) - 1));
    }

    /**
     * At low energy, a term that outweighs those it anticommutes with hardly fluctuates. If all of them anticommuted,
     * its ⟨P⟩² would be exactly its share of their squared coefficients.
     */
    private void discountDominantTerms(Progress progress) {
        int[] rivals = Arrays.copyOf(largestFirst(), Math.min(terms, MAX_RIVALS));
        int words = PauliString.wordsFor(strings.length());
        for (int p = 0; p < terms; p++) {
            progress.report(Search.ACTIVITY, 0);
            double opposed = 0;
            for (int q : rivals) {
                long clashes = 0;
                for (int w = 0; w < words; w++) {
                    clashes ^= (strings.flipWord(p, w) & strings.phaseWord(q, w))
                            ^ (strings.phaseWord(p, w) & strings.flipWord(q, w));
                }
                opposed += (Long.bitCount(clashes) & 1) * squares[q];
            }
            own[p] = squares[p] * (1 - noise.mean(noise.mean(MAX_DISCOUNT)) * squares[p] / (squares[p] + opposed));
        }
    }

    int[] largestFirst() {
        return IntStream.range(0, terms)
                .boxed()
                .sorted(Comparator.comparingDouble(p -> -squares[p]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * The cost without its offset, leaving out terms whose ζ is 0. It is homogeneous of degree −1, so {@code zeta} may
     * as well count shots. Fills {@code slope} with how fast the cost falls as each ζ rises.
     */
    double value(double[] zeta, double[] slope) {
        Arrays.fill(slope, 0);
        double value = 0;
        for (int p = 0; p < terms; p++) {
            inverse[p] = zeta[p] > 0 ? 1 / zeta[p] : 0;
            rows[p] = own[p] * inverse[p];
            value += rows[p];
        }
        for (int pair = 0; pair < pairs; pair++) {
            double rate = cross[pair] * inverse[first[pair]] * inverse[second[pair]];
            double part = rate * zeta[union[pair]];
            slope[union[pair]] -= rate;
            rows[first[pair]] += part;
            rows[second[pair]] += part;
            value += part;
        }
        for (int p = 0; p < terms; p++) {
            slope[p] += rows[p] * inverse[p];
        }
        return value;
    }

    /** In a mixture of basis states, only terms with equal flip masks are correlated. */
    private void correlate(Hamiltonian hamiltonian, BasisState reference, Estimator estimator, Progress progress) {
        List<PauliString> labels = hamiltonian.strings();
        List<List<Integer>> classes = flipClasses(labels, progress);
        SoftenedReference state = new SoftenedReference(hamiltonian, reference, classes, progress);
        double rivalry = States.rivalry(hamiltonian, reference, progress);
        double doubt = Math.max(LEAST_DOUBT, Math.max(state.instability * state.instability, rivalry));
        List<List<Integer>> blocks = blocks(classes);
        int capacity = (int) pairCount(blocks, Integer.MAX_VALUE);
        first = new int[capacity];
        second = new int[capacity];
        union = new int[capacity];
        cross = new double[capacity];
        double[] centre = new double[terms];
        for (List<Integer> block : blocks) {
            double energy = 0;
            for (int i = 0; i < block.size(); i++) {
                progress.report(Search.ACTIVITY, 0);
                int p = block.get(i);
                double mean = noise.mean(state.mean(labels.get(p)));
                centre[p] = estimator == Estimator.AVERAGED ? mean : 0;
                energy += coefficients[p] * (mean - centre[p]);
                // The discount for dominant terms is a belief about the state too, and goes as the doubt grows.
                own[p] = doubt * (own[p] + doubt * doubt * doubt * (squares[p] - own[p]))
                        + (1 - doubt) * squares[p] * (1 - centre[p] * centre[p]);
                for (int q : block.subList(0, i)) {
                    if (labels.get(p).isCompatibleWith(labels.get(q))) {
                        addPair(
                                p,
                                q,
                                (1 - doubt)
                                        * (noise.product(p, q, state.product(labels.get(p), labels.get(q)))
                                                - centre[p] * centre[q]));
                    }
                }
            }
            offset += (1 - doubt) * energy * energy;
        }
    }

    private void addPair(int p, int q, double moment) {
        if (Math.abs(moment) > 1e-9) {
            first[pairs] = p;
            second[pairs] = q;
            union[pairs] = strings.addUnion(strings, p, q);
            cross[pairs++] = 2 * coefficients[p] * coefficients[q] * moment;
        }
    }

    /** Largest coefficients first within each class. */
    private List<List<Integer>> flipClasses(List<PauliString> labels, Progress progress) {
        Map<List<Long>, List<Integer>> classes = new LinkedHashMap<>();
        for (int p = 0; p < terms; p++) {
            progress.report(Search.ACTIVITY, 0);
            List<Long> mask = IntStream.range(0, PauliString.wordsFor(strings.length()))
                    .mapToObj(labels.get(p)::flipWord)
                    .toList();
            classes.computeIfAbsent(mask, unused -> new ArrayList<>()).add(p);
        }
        classes.values().forEach(members -> members.sort(Comparator.comparingDouble(p -> -squares[p])));
        return List.copyOf(classes.values());
    }

    /** Splits classes until their pairs are few enough. Unlike dropping single pairs, this keeps the cost positive. */
    private static List<List<Integer>> blocks(List<List<Integer>> classes) {
        int size = 512;
        while (size > 1 && pairCount(classes, size) > MAX_PAIRS) {
            size = size * 3 / 4;
        }
        List<List<Integer>> blocks = new ArrayList<>();
        for (List<Integer> members : classes) {
            for (int from = 0; from < members.size(); from += size) {
                blocks.add(members.subList(from, Math.min(members.size(), from + size)));
            }
        }
        return blocks;
    }

    private static long pairCount(List<List<Integer>> classes, int blockSize) {
        return classes.stream()
                .mapToLong(members -> members.size() * (Math.min(members.size(), blockSize) - 1L) / 2)
                .sum();
    }
}
