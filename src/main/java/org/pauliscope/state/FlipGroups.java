package org.pauliscope.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;

/**
 * A Hamiltonian's terms grouped by flip mask: each group gives one matrix element in each row. Up to eight terms at a time
 * are summed by looking up their pattern of signs, which is the XOR of the patterns of a state's two halves.
 */
final class FlipGroups {
    /** A sum this much smaller than its parts is an exact cancellation, which is what splits a matrix into blocks. */
    private static final double CANCELLED = 1e-10;

    final boolean complex;
    private final int[] flips;
    private final double[] noise;

    /** By chunk: 2 × its group, plus 1 if its terms have an odd number of Ys; and where its sums start. */
    private final int[] partOf;

    private final int[] offsets;
    private final double[] sums;
    private final int lowBits;
    private final byte[][] lowPatterns;
    private final byte[][] highPatterns;

    FlipGroups(Hamiltonian hamiltonian) {
        Map<Integer, List<Term>> groups = hamiltonian.terms().stream()
                .collect(Collectors.groupingBy(
                        term -> (int) term.string().flipWord(0), TreeMap::new, Collectors.toList()));
        flips = groups.keySet().stream().mapToInt(Integer::intValue).toArray();
        noise = new double[flips.length];
        List<List<Term>> chunks = new ArrayList<>();
        List<Integer> parts = new ArrayList<>();
        int part = 0;
        for (List<Term> group : groups.values()) {
            for (int odd = 0; odd < 2; odd++, part++) {
                List<Term> alike = new ArrayList<>();
                for (Term term : group) {
                    if (yCount(term) % 2 == odd) {
                        alike.add(term);
                        noise[part / 2] += flips[part / 2] == 0 ? 0 : CANCELLED * Math.abs(term.coefficient());
                    }
                }
                for (int from = 0; from < alike.size(); from += Byte.SIZE) {
                    chunks.add(alike.subList(from, Math.min(alike.size(), from + Byte.SIZE)));
                    parts.add(part);
                }
            }
        }
        partOf = parts.stream().mapToInt(Integer::intValue).toArray();
        complex = Arrays.stream(partOf).anyMatch(each -> each % 2 == 1);
        offsets = new int[chunks.size() + 1];
        for (int c = 0; c < chunks.size(); c++) {
            offsets[c + 1] = offsets[c] + (1 << chunks.get(c).size());
        }
        sums = new double[offsets[chunks.size()]];
        for (int c = 0; c < chunks.size(); c++) {
            tabulate(chunks.get(c), offsets[c]);
        }
        lowBits = hamiltonian.qubits() / 2;
        lowPatterns = patterns(chunks, 0, lowBits);
        highPatterns = patterns(chunks, lowBits, hamiltonian.qubits() - lowBits);
    }

    private static int yCount(Term term) {
        return Long.bitCount(term.string().flipWord(0) & term.string().phaseWord(0));
    }

    private void tabulate(List<Term> chunk, int offset) {
        for (int t = 0; t < chunk.size(); t++) {
            // ⟨b|P|b ⊕ flip⟩ = (−i)^ys (−1)^(b·phase)
            int ys = yCount(chunk.get(t));
            double value = (ys % 4 == 1 || ys % 4 == 2 ? -1 : 1) * chunk.get(t).coefficient();
            for (int at = offset; at < offset + (1 << t); at++) {
                sums[at + (1 << t)] = sums[at] - value;
                sums[at] += value;
            }
        }
    }

    /** For each value of these bits of a state, and each chunk: which of its terms they turn negative. */
    private static byte[][] patterns(List<List<Term>> chunks, int firstBit, int bits) {
        byte[][] patterns = new byte[1 << bits][chunks.size()];
        for (int bit = 0; bit < bits; bit++) {
            byte[] single = patterns[1 << bit];
            for (int c = 0; c < single.length; c++) {
                for (int t = 0; t < chunks.get(c).size(); t++) {
                    single[c] |= (byte) ((chunks.get(c).get(t).string().phaseWord(0) >> (firstBit + bit) & 1) << t);
                }
            }
            for (int lower = 1; lower < 1 << bit; lower++) {
                for (int c = 0; c < single.length; c++) {
                    patterns[lower | 1 << bit][c] = (byte) (single[c] ^ patterns[lower][c]);
                }
            }
        }
        return patterns;
    }

    /** The non-zero elements ⟨state|H|other⟩ of one row at a time. Not safe to share between threads. */
    final class Row {
        final int[] others = new int[flips.length + 1];
        final double[] real = new double[others.length];
        final double[] imaginary = new double[others.length];
        int size;
        private final double[] parts = new double[2 * flips.length];

        void load(int state) {
            byte[] low = lowPatterns[state & ((1 << lowBits) - 1)];
            byte[] high = highPatterns[state >>> lowBits];
            Arrays.fill(parts, 0);
            for (int c = 0; c < partOf.length; c++) {
                parts[partOf[c]] += sums[offsets[c] + ((low[c] ^ high[c]) & 255)];
            }
            int count = 0;
            for (int g = 0; g < flips.length; g++) {
                others[count] = state ^ flips[g];
                real[count] = parts[2 * g];
                imaginary[count] = parts[2 * g + 1];
                // By the sign bit, since a branch here could not be predicted.
                count += (int)
                        (Double.doubleToRawLongBits(noise[g] - Math.abs(parts[2 * g]) - Math.abs(parts[2 * g + 1]))
                                >>> 63);
            }
            size = count;
        }
    }
}
