package org.pauliscope.testing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded integrals, and their Hamiltonian by plain second quantisation, sharing no code with the engine. */
public final class RandomMolecule {
    public enum Kind {
        /** Eightfold and dense. */
        REAL,
        /** Eightfold, with two irreducible representations. */
        POINT_GROUP,
        /** Fourfold and dense. */
        COMPLEX,
        /** Fourfold, conserving momentum on a ring. */
        MOMENTUM,
        /** Fourfold, conserving Lz: 0, −1, 1, 0. */
        LZ;

        public int symmetry() {
            return this == REAL || this == POINT_GROUP ? 8 : 4;
        }
    }

    private static final double CORE = 0.75;
    private static final int[] LZ = {0, -1, 1, 0};

    public final int orbitals;
    public final Kind kind;
    private final Map<List<Integer>, Double> twoBody = new LinkedHashMap<>();
    private final double[][] oneBody;

    public RandomMolecule(Kind kind, int orbitals, long seed) {
        this.kind = kind;
        this.orbitals = orbitals;
        Random random = new Random(seed);
        oneBody = new double[orbitals][orbitals];
        for (int i = 0; i < orbitals * orbitals; i++) {
            int p = i / orbitals;
            int q = i % orbitals;
            oneBody[p][q] = q < p ? oneBody[q][p] : allowed(p, q, 0, 0) ? random.nextGaussian() : 0;
        }
        for (int i = 0; i < orbitals * orbitals * orbitals * orbitals; i++) {
            List<Integer> index = List.of(
                    i / orbitals / orbitals / orbitals,
                    i / orbitals / orbitals % orbitals,
                    i / orbitals % orbitals,
                    i % orbitals);
            if (allowed(index.get(0), index.get(1), index.get(2), index.get(3)) && !twoBody.containsKey(index)) {
                double value = random.nextGaussian();
                copies(index).forEach(copy -> twoBody.put(copy, value));
            }
        }
    }

    private boolean allowed(int p, int q, int r, int s) {
        return switch (kind) {
            case REAL, COMPLEX -> true;
            case POINT_GROUP -> (p + q + r + s) % 2 == 0;
            case MOMENTUM -> (p - q + r - s) % orbitals == 0;
            case LZ -> LZ[p] + LZ[r] == LZ[q] + LZ[s];
        };
    }

    /** The index lists that the symmetry makes equal, in a fixed order. */
    public List<List<Integer>> copies(List<Integer> index) {
        return Stream.of("0123", "2301", "1032", "3210", "1023", "0132", "2310", "3201")
                .limit(kind.symmetry())
                .map(order -> order.chars().mapToObj(k -> index.get(k - '0')).toList())
                .distinct()
                .sorted(Comparator.comparing(Object::toString))
                .toList();
    }

    /** A file with two electrons of each spin, and the two-electron rows that the filter lets through. */
    public String fcidump(String settings, Predicate<List<Integer>> listed) {
        StringBuilder text = new StringBuilder("&FCI NORB=" + orbitals + ", NELEC=4, MS2=0, " + settings + "\n&END\n");
        twoBody.forEach((index, value) -> {
            if (listed.test(index)) {
                text.append(value)
                        .append(index.stream().map(k -> " " + (k + 1)).collect(Collectors.joining()))
                        .append('\n');
            }
        });
        for (int p = 0; p < orbitals; p++) {
            for (int q = 0; q <= p; q++) {
                text.append(oneBody[p][q] + " " + (p + 1) + " " + (q + 1) + " 0 0\n");
            }
        }
        return text + Double.toString(CORE) + " 0 0 0 0\n";
    }

    /** H applied to one occupation, in which bit k is mode k. */
    public double[] column(int state, boolean interleaved) {
        double[] image = new double[1 << (2 * orbitals)];
        image[state] = CORE;
        IntBinaryOperator mode = (orbital, spin) -> interleaved ? 2 * orbital + spin : orbital + spin * orbitals;
        for (int spins = 0; spins < 4; spins++) {
            int a = spins / 2;
            int b = spins % 2;
            twoBody.forEach((at, value) -> apply(
                    image,
                    state,
                    value / 2,
                    mode.applyAsInt(at.get(0), a),
                    mode.applyAsInt(at.get(2), b),
                    mode.applyAsInt(at.get(3), b),
                    mode.applyAsInt(at.get(1), a)));
            for (int i = 0; a == b && i < orbitals * orbitals; i++) {
                apply(
                        image,
                        state,
                        oneBody[i / orbitals][i % orbitals],
                        mode.applyAsInt(i / orbitals, a),
                        mode.applyAsInt(i % orbitals, a));
            }
        }
        return image;
    }

    /** The first half of the modes are created and the second half annihilated. */
    private static void apply(double[] image, int start, double value, int... modes) {
        int state = start;
        double amplitude = value;
        for (int k = modes.length - 1; k >= 0; k--) {
            int bit = 1 << modes[k];
            if (((state & bit) == 0) != (2 * k < modes.length)) {
                return;
            }
            amplitude *= Integer.bitCount(state & (bit - 1)) % 2 == 0 ? 1 : -1;
            state ^= bit;
        }
        image[state] += amplitude;
    }
}
