package org.pauliscope.split;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pauliscope.pauli.PauliString;

/**
 * What one basis covers, with the inverse of those strings' modelled covariance matrix Σ. A very long list is cut into
 * pieces that count as independent, which costs shots and never biases.
 */
final class BasisBlock {
    final PauliString basis;

    /** Strings with equal flips stand together. */
    final int[] members;

    /** Piece i runs from {@code cuts[i]} to {@code cuts[i + 1]}. */
    private final int[] cuts;

    /** For each piece, the lower triangle of Σ⁻¹, row by row. */
    private final double[][] inverses;
    /** The entries between strings of one family again, side by side, since they are read far more often. */
    private final double[] kinEntries;

    private final int[] kinPlaces;

    BasisBlock(
            PauliString basis,
            int[] members,
            int longestPiece,
            Families families,
            Function<int[], double[]> covariance) {
        this.basis = basis;
        this.members = members;
        cuts = cuts(members.length, longestPiece);
        inverses = new double[cuts.length - 1][];
        for (int piece = 0; piece < inverses.length; piece++) {
            int size = cuts[piece + 1] - cuts[piece];
            double[] factor = covariance.apply(Arrays.copyOfRange(members, cuts[piece], cuts[piece + 1]));
            if (!Cholesky.factor(factor, size)) {
                throw Splitter.beyondPrecision();
            }
            inverses[piece] = Cholesky.inverse(factor, size);
        }
        kinPlaces = new int[listKin(families, true)];
        kinEntries = new double[kinPlaces.length];
        listKin(families, false);
    }

    static int[] cuts(int length, int longestPiece) {
        int pieces = (length + longestPiece - 1) / longestPiece;
        return IntStream.rangeClosed(0, pieces)
                .map(piece -> piece * length / Math.max(1, pieces))
                .toArray();
    }

    /** Σ⁻¹ times the members' entries of a vector over all strings. */
    double[] solve(double[] byString) {
        double[] in = new double[members.length];
        for (int i = 0; i < in.length; i++) {
            in[i] = byString[members[i]];
        }
        double[] out = new double[in.length];
        for (int piece = 0; piece < inverses.length; piece++) {
            double[] inverse = inverses[piece];
            int first = cuts[piece];
            int i = first;
            for (; i + 1 < cuts[piece + 1]; i += 2) {
                twoRows(inverse, first, i, in, out);
            }
            if (i < cuts[piece + 1]) {
                oneRow(inverse, first, i, in, out);
            }
        }
        return out;
    }

    /** Rows i and i + 1 with their mirror images. Two at once halve the traffic, and their sums do not wait for each other. */
    private static void twoRows(double[] inverse, int first, int i, double[] in, double[] out) {
        int upper = Cholesky.start(i - first) - first;
        int lower = Cholesky.start(i + 1 - first) - first;
        double ownUpper = in[i];
        double ownLower = in[i + 1];
        double sumUpper = 0;
        double sumLower = 0;
        for (int j = first; j < i; j++) {
            double above = inverse[upper + j];
            double below = inverse[lower + j];
            sumUpper += above * in[j];
            sumLower += below * in[j];
            out[j] += above * ownUpper + below * ownLower;
        }
        out[i] += sumUpper + inverse[upper + i] * ownUpper + inverse[lower + i] * ownLower;
        out[i + 1] += sumLower + inverse[lower + i] * ownUpper + inverse[lower + i + 1] * ownLower;
    }

    private static void oneRow(double[] inverse, int first, int i, double[] in, double[] out) {
        int row = Cholesky.start(i - first) - first;
        for (int j = first; j < i; j++) {
            out[i] += inverse[row + j] * in[j];
            out[j] += inverse[row + j] * in[i];
        }
        out[i] += inverse[row + i] * in[i];
    }

    /** A vector over the members times one over all strings. */
    double dot(double[] byMember, double[] byString) {
        double dot = 0;
        for (int i = 0; i < byMember.length; i++) {
            dot += byMember[i] * byString[members[i]];
        }
        return dot;
    }

    /** Adds a multiple of the entries of Σ⁻¹ between strings of one family, each at its place. */
    void addWithinFamilies(double multiple, double[] sums) {
        for (int at = 0; at < kinPlaces.length; at++) {
            sums[kinPlaces[at]] += multiple * kinEntries[at];
        }
    }

    /** Returns how many entries there are, which the first call only counts. */
    private int listKin(Families families, boolean counting) {
        int count = 0;
        for (int piece = 0; piece < inverses.length; piece++) {
            int first = cuts[piece];
            int from = first;
            for (int i = first; i < cuts[piece + 1]; i++) {
                from = families.of(members[i]) == families.of(members[from]) ? from : i;
                for (int j = from; !counting && j <= i; j++) {
                    kinPlaces[count + j - from] = families.place(members[i], members[j]);
                    kinEntries[count + j - from] = inverses[piece][Cholesky.start(i - first) + j - first];
                }
                count += i - from + 1;
            }
        }
        return count;
    }

    /** The steps that {@link #solve} takes. */
    long work() {
        return Arrays.stream(inverses).mapToLong(inverse -> inverse.length).sum();
    }
}
