package org.pauliscope.split;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.task.Progress;

/** ⟨P⟩ and ⟨PQ⟩ on a guess, for a fixed list of strings. Safe to share between threads. */
final class GuessMoments {
    /** A longer guess is cut to its largest amplitudes. */
    private static final int MOST_AMPLITUDES = 2048;

    /** The products ψ*(b ⊕ flip) ψ(b) that one flip mask has, by b. */
    private record Overlaps(int[] from, double[] real, double[] imaginary) {}

    private final List<PauliString> strings;
    private final int words;
    private final double[] real;
    private final double[] imaginary;

    /** Masks are known by a linear hash. Were two ever to collide, the model would be a little off, and nothing else. */
    private final long[] stateHashes;

    private final long[] flipHashes;
    private final Map<Long, Integer> stateByHash = new HashMap<>();
    /** Every mask that takes one of the guess's states to another, as a filter that spares most look-ups. */
    private final BitSet joining = new BitSet();

    private final Map<Long, Overlaps> overlaps = new ConcurrentHashMap<>();

    /** By string and amplitude, as bits: whether the string's Zs and Ys turn the sign. */
    private final long[][] signs;

    final double[] means;

    GuessMoments(List<PauliString> strings, Amplitudes guess, Progress progress) {
        this.strings = strings;
        words = PauliString.wordsFor(guess.qubits());
        int[] kept = Arrays.copyOf(guess.largestFirst(), Math.min(guess.size(), MOST_AMPLITUDES));
        double norm =
                Math.sqrt(Arrays.stream(kept).mapToDouble(guess::probability).sum());
        real = Arrays.stream(kept).mapToDouble(i -> guess.real(i) / norm).toArray();
        imaginary =
                Arrays.stream(kept).mapToDouble(i -> guess.imaginary(i) / norm).toArray();
        long[] byBit = new SplittableRandom(1).longs(64L * words).toArray();
        stateHashes = Arrays.stream(kept)
                .mapToLong(i -> hash(w -> guess.word(i, w), byBit))
                .toArray();
        IntStream.range(0, kept.length).forEach(b -> stateByHash.put(stateHashes[b], b));
        for (int b = 0; b < stateHashes.length; b++) {
            for (int c = 0; c <= b; c++) {
                joining.set(slot(stateHashes[b] ^ stateHashes[c]));
            }
        }
        flipHashes = strings.stream()
                .mapToLong(string -> hash(string::flipWord, byBit))
                .toArray();
        signs = new long[strings.size()][(kept.length + 63) >> 6];
        means = new double[strings.size()];
        long[] none = new long[(kept.length + 63) >> 6];
        for (int s = 0; s < signs.length; s++) {
            progress.report(Splitter.ACTIVITY, -1);
            int ys = 0;
            for (int w = 0; w < words; w++) {
                long phase = strings.get(s).phaseWord(w);
                ys += Long.bitCount(phase & strings.get(s).flipWord(w));
                for (int b = 0; b < kept.length && phase != 0; b++) {
                    signs[s][b >> 6] ^= (Long.bitCount(phase & guess.word(kept[b], w)) & 1L) << b;
                }
            }
            means[s] = sum(overlapsOf(flipHashes[s]), signs[s], none, ys);
        }
    }

    static double weightCutFrom(Amplitudes guess) {
        return Arrays.stream(guess.largestFirst())
                .skip(MOST_AMPLITUDES)
                .mapToDouble(guess::probability)
                .sum();
    }

    private long hash(IntToLongFunction mask, long[] byBit) {
        long hash = 0;
        for (int w = 0; w < words; w++) {
            for (long rest = mask.applyAsLong(w); rest != 0; rest &= rest - 1) {
                hash ^= byBit[64 * w + Long.numberOfTrailingZeros(rest)];
            }
        }
        return hash;
    }

    /** Equal for strings that flip the same qubits, which are the ones that move together most. */
    long flipKey(int string) {
        return flipHashes[string];
    }

    double mean(int string) {
        return means[string];
    }

    /** ⟨PQ⟩ of two compatible strings. */
    double product(int p, int q) {
        long flip = flipHashes[p] ^ flipHashes[q];
        return joining.get(slot(flip))
                ? sum(overlapsOf(flip), signs[p], signs[q], ys(strings.get(p), strings.get(q)))
                : 0;
    }

    private static int slot(long hash) {
        return (int) (hash >>> 44);
    }

    private int ys(PauliString p, PauliString q) {
        int ys = 0;
        for (int w = 0; w < words; w++) {
            ys += Long.bitCount((p.flipWord(w) ^ q.flipWord(w)) & (p.phaseWord(w) ^ q.phaseWord(w)));
        }
        return ys;
    }

    /** The real part of i^ys Σ ± ψ*(b ⊕ flip) ψ(b). */
    private static double sum(Overlaps overlaps, long[] first, long[] second, int ys) {
        double[] parts = ys % 2 == 0 ? overlaps.real() : overlaps.imaginary();
        int[] from = overlaps.from();
        double sum = 0;
        for (int i = 0; i < from.length; i++) {
            long sign = (first[from[i] >> 6] ^ second[from[i] >> 6]) >>> from[i] << 63;
            sum += Double.longBitsToDouble(Double.doubleToRawLongBits(parts[i]) ^ sign);
        }
        return ys % 4 == 1 || ys % 4 == 2 ? -sum : sum;
    }

    private Overlaps overlapsOf(long flip) {
        Overlaps known = overlaps.get(flip);
        return known != null ? known : overlaps.computeIfAbsent(flip, this::gather);
    }

    /** Each pair of states is listed once, and doubled. */
    private Overlaps gather(long flip) {
        int[] from = new int[stateHashes.length];
        double[] realParts = new double[from.length];
        double[] imaginaryParts = new double[from.length];
        int copies = flip == 0 ? 1 : 2;
        int count = 0;
        for (int b = 0; b < stateHashes.length; b++) {
            int to = stateByHash.getOrDefault(stateHashes[b] ^ flip, -1);
            if (to >= b) {
                realParts[count] = copies * (real[to] * real[b] + imaginary[to] * imaginary[b]);
                imaginaryParts[count] = copies * (real[to] * imaginary[b] - imaginary[to] * real[b]);
                from[count++] = b;
            }
        }
        return new Overlaps(
                Arrays.copyOf(from, count), Arrays.copyOf(realParts, count), Arrays.copyOf(imaginaryParts, count));
    }
}
