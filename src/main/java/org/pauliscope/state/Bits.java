package org.pauliscope.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.pauli.ElectronSector;

/** Kernels on basis states held as integers, in which bit k belongs to letter k. */
@API(status = INTERNAL)
public final class Bits {
    private Bits() {}

    /** +1 for an even number of set bits, −1 for an odd one. */
    static int sign(long bits) {
        return 1 - 2 * (Long.bitCount(bits) & 1);
    }

    /** {@code value × sign(bits)}, without a branch or a multiplication. */
    static double signed(double value, int bits) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) ^ ((long) Integer.bitCount(bits) << 63));
    }

    /** In place: entry z becomes Σ_b values[b] (−1)^(b·z). */
    public static void walshHadamard(double[] values) {
        walshHadamard(values, -1);
    }

    /** The transform over these qubits alone. */
    static void walshHadamard(double[] values, int qubits) {
        for (int half = 1; half < values.length; half *= 2) {
            for (int block = 0; (qubits & half) != 0 && block < values.length; block += 2 * half) {
                for (int i = block; i < block + half; i++) {
                    double upper = values[i + half];
                    values[i + half] = values[i] - upper;
                    values[i] += upper;
                }
            }
        }
    }

    /** Every basis state of a sector of at most 30 qubits. */
    static int[] statesOf(ElectronSector sector) {
        int[] ups = fillings(sector, 0, sector.up());
        int[] downs = fillings(sector, sector.orbitals(), sector.down());
        int[] states = new int[ups.length * downs.length];
        for (int i = 0; i < states.length; i++) {
            states[i] = ups[i / downs.length] ^ downs[i % downs.length];
        }
        return states;
    }

    private static int[] fillings(ElectronSector sector, int firstMode, int electrons) {
        int[] flips = IntStream.range(firstMode, electrons == 0 ? firstMode : firstMode + sector.orbitals())
                .map(mode ->
                        sector.positionsHolding(mode).stream().map(k -> 1 << k).sum())
                .toArray();
        return IntStream.range(0, 1 << flips.length)
                .filter(occupied -> Integer.bitCount(occupied) == electrons)
                .map(occupied -> {
                    int state = 0;
                    for (int rest = occupied; rest != 0; rest &= rest - 1) {
                        state ^= flips[Integer.numberOfTrailingZeros(rest)];
                    }
                    return state;
                })
                .toArray();
    }
}
